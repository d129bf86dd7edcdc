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
  /** There is a `pages.json`. An index may lack it. */
  readonly hasPages?: boolean
}

/** `pages.json` */
export interface PageTable {
  readonly kinds: readonly string[]
  readonly groups: readonly string[]
  /** For each page: its first entry, the places of its kind and its group (or -1), and its weight. */
  readonly pages: readonly (readonly [first: number, kind: number, group: number, weight: number])[]
}

/** For each term, its entries as pairs: the gap from the previous entry's number, and a weight. */
export type Shard = readonly (readonly [term: string, postings: readonly number[]])[]

/** A section or a row. `url` is from the root of the site. */
export type Entry = readonly [url: string, page: string, heading: string, text: string]
