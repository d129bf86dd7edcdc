// Where an id is spelt out: in its definition, in a citation, and in a link that an author wrote.
import { familyOfId } from 'remark-tfw-refs/ids'
import { encodePath } from 'tfw-project/paths'
import { inLatin, withLookalikes } from 'tfw-project/words'
import type { Citation } from '../graph.ts'
import type { Page } from '../page.ts'
import type { Address } from './addresses.ts'
import { type Edit, lineIn, offsetAt, spanAt } from './edit.ts'

const hyphen = '[-\u2010\u2011]'

/** The number and what follows it, with any leading zeros. */
const numberIn = (id: string): string =>
  `0*${id.replace(/^\D*0*(?=\d)/, '').replaceAll('.', '\\.')}`

/** The source of a pattern for all that comes before an id's number, in any spelling. */
export function familyPattern(family: string): string {
  const joint = `(?:\\\\?${hyphen})`
  return `${inLatin(family).split('-').map(withLookalikes).join(joint)}${joint}?`
}

/** The id wherever it stands, in any spelling and letter case. */
export function mentionPattern(id: string): RegExp {
  const whole = familyPattern(familyOfId(id)) + numberIn(id)
  // Chinese and Japanese put no space around it, and nor does a program's `\n`.
  const letter = '(?![\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}])[\\p{L}\\p{N}]'
  return new RegExp(`(?:(?<!${letter})|(?<=\\\\[nrt]))${whole}(?!${letter}|\\.\\d)`, 'giu')
}

/** The id between two offsets, in any of its spellings: `TD-7`, `TD-007`, `#td-7`, or look-alikes. */
function idIn(page: Page, start: number, end: number, id: string, next: string): Edit | undefined {
  const family = familyOfId(id)
  const found = [family.replaceAll('-', hyphen), `(?![A-Z]+${hyphen}?\\d)\\p{Lu}{${family.length}}`]
    .map(
      (letters, at) =>
        new RegExp(
          `(?<![\\p{L}\\p{N}])${letters}\\\\?${hyphen}?${numberIn(id)}(?![\\p{L}\\p{N}]|\\.\\d)`,
          at === 0 ? 'giu' : 'gu',
        ),
    )
    .map((pattern) => [...page.text.slice(start, end).matchAll(pattern)])
    .find(({ length }) => length > 0)
  // The last, as a file that is named alike may come first.
  const match = found?.at(-1)
  if (!match) return undefined
  const isAnchor = /^\p{Ll}+[-\d]/u.test(match[0])
  return {
    ...spanAt(page, start + match.index, match[0].length),
    text: isAnchor ? next.toLowerCase() : next,
  }
}

export function definitionEdit(
  page: Page,
  line: number,
  id: string,
  next: string,
): Edit | undefined {
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}#"-])${id.replaceAll('.', '\\.').replaceAll('-', hyphen)}(?![\\p{L}\\p{N}])`,
    'u',
  )
  const text = lineIn(page, line)
  const match =
    pattern.exec(text) ??
    [...text.matchAll(mentionPattern(id))].find(({ 0: found }) => /^\p{Lu}/u.test(found))
  return match
    ? { line, column: match.index + 1, endColumn: match.index + 1 + match[0].length, text: next }
    : undefined
}

/** Nothing where the citation reaches its target by another name, such as a section's number. */
export function citationEdit(page: Page, at: Citation, id: string, next: string): Edit | undefined {
  const [start, end] = [
    offsetAt(page, at.line, at.column),
    offsetAt(page, at.endLine, at.endColumn),
  ]
  const whole = idIn(page, start, end, id, next)
  // `decision 7`, or the end of `D5–7`.
  const number = new RegExp(`(?<=^|[\\s#№])${numberIn(id)}$`).exec(page.text.slice(start, end))
  if (whole || !number) return whole
  const text = number.index === 0 ? next : next.replace(/^\D*/, '')
  return { ...spanAt(page, start + number.index, number[0].length), text }
}

/** The `5` of `TD-2..5` takes its family from the id before it, and has to be the greater. */
export function shortMemberEdit(
  page: Page,
  at: Citation,
  id: string,
  before: Edit,
): Edit | undefined {
  const gap = lineIn(page, at.line)
    .slice(before.endColumn - 1, at.column - 1)
    .replace(/[*_]/g, '')
  const isShort = /^#?\d[\d.]*$/.test(at.text) && /^\D/.test(before.text)
  if (!isShort || before.line !== at.line || !/^(?:\.{2,3}|[-–—…/]|, ?)$/.test(gap))
    return undefined
  const text = id.replace(/\d.*/, at.text.replace('#', ''))
  return { line: at.line, column: at.column, endColumn: at.endColumn, text }
}

/** An address with a new anchor. The link's text follows it. */
export function addressEdits(
  page: Page,
  { start, end, label }: Address,
  anchor: string,
  id: string,
  next: string,
): Edit[] {
  const text = page.text.slice(start, end).includes('%') ? encodePath(anchor) : anchor
  const inLabel = label && idIn(page, label.start, label.end, id, next)
  return [...(inLabel ? [inLabel] : []), { ...spanAt(page, start, end - start), text }]
}
