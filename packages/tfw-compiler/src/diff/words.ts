// The words of lines and spots, to know them again after an edit.
import type { Spot } from 'remark-tfw-refs'
import { idKey, idPattern } from 'remark-tfw-refs/ids'
import { weakMemoize } from 'tfw-project/data'
import type { PageSnapshot } from './snapshot.ts'

type Text = Pick<PageSnapshot, 'source' | 'text' | 'spots'>

/** With no line ends, which a checkout may convert. */
export const linesOf = weakMemoize(({ text }: Text) => text.split(/\r?\n/))

/** Lining a table up, wrapping a line or making a word bold changes nothing that was said. */
export const tidy = (text: string): string => text.replace(/[\s*`]+/g, '').replace(/-{2,}/g, '-')

/** Cut short, so that the forms of a word are one. */
export function stemsIn(text: string): Set<string> {
  const words = text.toLowerCase().match(/[\p{L}\d]{2,}/gu) ?? []
  return new Set(words.map((word) => (/\d/.test(word) ? word : word.slice(0, 5))))
}

/** From 0 to 1. */
export function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0
  for (const each of one) if (other.has(each)) shared++
  return (2 * shared) / (one.size + other.size || 1)
}

/** A spot of one state of a page. */
export interface Worded {
  readonly page: Text
  readonly spot: Spot
  /** What it is cited by: its id, its number, or else its title. */
  readonly name: string
  /** Of a section: its heading, less the number. */
  readonly title: string
  /** What it says, less its name. */
  lines(): readonly string[]
}

/** `3.1`, `6a.` or `Step 4:`, with what parts it from the title. */
const numbered = /^§? ?((?:\p{L}+[ -]?)?(?:\d+\.)*\d+[a-z]?)(?![\p{L}\d])[\s.):—–-]*/u
const ownName = new RegExp(
  String.raw`^[\s>#|*+-]*(?:\d+ *[.)|][\s*]*)?(?:[^\p{L}\d|]{0,8}?${idPattern}(?![\p{L}\d])[\s*~\x60|:.—–-]*)?`,
  'u',
)
/** `**Rule 4:**`, in any language: the id may spell that word in another. */
const ownLabel = /^[\s>#|*_+-]*\p{L}+ [#№]? ?(\d+(?:\.\d+)*[a-z]?)(?![\p{L}\d])[\s*_`|:.—–-]*/u

function worded(page: Text, spot: Spot): Worded {
  const own = (from: number, to: number) => linesOf(page).slice(from - 1, to)
  if (spot.kind === 'section') {
    const [lead = '', number] = numbered.exec(spot.title) ?? []
    const title = spot.title.slice(lead.length)
    const lines = () => [title, ...own(spot.line + 1, spot.endLine)]
    return { page, spot, name: `§${number ?? title}`, title, lines }
  }
  function lines(): string[] {
    const [first = '', ...rest] = own(spot.line, spot.endLine)
    const [label = '', number] = ownLabel.exec(first) ?? []
    const isLabelled = number !== undefined && spot.id?.endsWith(` ${number}`)
    const said = isLabelled ? first.slice(label.length) : first.replace(ownName, '')
    return [said.replace(/\s*\|\s*$/, ''), ...rest]
  }
  return { page, spot, name: idKey(spot.id), title: '', lines }
}

/** By anchor. */
export const wordedIn = weakMemoize(
  (page: Text) => new Map(page.spots.map((spot) => [spot.anchor, worded(page, spot)])),
)

export const sayingOf = weakMemoize((each: Worded): string => tidy(each.lines().join('')))

/** The words that many of a page's rows have, such as a column's usual values, tell none apart. */
const commonIn = weakMemoize((page: Text): Set<string> => {
  const rows = [...wordedIn(page).values()].filter(({ spot }) => spot.kind === 'row')
  const counts = new Map<string, number>()
  for (const row of rows)
    for (const stem of stemsIn(row.lines().join(' '))) counts.set(stem, (counts.get(stem) ?? 0) + 1)
  const least = Math.max(2, rows.length / 4)
  return new Set([...counts].flatMap(([stem, count]) => (count > least ? stem : [])))
})

const tellingOf = weakMemoize((each: Worded): Set<string> => {
  const stems = stemsIn(each.lines().join(' '))
  if (each.spot.kind === 'row') for (const stem of commonIn(each.page)) stems.delete(stem)
  return stems
})

export const likenessOf = (one: Worded, other: Worded): number =>
  likeness(tellingOf(one), tellingOf(other))

/** Whether one says what the other does, perhaps more briefly. */
export function restates(one: Worded, other: Worded): boolean {
  const [own, theirs] = [tellingOf(one), tellingOf(other)]
  const shared = [...own].filter((stem) => theirs.has(stem)).length
  return (
    sayingOf(one) === sayingOf(other) ||
    shared >= Math.max(3, Math.min(own.size, theirs.size) * 0.4)
  )
}

/** Whether a line has words of a spot's, past the short ones that any two texts share. */
export function speaksOf(line: string, spot: Worded): boolean {
  return (
    [...stemsIn(line)].filter((stem) => /^\p{L}{5}/u.test(stem) && tellingOf(spot).has(stem))
      .length > 1
  )
}
