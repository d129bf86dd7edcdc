// A query fetches only the shards that hold its words, and the entries that it shows.
import { excerptOf, type Range } from './excerpt.ts'
import { type OpenIndex, openIndex, type SearchLoader } from './files.ts'
import { stopWords } from './languages.ts'
import { completionOf, createLookUp } from './look-up.ts'
import { namedBy } from './named.ts'
import { hasPhrase, parseQuery, type Query } from './parse.ts'
import { inOrder, type Ranking, rank } from './rank.ts'
import { termsOf } from './terms.ts'

export type { SearchLoader }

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
  /** The page's, where it was given one. */
  readonly kind?: string | undefined
  readonly group?: string | undefined
}

export interface SearchOptions {
  /** Only pages of this kind, or of this group. */
  readonly kind?: string | undefined
  readonly group?: string | undefined
  /** At most this many hits from one page. Default: no limit. */
  readonly perPage?: number | undefined
}

/** Labels with their numbers of matching entries, the commonest first. */
export type Counts = readonly (readonly [label: string, count: number])[]

export interface SearchResult {
  readonly hits: readonly SearchHit[]
  readonly total: number
  /** The starts of the words that matched, to highlight. */
  readonly terms: readonly string[]
  /** The query with its typos fixed, where it had any. */
  readonly correction: string | undefined
  /** The query with its last word completed. */
  readonly completion: string | undefined
  /** Nothing has every word, so the hits have most of them. */
  readonly isPartial?: boolean
  /** What the query can be narrowed to. */
  readonly kinds?: Counts
  readonly groups?: Counts
}

export type Search = (
  query: string,
  limit?: number,
  options?: SearchOptions,
) => Promise<SearchResult>

/** How many entries are read: to put the best in order by their wording, and to find a phrase. */
const most = { reread: 24, forPhrase: 600 }

/** With fewer entries than this that have all its words, a question takes those that have most. */
const few = 12

export function createSearch(load: SearchLoader): Search {
  const start = async () => {
    const index = await openIndex(load)
    return { index, lookUp: createLookUp(index) }
  }
  let opening: ReturnType<typeof start> | undefined

  return async (typed, limit = 12, { kind, group, perPage = limit } = {}) => {
    opening ??= start()
    const { index, lookUp } = await opening.catch((error: unknown) => {
      opening = undefined
      throw error
    })
    const query = parseQuery(typed)
    const [words, named] = await Promise.all([
      Promise.all(query.wanted.map((term) => lookUp(term, term === query.open))),
      query.phrases.length > 0 ? ([] as number[]) : namedBy(index, query),
    ])
    const ranking = rank(index, words, query.phrases.length > 0 ? 0 : query.isQuestion ? few : 1)
    const matching =
      query.phrases.length > 0 ? await withPhrases(index, ranking, query) : ranking.entries
    const all =
      named.length > 0 ? named.concat(matching.filter((entry) => !named.includes(entry))) : matching
    const isOfKind = (entry: number): boolean => !kind || index.pageOf(entry).kind === kind
    const isInGroup = (entry: number): boolean => !group || index.pageOf(entry).group === group
    const fits = (entry: number): boolean => isOfKind(entry) && isInGroup(entry)
    const fitting = kind || group ? all.filter(fits) : all

    const first = named.filter(fits)
    const rest = inOrder({ ...ranking, entries: fitting.slice(first.length) })
    const taken = take(index, [first, rest], Math.max(limit, first.length + most.reread), perPage)
    const pinned = taken.filter((entry) => first.includes(entry))
    const best = taken.slice(pinned.length, pinned.length + most.reread)
    const wanted = words.map(({ written }) => written)
    // Wording says little of a word that is only begun, and each entry read may be a request.
    const isBegun = query.open !== undefined && /^[a-z\u0430-\u044f]{1,2}$/.test(query.open)
    const numbers = [
      ...pinned,
      ...(pinned.length < limit && !isBegun ? await byWording(index, best, ranking, wanted) : best),
      ...taken.slice(pinned.length + best.length),
    ]

    const terms = words.flatMap(({ starts }) => starts)
    const hits = await Promise.all(
      numbers.slice(0, limit).map(async (number): Promise<SearchHit> => {
        const [url, page, heading, text] = await index.entry(number)
        const { text: excerpt, ranges } = excerptOf(text, terms, named.includes(number))
        const { kind, group } = index.pageOf(number)
        return { url, page, heading, excerpt, ranges, kind, group }
      }),
    )
    const last = words.at(-1)
    const ending = query.open && last && completionOf(last)
    return {
      hits,
      total: fitting.length,
      terms,
      correction: words.some(({ isCorrected }) => isCorrected)
        ? query.all.map((term) => wanted[query.wanted.indexOf(term)] ?? term).join(' ')
        : undefined,
      completion: ending ? typed + ending : undefined,
      isPartial: ranking.isPartial && named.length === 0,
      kinds: countsOf(index, group ? all.filter(isInGroup) : all, 'kind'),
      groups: countsOf(index, kind ? all.filter(isOfKind) : all, 'group'),
    }
  }
}

