// Taking edits back out of a text that its author has changed since.
import { applySplices, type Splice } from 'tfw-project/markdown'

export interface Reverted {
  /** Of the present text, for the edits that were found in it. */
  readonly splices: readonly Splice[]
  /** Lines that have an edit's new words, though the edit can't be told from the author's. */
  readonly doubtful: readonly number[]
}

/** How much must be unchanged before an edit and after it, to know it again. */
const margins = [
  [24, 24],
  [24, 1],
  [1, 24],
] as const

/** `splices` were made in `before`, or were about to be. */
export function revert(before: string, splices: readonly Splice[], now: string): Reverted {
  const after = applySplices(before, splices)
  const found = invert(before, splices).flatMap(({ start, end, text }) => {
    for (const [left, right] of margins) {
      const from = Math.max(0, start - left)
      const needle = after.slice(from, end + right)
      const [made, kept] = [placesOf(needle, after), placesOf(needle, now)]
      if (made.length !== kept.length || placesOf(needle, before).length > 0) continue
      const at = kept[made.indexOf(from)]
      if (at !== undefined) return { start: at + start - from, end: at + end - from, text }
    }
    return []
  })
  const ordered = found
    .sort((left, right) => left.start - right.start)
    .filter(({ start }, at) => start >= (found[at - 1]?.end ?? 0))
  const result = applySplices(now, ordered)
  const words = ordered.length < splices.length ? splices.map(({ text }) => text) : []
  const doubtful = [...new Set(words)]
    .filter((word) => word && placesOf(word, result).length > placesOf(word, before).length)
    .flatMap((word) => placesOf(word, result).map((at) => result.slice(0, at).split('\n').length))
  return { splices: ordered, doubtful: [...new Set(doubtful)].sort((left, right) => left - right) }
}

/** The splices that lead from the edited text back to `text`. */
export function invert(text: string, splices: readonly Splice[]): Splice[] {
  let shift = 0
  return splices.map(({ start, end, text: next }) => {
    const at = start + shift
    shift += next.length - (end - start)
    return { start: at, end: at + next.length, text: text.slice(start, end) }
  })
}

/** `D2` is not in `D20`, though a needle may begin or end within other words. */
function placesOf(needle: string, text: string): number[] {
  const places: number[] = []
  for (let at = text.indexOf(needle); needle && at >= 0; at = text.indexOf(needle, at + 1)) {
    const end = at + needle.length
    if (needle.length > 24 || !/\d\d/.test(text.slice(end - 1, end + 1))) places.push(at)
  }
  return places
}
