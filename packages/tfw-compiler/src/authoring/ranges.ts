// `D1–D5` cites only its ends, but means all between them.
import { familyOfId, numberOfId } from 'remark-tfw-refs/ids'
import type { Stretch } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import { familyPattern } from './id-edits.ts'

export interface Range {
  readonly first: Stretch
  readonly last: Stretch
  readonly numbers: readonly [number, number]
}

// What may stand around an end: emphasis, code, quotes, a link, a tag, or the name of its page.
const mark = String.raw`[*_\x60"'«»“”[\]]|~~|<\/?\w[^<>\n]{0,200}>`
const closing = String.raw`(?:\]\([^()\n]{0,200}\)|\]\[[^[\]\n]{0,80}\]|${mark}){0,6}`
const opening = `(?:${mark}){0,6}`
const name = String.raw`(?:(?:\S{1,80}\.md|\p{Lu}[\p{Lu}\d-]{1,20})${closing}[ #]${opening}){0,2}?`
const space = String.raw`(?:[^\S\n]|&nbsp;){0,3}`
const wrap = String.raw`${space}(?:\n[ \t>]{0,12})?`
const dash = String.raw`\\?[-\u2010-\u2015\u2212…÷~]|--{1,2}|\.{2,3}|\. \. \.|&(?:[nm]dash|hellip);`
const number = String.raw`\d{1,6}(?:\.\d{1,3}){0,2}[a-z]?(?![\p{L}\p{N}])`
const isBetween = new RegExp(`${words('between')}\\s${opening}$`, 'iu')

/** The ranges of an id's family, in any spelling, in prose or not. */
export function rangeFinder(id: string): (text: string) => Range[] {
  const family = familyPattern(familyOfId(id))
  const word = `${wrap}\\s(?:${words('to', 'upTo')}|(?<and>${words('and')}))\\s${wrap}`
  // No dash may begin a line, where it starts a list's item.
  const joint = `${space}(?:${dash})${wrap}|${word}`
  const pattern = new RegExp(
    String.raw`(?<![\p{L}\p{N}])(?<first>${family}${number})(?=${closing}(?<joint>${joint})${opening}(?<last>${name}${family}${number}|${number}))`,
    'dgiu',
  )
  return (text) =>
    [...text.matchAll(pattern)].flatMap(({ index, groups = {}, indices }) => {
      const { first = '', last = '', joint: written = '', and } = groups
      const [start = 0, end = 0] = indices?.groups?.last ?? []
      const lastId = /[^\s#]*$/.exec(last)?.[0] ?? ''
      const numbers = [numberOfId(first), numberOfId(lastId)] as const
      // `D3 — 5 tables`, and `D3 to 2 teams`.
      const isProse = /^\d/.test(last) && (/\s[-—]\s/.test(written) || numbers[1] <= numbers[0])
      if (isProse || (and && !isBetween.test(text.slice(Math.max(0, index - 40), index)))) return []
      return {
        first: { start: index, end: index + first.length },
        last: { start: Math.max(start, end - lastId.length), end },
        numbers,
      }
    })
}
