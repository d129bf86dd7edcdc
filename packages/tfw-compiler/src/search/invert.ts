// Entries to the files of the index. Pure, so that it can run on another thread.
import type { Entry, SearchIndex } from './format.ts'
import { idTerm, termsOf } from './terms.ts'

export interface Material {
  readonly entries: readonly Entry[]
  /** An id, the entry that defines it, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, entry: number, weight: number])[]
  readonly boosts: SearchIndex['boosts']
}

const blockSize = 48
const shardLength = 40_000

interface Postings {
  last: number
  readonly list: number[]
}

export function invert({ entries: written, ids, boosts }: Material): Map<string, string> {
  const tidy = (text: string): string =>
    text
      .replace(/\s{2,}|[\t\r\n]/g, ' ')
      .trim()
      .normalize()
  const entries = written.map(
    ([url, page, heading, text]): Entry => [url, page, heading, tidy(text)],
  )
  const index = new Map<string, Postings>()
  const add = (term: string, entry: number, weight: number): void => {
    const postings = index.get(term)
    if (!postings) index.set(term, { last: entry, list: [entry, weight] })
    else if (postings.last === entry)
      postings.list[postings.list.length - 1] = (postings.list.at(-1) ?? 0) + weight
    else {
      postings.list.push(entry - postings.last, weight)
      postings.last = entry
    }
  }
  for (const [number, [, page, heading, text]] of entries.entries()) {
    // A word counts for more in a heading, and in a short text than in a long one.
    const weight = text.length < 600 ? 2 : 1
    for (const term of termsOf(text)) add(term, number, weight)
    for (const term of termsOf(heading || page)) add(term, number, heading ? 12 : 40)
    if (heading) for (const term of termsOf(page)) add(term, number, 1)
  }
  for (const [id, entry, weight] of ids) add(idTerm(id), entry, weight)

  const files = new Map<string, string>()
  const terms = [...index.keys()].sort()
  const shards: string[] = []
  let rows: string[] = []
  let length = 0
  for (const [at, term] of terms.entries()) {
    if (rows.length === 0) shards.push(term)
    const row = JSON.stringify([term, index.get(term)?.list])
    rows.push(row)
    length += row.length
    if (length < shardLength && at < terms.length - 1) continue
    files.set(`terms-${shards.length - 1}.json`, `[${rows.join()}]`)
    rows = []
    length = 0
  }
  for (let block = 0; block * blockSize < entries.length; block++) {
    files.set(
      `entries-${block}.json`,
      JSON.stringify(entries.slice(block * blockSize, (block + 1) * blockSize)),
    )
  }
  files.set(
    'words.json',
    JSON.stringify(terms.filter((term) => term.length > 2 && !/[\d#]/.test(term))),
  )
  return files.set(
    'index.json',
    JSON.stringify({ version: 1, shards, blockSize, boosts } satisfies SearchIndex),
  )
}
