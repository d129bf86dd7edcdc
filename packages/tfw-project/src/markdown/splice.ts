/** From one offset in a text up to another. */
export interface Stretch {
  readonly start: number
  readonly end: number
}

/** A stretch of a source, and the text that takes its place. */
export interface Splice extends Stretch {
  readonly text: string
}

/** A splice that starts inside an earlier one is dropped. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const ordered = splices.toSorted(
    (left, right) => left.start - right.start || rank(left) - rank(right),
  )
  let result = ''
  let at = 0
  for (const splice of ordered) {
    if (splice.start < at) continue
    result += text.slice(at, splice.start) + splice.text
    at = splice.end
  }
  return result + text.slice(at)
}

/** What replaces the start of the file, or anchors a cell, goes before a link that starts there. */
function rank({ start, end, text }: Splice): number {
  return text.startsWith('---') ? 0 : start !== end ? 3 : text.endsWith('[') ? 2 : 1
}
