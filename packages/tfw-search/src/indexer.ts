// Entries to the files of the index. It takes them a few at a time and keeps only bytes, so it
// can run on another thread and in little memory.
import { carryOver, type EarlierIndex } from './earlier.ts'
import type { Entry, PageTable, SearchIndex } from './format.ts'
import { commonStart } from './stem.ts'
import { idTerm, nameTerm, partsOf, sectionTerm, termsOf } from './terms.ts'

/** The entries of one page. */
export interface PageEntries {
  readonly entries: readonly Entry[]
  /** An id, the place in `entries` of its definition, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, at: number, weight: number])[]
  readonly boost: number
  /** What the page is called besides its title, such as its path. A query that is a name finds it first. */
  readonly names?: readonly string[] | undefined
  /** Words that count as its title's do, such as tags. */
  readonly keywords?: readonly string[] | undefined
  /** Two labels that a query can be narrowed by. */
  readonly kind?: string | undefined
  readonly group?: string | undefined
  /** Multiplies its scores as `boost` does, but is the site's judgement and not the author's. Default: 1. */
  readonly weight?: number | undefined
}

export interface Indexer {
  /** `same` is the place among the earlier index's pages of one that was just like it. */
  add(page: PageEntries, same?: number): void
  /** JSON by file name. */
  finish(): Map<string, Uint8Array>
}

interface Postings {
  last: number
  readonly list: number[]
}

const blockSize = 32
const shardLength = 40_000

/** The files of an index, as JSON by name. */
export function buildIndex(pages: Iterable<PageEntries>): Map<string, Uint8Array> {
  const indexer = createIndexer()
  for (const page of pages) indexer.add(page)
  return indexer.finish()
}

/** The same, for pages that come one at a time. With an `earlier` index, only new pages are read for words. */
export function createIndexer(earlier?: EarlierIndex): Indexer {
  const carried = earlier && carryOver(earlier)
  const index = new Map<string, Postings>()
  const files = new Map<string, Uint8Array>()
  const boosts: [number, number, number][] = []
  const encoder = new TextEncoder()
  const save = (name: string, json: string) => files.set(name, encoder.encode(json))
  const [kinds, groups] = [new Map<string, number>(), new Map<string, number>()]
  const pages: PageTable['pages'][number][] = []
  let block: Entry[] = []
  let count = 0

  function file(term: string, entry: number, weight: number): void {
    const postings = index.get(term)
    // A copy, as a slice would keep its whole text alive.
    if (!postings) index.set([...term].join(''), { last: entry, list: [entry, weight] })
    else if (postings.last === entry)
      postings.list[postings.list.length - 1] = (postings.list.at(-1) ?? 0) + weight
    else {
      postings.list.push(entry - postings.last, weight)
      postings.last = entry
    }
  }

  function saveBlock(): void {
    if (block.length > 0)
      save(`entries-${Math.floor((count - 1) / blockSize)}.json`, JSON.stringify(block))
    block = []
  }

  function saveShards(terms: readonly string[]): string[] {
    const shards: string[] = []
    let rows = ''
    for (const [at, term] of terms.entries()) {
      if (rows === '') shards.push(term)
      rows += `,${JSON.stringify([term, index.get(term)?.list])}`
      if (rows.length < shardLength && at < terms.length - 1) continue
      save(`terms-${shards.length - 1}.json`, `[${rows.slice(1)}]`)
      rows = ''
    }
    return shards
  }

  function describe({ entries: [top], names = [], keywords = [] }: PageEntries): void {
    if (!top) return
    const termOf = (name: string): string => nameTerm(termsOf(name.normalize(), true))
    const title = termOf(top[1])
    file(title, count, 2)
    const stems = [top[1], ...names].map((name) =>
      nameTerm(termsOf(name.normalize(), true).map(commonStart)),
    )
    for (const term of new Set([...names.map(termOf), ...stems]))
      if (term !== title) file(term, count, 1)
    const known = new Set(termsOf(top[1]))
    for (const term of termsOf(keywords.join(' ').normalize()))
      if (!known.has(term) && known.add(term)) file(term, count, 20)
  }

  function fileWords(page: string, heading: string, text: string): void {
    // A word counts for more in a heading, and in a short text than in a long one.
    const weight = text.length < 600 ? 2 : 1
    for (const term of termsOf(text)) file(term, count, weight)
    for (const term of partsOf(text)) file(term, count, 1)
    for (const term of [...termsOf(heading || page), ...partsOf(heading || page)])
      file(term, count, heading ? 12 : 40)
    const number = /^[^\p{L}\p{N}]*(\d+(?:\.\d+)*)(?=[.):]?(?:\s|$))/u.exec(heading)?.[1]
    if (number) file(sectionTerm(number), count, 1)
    if (heading) for (const term of termsOf(page)) file(term, count, 1)
  }

  return {
    add(described, same) {
      const { entries, ids, boost, kind, group, weight = 1 } = described
      if (entries.length > 0)
        pages.push([count, placeIn(kinds, kind), placeIn(groups, group), weight])
      if (boost !== 1 && entries.length > 0) boosts.push([count, count + entries.length - 1, boost])
      const isKnown = same !== undefined && carried?.take(same, count)
      if (!isKnown) {
        describe(described)
        for (const [id, at, likelihood] of ids) file(idTerm(id), count + at, likelihood)
      }
      for (const [url, page, heading, written] of entries) {
        const text = written
          .replace(/\s{2,}|[\t\r\n]/g, ' ')
          .trim()
          .normalize()
        if (!isKnown) fileWords(page, heading, text)
        count++
        if (block.push([url, page, heading, text]) === blockSize) saveBlock()
      }
    },
    finish() {
      saveBlock()
      for (const [term, list] of carried?.mergedWith((each) => index.get(each)?.list) ?? [])
        index.set(term, { last: -1, list })
      const terms = [...index.keys()].sort()
      save(
        'words.json',
        JSON.stringify(terms.filter((term) => term.length > 2 && !/[\d#=+]/.test(term))),
      )
      const table: PageTable = { kinds: [...kinds.keys()], groups: [...groups.keys()], pages }
      save('pages.json', JSON.stringify(table))
      return save(
        'index.json',
        JSON.stringify({
          version: 1,
          shards: saveShards(terms),
          count,
          blockSize,
          boosts,
          hasPages: true,
        } satisfies SearchIndex),
      )
    },
  }
}

function placeIn(labels: Map<string, number>, label: string | undefined): number {
  if (label === undefined) return -1
  if (!labels.has(label)) labels.set(label, labels.size)
  return labels.get(label) ?? -1
}
