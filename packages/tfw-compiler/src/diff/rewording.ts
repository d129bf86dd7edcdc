// What changed in the words of a row or a section.
import { weakMemoize } from 'tfw-project/data'
import { sayingOf, tidy, type Worded } from './words.ts'

export interface Rewording {
  /** The row or section as it is now: its page, its line, and its id or heading. */
  readonly source: string
  readonly line: number
  readonly name: string
  /** The stretch that changed, with a few words around it. */
  readonly before: string
  readonly after: string
  /** The old lines in full, and the very words that went. They may be private now. */
  readonly oldLines: string
  readonly dropped: string
}

const around = 5
const mostWords = 40

/** Nothing where it says the same, or where a section has only gained lines. */
export const rewordingOf = (old: Worded, now: Worded): Rewording | undefined =>
  old.page.text === now.page.text ? undefined : known(old)(now) || undefined

const known = weakMemoize((old: Worded) =>
  weakMemoize((now: Worded): Rewording | false => {
    if (sayingOf(old) === sayingOf(now)) return false
    const [gone, come] = [onlyIn(old, now), onlyIn(now, old)]
    const { page, spot } = now
    if (gone.length === 0 && (spot.kind === 'section' || come.length === 0)) return false
    const [was, is] = [wordsIn(gone), wordsIn(come)]
    const most = Math.min(was.length, is.length)
    let [start, end] = [0, 0]
    while (start < most && was[start] === is[start]) start++
    while (start + end < most && was.at(-end - 1) === is.at(-end - 1)) end++
    return {
      source: page.source,
      line: spot.line,
      name: spot.kind === 'section' ? spot.title : spot.id,
      before: stretchOf(was, start, end),
      after: stretchOf(is, start, end),
      oldLines: gone.join('\n'),
      dropped: was.filter((word) => !is.includes(word)).join(' '),
    }
  }),
)

/** A subsection's new number is no new word of the section around it. */
const keyOf = (line: string): string => tidy(line.replace(/^#+ +[\d.]*/, ''))

function onlyIn(one: Worded, other: Worded): string[] {
  const theirs = new Set(other.lines().map(keyOf))
  return one.lines().filter((line) => keyOf(line) && !theirs.has(keyOf(line)))
}

const wordsIn = (lines: readonly string[]): string[] =>
  lines
    .join(' ')
    .replace(/\*\*|`/g, '')
    .split(/\s+/)
    .filter(Boolean)

function stretchOf(words: readonly string[], start: number, end: number): string {
  const from = Math.max(0, start - around)
  const to = Math.min(words.length, words.length - end + around, from + mostWords)
  const text = words.slice(from, to).join(' ')
  return `${from > 0 ? '… ' : ''}${text.slice(0, 600)}${to < words.length || text.length > 600 ? ' …' : ''}`
}
