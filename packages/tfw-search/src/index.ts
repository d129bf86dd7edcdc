export type { EarlierIndex } from './earlier.ts'
export { type Range, rangesOf } from './excerpt.ts'
export { buildIndex, createIndexer, type Indexer, type PageEntries } from './indexer.ts'
export {
  createSearch,
  type SearchHit,
  type SearchLoader,
  type SearchOptions,
  type SearchResult,
} from './query.ts'
