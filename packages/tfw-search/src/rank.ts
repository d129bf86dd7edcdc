import { forEachPosting, type OpenIndex } from './files.ts'
import type { Word } from './look-up.ts'

/** What another form of a word counts for, beside the one that was typed. */
const otherForm = 0.5

/** What a page's other matches add to each of its entries, at most. */
const company = 0.25

/** BM25+, with k = 8 and δ = 0.5. Length is in the weights already. */
const saturated = (weight: number): number => 0.5 + (weight * 9) / (weight + 8)

export interface Ranking {
  /** The entries that match, in no order. */
  readonly entries: readonly number[]
  readonly scores: Float32Array
  /** No entry has every word, so these have most of them. */
  readonly isPartial: boolean
}

/** Entries with only most of the words are taken too while fewer than `enough` have them all. */
export function rank(index: OpenIndex, words: readonly Word[], enough: number): Ranking {
  const { count, factors } = index
  const scores = new Float32Array(count)
  const matched = new Uint8Array(count)
  const weights = new Float32Array(count)
  for (const { written, rows } of words) {
    const having: number[] = []
    for (const row of rows) {
      const share = row[0] === written ? 1 : otherForm
      forEachPosting([row], (entry, weight) => {
        if (!weights[entry]) having.push(entry)
        weights[entry] = (weights[entry] ?? 0) + weight * share
      })
    }
    const rarity = Math.log(1 + count / (having.length + 1))
    for (const entry of having) {
      scores[entry] = (scores[entry] ?? 0) + rarity * saturated(weights[entry] ?? 0)
      matched[entry] = (matched[entry] ?? 0) + 1
      weights[entry] = 0
    }
  }

  // Plain loops, as these run over every entry of the site for each key.
  let whole = 0
  for (let entry = 0; entry < count; entry++) if (matched[entry] === words.length) whole++
  const least = Math.max(1, whole < enough ? Math.ceil(words.length / 2) : words.length)
  const entries: number[] = []
  for (let first = 0; first < count; ) {
    const { end } = index.pageOf(first)
    const from = entries.length
    for (let entry = first; entry < end; entry++)
      if ((matched[entry] ?? 0) >= least) entries.push(entry)
    const others = 1 - 1 / (entries.length - from)
    for (let at = from; at < entries.length; at++) {
      const entry = entries[at] ?? 0
      const share = (matched[entry] ?? 0) / words.length
      scores[entry] = (scores[entry] ?? 0) * share * (factors[entry] ?? 1) * (1 + company * others)
    }
    first = end
  }
  return { entries, scores, isPartial: whole === 0 && entries.length > 0 }
}

/** The best first. Only as many are sorted as are asked for. */
export function* inOrder({
  entries,
  scores,
}: Pick<Ranking, 'entries' | 'scores'>): Generator<number> {
  const sorted = new Float32Array(entries.length)
  for (let at = 0; at < entries.length; at++) sorted[at] = scores[entries[at] ?? 0] ?? 0
  sorted.sort()
  for (let size = 256, above = Number.POSITIVE_INFINITY; above > 0; size *= 8) {
    const least = sorted.at(-size) ?? 0
    const scoreOf = (entry: number): number => scores[entry] ?? 0
    yield* entries
      .filter((entry) => scoreOf(entry) >= least && scoreOf(entry) < above)
      .sort((left, right) => scoreOf(right) - scoreOf(left))
    above = least
  }
}
