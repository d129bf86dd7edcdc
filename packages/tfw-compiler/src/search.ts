// The part of search that runs anywhere, a browser too. For the packages of this repository.
export { type Range, rangesOf } from './search/excerpt.ts'
export { createInverter } from './search/invert.ts'
export {
  createSearch,
  type SearchHit,
  type SearchLoader,
  type SearchResult,
} from './search/query.ts'
