// Entries to the files of the index. It takes them a few at a time and keeps only bytes, so it
// can run on another thread and in little memory.
import type { Entry, SearchIndex } from './format.ts'
import { idTerm, termsOf } from './terms.ts'

/** The entries of one page. */
export interface PageEntries {
  readonly entries: readonly Entry[]
  /** An id, the place in `entries` of its definition, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, at: number, weight: number])[]
  readonly boost: number
}

export interface Indexer {
  add(page: PageEntries): void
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

/** The same, for pages that come one at a time. */
export function createIndexer(): Indexer {
  const index = new Map<string, Postings>()
  const files = new Map<string, Uint8Array>()
  const boosts: [number, number, number][] = []
  const encoder = new TextEncoder()
  const save = (name: string, json: string) => files.set(name, encoder.encode(json))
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

  return {
    add({ entries, ids, boost }) {
      for (const [id, at, weight] of ids) file(idTerm(id), count + at, weight)
      if (boost !== 1 && entries.length > 0) boosts.push([count, count + entries.length - 1, boost])
      for (const [url, page, heading, written] of entries) {
        const text = written
          .replace(/\s{2,}|[\t\r\n]/g, ' ')
          .trim()
          .normalize()
        // A word counts for more in a heading, and in a short text than in a long one.
        const weight = text.length < 600 ? 2 : 1
        for (const term of termsOf(text)) file(term, count, weight)
        for (const term of termsOf(heading || page)) file(term, count, heading ? 12 : 40)
        if (heading) for (const term of termsOf(page)) file(term, count, 1)
        count++
        if (block.push([url, page, heading, text]) === blockSize) saveBlock()
      }
    },
    finish() {
      saveBlock()
      const terms = [...index.keys()].sort()
      save(
        'words.json',
        JSON.stringify(terms.filter((term) => term.length > 2 && !/[\d#]/.test(term))),
      )
      return save(
        'index.json',
        JSON.stringify({
          version: 1,
          shards: saveShards(terms),
          count,
          blockSize,
          boosts,
        } satisfies SearchIndex),
      )
    },
  }
}
