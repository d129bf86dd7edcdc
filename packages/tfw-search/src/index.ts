export { type Range, rangesOf } from './excerpt.ts'
export { buildIndex, createIndexer, type Indexer, type PageEntries } from './indexer.ts'
export { createSearch, type SearchHit, type SearchLoader, type SearchResult } from './query.ts'
