// The files under `_tfw/search/`. docs/search.md describes them for other readers.

/** `index.json` */
export interface SearchIndex {
  readonly version: 1
  /** The first term of each `terms-<n>.json`, in code unit order. */
  readonly shards: readonly string[]
  /** How many entries there are. */
  readonly count: number
  /** How many entries each `entries-<n>.json` holds. */
  readonly blockSize: number
  /** Runs of entries whose page has `search.boost`: first, last and factor. */
  readonly boosts: readonly (readonly [number, number, number])[]
}

/** For each term, its entries as pairs: the gap from the previous entry's number, and a weight. */
export type Shard = readonly (readonly [term: string, postings: readonly number[]])[]

/** A section or a row. `url` is from the root of the site. */
export type Entry = readonly [url: string, page: string, heading: string, text: string]