function take(
  index: OpenIndex,
  lists: readonly Iterable<number>[],
  limit: number,
  perPage: number,
): number[] {
  const counts = new Map<number, number>()
  const taken: number[] = []
  for (const list of lists) {
    for (const entry of list) {
      const { first } = index.pageOf(entry)
      counts.set(first, (counts.get(first) ?? 0) + 1)
      if ((counts.get(first) ?? 0) <= perPage && taken.push(entry) >= limit) return taken
    }
  }
  return taken
}

/** The index has no positions, so the best entries are read. */
async function withPhrases(index: OpenIndex, ranking: Ranking, query: Query): Promise<number[]> {
  const best = take(index, [inOrder(ranking)], most.forPhrase, most.forPhrase)
  const entries = await Promise.all(best.map(index.entry))
  return best.filter((_, at) => {
    const [, page = '', heading = '', text = ''] = entries[at] ?? []
    return query.phrases.every(
      (phrase) => hasPhrase(heading || page, phrase) || hasPhrase(text, phrase),
    )
  })
}

/** A heading that is the query, or a text that has its words side by side, moves up. */
async function byWording(
  index: OpenIndex,
  numbers: readonly number[],
  { scores }: Ranking,
  wanted: readonly string[],
): Promise<number[]> {
  const spaced = (text: string): string =>
    ` ${termsOf(text, true)
      .filter((term) => !stopWords.has(term) && !/^\d+$/.test(term))
      .join(' ')} `
  const phrase = spaced(wanted.join(' '))
  const scored = await Promise.all(
    numbers.map(async (number) => {
      const [, page, heading, text] = await index.entry(number)
      const isHeading = spaced((heading || page).replace(/\(.*\)/, '')) === phrase
      const isSaid =
        wanted.length > 1 && spaced(`${heading} ${text.slice(0, 4000)}`).includes(phrase)
      return { number, score: (scores[number] ?? 0) * (isHeading ? 1.5 : isSaid ? 1.2 : 1) }
    }),
  )
  return scored.sort((left, right) => right.score - left.score).map(({ number }) => number)
}

function countsOf(index: OpenIndex, entries: readonly number[], key: 'kind' | 'group'): Counts {
  const counts = new Map<string, number>()
  // A page's entries stand together, so they are counted in runs.
  for (let at = 0; at < entries.length; ) {
    const page = index.pageOf(entries[at] ?? 0)
    const from = at++
    while ((entries[at] ?? -1) >= page.first && (entries[at] ?? -1) < page.end) at++
    const label = page[key]
    if (label) counts.set(label, (counts.get(label) ?? 0) + at - from)
  }
  return [...counts].sort((left, right) => right[1] - left[1])
}
