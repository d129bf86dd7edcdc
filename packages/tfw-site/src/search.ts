// `tfw-site/search`: queries a built site's index, in a browser or in Node.
export {
  createSearch,
  type SearchHit,
  type SearchLoader,
  type SearchOptions,
  type SearchResult,
} from 'tfw-search'
