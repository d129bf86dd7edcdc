// A query fetches only the shards that hold its words. The entries that have them all are ranked.
import SearchableMap from 'minisearch/SearchableMap'
import { excerptOf, type Range } from './excerpt.ts'
import type { Entry, SearchIndex, Shard } from './format.ts'
import { heaviestOf, rank, weightsOf } from './rank.ts'
import { commonStart } from './stem.ts'
import { idTerm, isIdeographic, termsOf } from './terms.ts'

export interface SearchHit {
  /** From the root of the site, with the anchor of the row or section. */
  readonly url: string
  /** The page's title. */
  readonly page: string
  /** The section's heading or the row's id; '' for the top of a page. */
  readonly heading: string
  readonly excerpt: string
  /** The matches in `excerpt`. */
  readonly ranges: readonly Range[]
}

export interface SearchResult {
  readonly hits: readonly SearchHit[]
  readonly total: number
  /** The starts of the words that matched, to highlight. */
  readonly terms: readonly string[]
  /** The query with its typos fixed, where it had any. */
  readonly correction: string | undefined
  /** The query with its last word completed. */
  readonly completion: string | undefined
}

/** Reads a file of the index by name, such as `index.json`, and parses it. */
export type SearchLoader = (name: string) => Promise<unknown>

interface Word {
  readonly written: string
  /** What its terms start with. */
  readonly start: string
  readonly rows: Shard
  readonly isCorrected?: boolean
}

const most = { shards: 8, words: 12, definitions: 200 }

export function createSearch(
  load: SearchLoader,
): (query: string, limit?: number) => Promise<SearchResult> {
  const files = new Map<string, Promise<unknown>>()
  const read = <T>(name: string): Promise<T> => {
    const file = files.get(name) ?? load(name)
    files.set(name, file)
    file.catch(() => files.delete(name))
    return file as Promise<T>
  }
  let dictionary: SearchableMap<true> | undefined

  async function rowsStarting(start: string, isExact = false): Promise<Shard> {
    const { shards } = await read<SearchIndex>('index.json')
    const first = Math.max(
      0,
      shards.findLastIndex((term) => term <= start),
    )
    const last = isExact ? first : shards.findLastIndex((term) => term < `${start}\uFFFF`)
    const numbers = [...shards.keys()].slice(first, Math.min(last + 1, first + most.shards))
    const loaded = await Promise.all(numbers.map((number) => read<Shard>(`terms-${number}.json`)))
    return loaded.flat().filter(([term]) => (isExact ? term === start : term.startsWith(start)))
  }

  async function lookUp(written: string, isLast: boolean): Promise<Word> {
    const start = commonStart(written)
    const rows = await rowsStarting(
      start,
      !isLast && written.length === 1 && !isIdeographic(written),
    )
    if (rows.length > 0 || written.length < 4 || /\d/.test(written)) return { written, start, rows }
    dictionary ??= SearchableMap.from(
      (await read<string[]>('words.json')).map((term) => [term, true] as const),
    ) as SearchableMap<true>
    const sorted = (term: string): string => [...term].sort().join('')
    // Two letters swapped are two edits, but one slip.
    const near = [...dictionary.fuzzyGet(written, 2)].map(([term, [, edits]]) => ({
      term,
      edits: sorted(term) === sorted(written) ? 1 : edits,
    }))
    const closest =
      near.some(({ edits }) => edits <= 1) || written.length < 8
        ? near.filter(({ edits }) => edits <= 1)
        : near
    const found = (
      await Promise.all(closest.slice(0, 4).map(({ term }) => rowsStarting(term, true)))
    )
      .flat()
      .sort((left, right) => right[1].length - left[1].length)
    return {
      written: found[0]?.[0] ?? written,
      start: found[0]?.[0] ?? start,
      rows: found,
      isCorrected: found.length > 0,
    }
  }

  return async (query, limit = 12) => {
    const index = await read<SearchIndex>('index.json')
    const all = termsOf(query.normalize(), true).slice(0, most.words)
    // One letter of a next word says nothing yet, and would only make hits drop out.
    const isBegun = all.length > 1 && /^\p{Ll}$/u.test(all.at(-1) ?? '') && !/\s$/.test(query)
    const written = isBegun ? all.slice(0, -1) : all
    const [words, defining] = await Promise.all([
      Promise.all(written.map((term, at) => lookUp(term, at === written.length - 1))),
      /\d/.test(query) ? rowsStarting(idTerm(query), true) : [],
    ])
    const defined =
      defining.length > 0
        ? heaviestOf(weightsOf([defining], index.count), most.definitions).entries
        : []
    const { ranked, total } = rank(words, index, limit)
    const numbers = [...new Set([...defined, ...ranked])]
    const terms = words.flatMap(({ start, rows, isCorrected }) =>
      isCorrected ? rows.map(([term]) => term) : start,
    )
    const hits = await Promise.all(
      numbers.slice(0, limit).map(async (number): Promise<SearchHit> => {
        const block = await read<Entry[]>(`entries-${Math.floor(number / index.blockSize)}.json`)
        const [url = '', page = '', heading = '', text = ''] = block[number % index.blockSize] ?? []
        const { text: excerpt, ranges } = excerptOf(text, terms, defined.includes(number))
        return { url, page, heading, excerpt, ranges }
      }),
    )
    const correction = words.some(({ isCorrected }) => isCorrected)
      ? words.map((word) => word.written).join(' ')
      : undefined
    return {
      hits,
      total: Math.max(total, numbers.length),
      terms,
      correction,
      completion: isBegun ? undefined : complete(query, words.at(-1)),
    }
  }
}

function complete(query: string, last: Word | undefined): string | undefined {
  if (!last || last.isCorrected || isIdeographic(last.written) || /[\s\d]$/.test(query))
    return undefined
  const [best] = last.rows
    .filter(([term]) => term.startsWith(last.written))
    .sort((left, right) => right[1].length - left[1].length)
  return best && best[0] !== last.written ? query + best[0].slice(last.written.length) : undefined
}
