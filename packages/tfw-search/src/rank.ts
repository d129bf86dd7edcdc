import type { SearchIndex, Shard } from './format.ts'

const scored = 200

/** What another form of a word counts for, beside the one that was typed. */
const otherForm = 0.4

/** BM25+, with k = 8 and δ = 0.5. Length is in the weights already, and every hit has every word. */
const saturated = (weight: number): number => 0.5 + (weight * 9) / (weight + 8)

function forEachPosting(
  postings: readonly number[],
  visit: (entry: number, weight: number) => void,
): void {
  for (let at = 0, entry = 0; at < postings.length; at += 2) {
    entry += postings[at] ?? 0
    visit(entry, postings[at + 1] ?? 0)
  }
}

/** The summed weight of each entry that has every word, by the entry's number. */
export function weightsOf(words: readonly Shard[], count: number): Float32Array {
  let among: Float32Array | undefined
  for (const rows of words) {
    const weights = new Float32Array(count)
    for (const [, postings] of rows) {
      forEachPosting(postings, (entry, weight) => {
        if (!among || among[entry])
          weights[entry] = (weights[entry] || (among?.[entry] ?? 0)) + weight
      })
    }
    among = weights
  }
  return among ?? new Float32Array()
}

/** The entries with a weight, the heaviest first. */
export function heaviestOf(
  weights: Float32Array,
  limit: number,
): { entries: number[]; total: number } {
  const sorted = weights.filter(Boolean).sort()
  const least = sorted.at(-limit) ?? 0
  const entries: number[] = []
  for (let entry = 0, ties = 0; entry < weights.length; entry++) {
    const weight = weights[entry] ?? 0
    if (weight > least || (weight > 0 && weight === least && ties++ < limit)) entries.push(entry)
  }
  return {
    entries: entries
      .sort((left, right) => (weights[right] ?? 0) - (weights[left] ?? 0))
      .slice(0, limit),
    total: sorted.length,
  }
}

/** The heaviest entries are scored, and any that are asked for past those follow by weight. */
export function rank(
  words: readonly { readonly written: string; readonly rows: Shard }[],
  { boosts, count }: SearchIndex,
  limit: number,
): { ranked: number[]; total: number } {
  const matching = weightsOf(
    words.map(({ rows }) => rows),
    count,
  )
  for (const [first, last, boost] of boosts)
    for (let entry = first; entry <= last; entry++) matching[entry] = (matching[entry] ?? 0) * boost
  const { entries, total } = heaviestOf(matching, Math.max(limit, scored))
  if (total === 0) return { ranked: [], total }
  const boostOf = (entry: number): number =>
    boosts.find(([first, last]) => first <= entry && entry <= last)?.[2] ?? 1
  const kept = new Set(entries.slice(0, scored))

  const scores = new Map([...kept].map((entry) => [entry, 0]))
  for (const { written, rows } of words) {
    const weights = new Map<number, number>()
    for (const [term, postings] of rows) {
      const share = term === written ? 1 : otherForm
      forEachPosting(postings, (entry, weight) => {
        if (kept.has(entry)) weights.set(entry, (weights.get(entry) ?? 0) + weight * share)
      })
    }
    for (const [entry, weight] of weights)
      scores.set(entry, (scores.get(entry) ?? 0) + saturated(weight) * boostOf(entry))
  }
  const best = [...scores].sort((left, right) => right[1] - left[1] || left[0] - right[0])
  return { ranked: [...best.map(([entry]) => entry), ...entries.slice(scored)], total }
}
