// A word of a citation, as a pattern. Every pattern is bounded, so time is linear.
import { wordCharacters } from '../id.ts'
import type { Said } from './mention.ts'

type Groups = Record<string, string | undefined>

export interface Form {
  readonly pattern: string
  /** What a text must have for the form to be tried. Not needed where it starts as an id does. */
  readonly trigger?: string
  /** It is read only from the start of a token. */
  readonly isWholeToken?: boolean
  /** Where two forms fit, that of the higher rank wins, and then the earlier. Default: 0. */
  readonly rank?: number
  readonly read: (groups: Groups, match: string) => Said
}

export const word = `[${wordCharacters}]`
export const end = `(?!${word})`
export const pathCharacter = String.raw`[${wordCharacters}.…*/\\-]`
export const anyOf = (names: readonly string[]): string =>
  names.length === 0
    ? '(?!)'
    : names
        .toSorted((left, right) => right.length - left.length)
        .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
        .join('|')

const sectionNumber = String.raw`(?<section>\d{1,3}(?:\.\d{1,3}){0,4}[a-z]?)`
/** The mention takes one word, and keeps what follows for a heading to match. */
const sectionWords = String.raw`[“"«]?(?=(?<words>[^]{1,120}))(?![\d_])${word}{1,40}(?:-${word}{1,40}){0,3}`

/** Every convention has it. */
export const sectionForm: Form = {
  pattern: `§{1,2} ?(?:${sectionNumber}|${sectionWords})`,
  trigger: '§',
  read: ({ section, words = '' }) => ({
    spot: section ? { kind: 'section', section } : { kind: 'words', words },
  }),
}
