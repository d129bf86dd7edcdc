import { distance } from 'fastest-levenshtein'

/** The candidate that `written` is most likely a slip for. The first wins a tie. */
export function nearest(written: string, candidates: Iterable<string>): string | undefined {
  const wanted = written.toLowerCase()
  let best: string | undefined
  let bound = Math.max(2, Math.floor(wanted.length / 3)) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bound) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < bound) {
      best = candidate
      bound = edits
    }
  }
  return best
}

/** A sentence to end a message with, or '' where nothing is near. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const name = nearest(written, candidates)
  return name === undefined ? '' : ` Did you mean \`${name}\`?`
}
