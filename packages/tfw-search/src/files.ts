// The files of an index, each loaded once and only when a query needs it.
import type { Entry, PageTable, SearchIndex, Shard } from './format.ts'

/** Reads a file of the index by name, such as `index.json`, and parses it. */
export type SearchLoader = (name: string) => Promise<unknown>

export interface IndexedPage {
  /** Its entries are those from `first`, up to but not including `end`. */
  readonly first: number
  readonly end: number
  readonly kind: string | undefined
  readonly group: string | undefined
  readonly weight: number
}

export interface OpenIndex {
  readonly count: number
  /** What each entry's score is multiplied by. */
  readonly factors: Float32Array
  pageOf(entry: number): IndexedPage
  entry(number: number): Promise<Entry>
  /** The terms that start so, with their postings. */
  starting(start: string): Promise<Shard>
  exactly(term: string): Promise<Shard>
  /** The terms that a typo may be corrected to. */
  words(): Promise<string[]>
}

const mostShards = 8

export async function openIndex(load: SearchLoader): Promise<OpenIndex> {
  const files = new Map<string, Promise<unknown>>()
  const read = <T>(name: string): Promise<T> => {
    const file = files.get(name) ?? load(name)
    files.set(name, file)
    file.catch(() => files.delete(name))
    return file as Promise<T>
  }
  const { count, shards, blockSize, boosts, hasPages } = await read<SearchIndex>('index.json')
  const table = hasPages ? await read<PageTable>('pages.json') : undefined
  const factors = new Float32Array(count).fill(1)
  const owners = new Array<IndexedPage | undefined>(count)
  for (const [at, [first, kind, group, weight]] of (table?.pages ?? []).entries()) {
    const end = table?.pages[at + 1]?.[0] ?? count
    const page = { first, end, kind: table?.kinds[kind], group: table?.groups[group], weight }
    owners.fill(page, first, end)
    factors.fill(weight, first, end)
  }
  for (const [first, last, boost] of boosts)
    factors.fill((factors[first] ?? 1) * boost, first, last + 1)

  async function rowsBetween(from: string, to: string): Promise<Shard> {
    const first = Math.max(
      0,
      shards.findLastIndex((term) => term <= from),
    )
    const last = shards.findLastIndex((term) => term <= to)
    const numbers = [...shards.keys()].slice(first, Math.min(last + 1, first + mostShards))
    const loaded = await Promise.all(numbers.map((number) => read<Shard>(`terms-${number}.json`)))
    return loaded.flatMap((shard) => shard.filter(([term]) => term >= from && term <= to))
  }

  return {
    count,
    factors,
    // With no table of pages, each entry stands alone.
    pageOf: (first) =>
      owners[first] ?? { first, end: first + 1, kind: undefined, group: undefined, weight: 1 },
    async entry(number) {
      const block = await read<Entry[]>(`entries-${Math.floor(number / blockSize)}.json`)
      return block[number % blockSize] ?? ['', '', '', '']
    },
    starting: (start) => rowsBetween(start, `${start}\uFFFF`),
    exactly: (term) => rowsBetween(term, term),
    words: () => read('words.json'),
  }
}

export function forEachPosting(rows: Shard, visit: (entry: number, weight: number) => void): void {
  for (const [, postings] of rows) {
    for (let at = 0, entry = 0; at < postings.length; at += 2) {
      entry += postings[at] ?? 0
      visit(entry, postings[at + 1] ?? 0)
    }
  }
}
