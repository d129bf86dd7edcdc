import { fold, isIdeographic } from './terms.ts'

/** Start and end offsets. */
export type Range = readonly [number, number]

/** Where words that start with one of `terms` stand in `text`. */
export function rangesOf(text: string, terms: readonly string[]): Range[] {
  if (terms.length === 0) return []
  const patterns = terms.map((term) => {
    const literal = term.replace(/[^\p{L}\p{N}#+-]/gu, '').replaceAll('+', '\\+')
    return isIdeographic(term) || literal.length < 2
      ? literal
      : String.raw`${literal}[\p{Ll}\p{N}]*`
  })
  const pattern = new RegExp(patterns.join('|'), 'gu')
  const folded = fold(text)
  const ranges: Range[] = []
  for (let match = pattern.exec(folded); match; match = pattern.exec(folded)) {
    const { index, 0: found } = match
    const isInWord = /[\p{Ll}\p{N}]/u.test(folded[index - 1] ?? '') && !isIdeographic(found)
    const isHump = /^[a-z][A-Z]|^[A-Z]{2}[a-z]/.test(text.slice(Math.max(0, index - 1), index + 2))
    if (found && (!isInWord || isHump)) ranges.push([index, index + found.length])
    else pattern.lastIndex = index + ((folded.codePointAt(index) ?? 0) > 0xffff ? 2 : 1)
  }
  return ranges
}

const length = 200

/** The stretch of `text` with the most different matches, and where they are in it. */
export function excerptOf(
  text: string,
  terms: readonly string[],
  fromStart: boolean,
): { text: string; ranges: Range[] } {
  const all = fromStart ? [] : rangesOf(text.slice(0, 20_000), terms).slice(0, 40)
  const words = all.map(([start]) => fold(text.slice(start, start + 3)))
  const varieties = all.map(
    ([from]) =>
      new Set(
        words.filter(
          (_, at) => (all[at]?.[0] ?? 0) >= from && (all[at]?.[1] ?? 0) <= from + length - 40,
        ),
      ).size,
  )
  const best = all[varieties.indexOf(Math.max(...varieties))]
  const near = best && best[1] > length - 40 ? best[0] - 40 : 0
  const space = text.indexOf(' ', near)
  const start = near > 0 && space >= 0 && space < near + 40 ? space + 1 : Math.max(0, near)
  const shown = `${start > 0 ? '…' : ''}${text.slice(start, start + length)}${start + length < text.length ? '…' : ''}`
  return { text: shown, ranges: rangesOf(shown, terms) }
}
