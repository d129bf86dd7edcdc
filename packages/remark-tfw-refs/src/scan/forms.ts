// The words that citations are made of. Every pattern is bounded, so time is linear.
import { artifact, idFamily, phaseKey, words } from 'tfw-project/internal'
import { capital, foreignPattern, idPattern, wordCharacters } from '../id.ts'
import type { Reference } from './phrase.ts'
import type { Vocabulary } from './vocabulary.ts'

type Groups = Record<string, string | undefined>

export interface Form {
  readonly pattern: string
  /** What a text must have for the form to be tried. Not needed where it starts as an id does. */
  readonly trigger?: string
  /** It is read only from the start of a token. */
  readonly isWholeToken?: boolean
  readonly read: (groups: Groups, match: string) => Reference
}

const word = `[${wordCharacters}]`
export const end = `(?!${word})`
export const pathCharacter = String.raw`[${wordCharacters}.…*/\\-]`
export const anyOf = (names: readonly string[]): string =>
  names.length === 0
    ? '(?!)'
    : names
        .toSorted((left, right) => right.length - left.length)
        .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
        .join('|')

/** Two capitals, or one and a number. */
const startOfId = String.raw`${capital}(?:o?${capital}+|-?\d)`
const unlikeIds = (names: readonly string[]): string =>
  anyOf(names.filter((name) => !/^[A-Z]{2}/.test(name)))

/** Where two forms fit, the earlier wins. */
export function formsOf(vocabulary: Vocabulary, external: readonly string[]): Form[] {
  const types = anyOf(vocabulary.types)
  const phase = String.raw`(?!(?:${types})\d?${end})${capital}{1,2}(?:\.?\d)?(?!-\d)`
  const dated = String.raw`(?:${capital}{1,12}_)?\d{8}(?:-\d{6}(?:_[${wordCharacters}-]{0,120}${word})?|_[${wordCharacters}-]{0,120}${word})`
  const prefixes = anyOf(vocabulary.prefixes)
  const task = String.raw`${anyOf(vocabulary.tasks)}|${dated}|(?:${prefixes})-\d{1,7}(?:\.\d{1,3})?[a-z]?`
  const spot = `§|${idPattern}${end}`
  const phaseOf = (written: string | undefined): Reference =>
    written ? { phase: phaseKey(written) } : {}
  return [
    {
      pattern: String.raw`${pathCharacter}{1,240}\.(?:md|MD|markdown)`,
      trigger: String.raw`\.(?:md|MD|markdown)`,
      isWholeToken: true,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<task>${task})(?:[\/.](?<taskPhase>${phase}))?`,
      trigger: String.raw`\d{8}|${unlikeIds([...vocabulary.tasks, ...vocabulary.prefixes])}`,
      read: (groups) => ({ task: groups.task, ...phaseOf(groups.taskPhase) }),
    },
    {
      pattern: anyOf(vocabulary.records),
      trigger: unlikeIds(vocabulary.records),
      read: (_, id) => ({ id }),
    },
    {
      pattern: String.raw`(?:${anyOf(external)})-\d{1,9}`,
      trigger: unlikeIds(external),
      read: (_, id) => ({ external: id }),
    },
    {
      pattern: String.raw`(?<stem>${anyOf(vocabulary.stems)})(?=[ \/](?:${spot})|\))`,
      trigger: String.raw`(?:${anyOf(vocabulary.stems)})(?=[ /](?:§|${capital})|\))`,
      read: (groups) => ({ file: groups.stem, isStem: true }),
    },
    {
      // A file's stem, or a task's folder.
      pattern: String.raw`(?=${pathCharacter}{0,80}(?:__|_${capital}+[\-_]\d|\d_))${pathCharacter}{1,240}${word}`,
      trigger: String.raw`__|_${capital}|\d_`,
      isWholeToken: true,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<master>${words('master')}[ \-])?(?:${artifact.research}(?:(?<number>\d{1,2})| ?\(?${words('iteration')}[ \-]?(?<iteration>\d{1,2}))|(?<type>${types})(?!-\d{1,6}${end}))`,
      trigger: words('master'),
      read: ({ master, number, iteration = number, type = artifact.research }) => ({
        type,
        ...(iteration && { iteration: Number(iteration) }),
        ...(master && { isMaster: true }),
      }),
    },
    {
      pattern: String.raw`${words('iteration')}[ \-]?(?<round>\d{1,2})`,
      trigger: words('iteration'),
      read: ({ round }) => ({ iteration: Number(round) }),
    },
    {
      pattern: String.raw`${words('revision')} ?(?<revision>\d{1,3})`,
      trigger: String.raw`${words('revision')} ?\d`,
      read: ({ revision }) => ({ revision: Number(revision) + 1 }),
    },
    {
      pattern: String.raw`${words('phase')}[ \-]?(?<phase>${phase}|\d{1,2}(?!\.\d)|(?<=[a-z]-)[a-z]{1,2}\d?)`,
      trigger: words('phase'),
      read: (groups) => phaseOf(groups.phase),
    },
    {
      pattern: String.raw`${words('observation')} ?[#№]? ?(?<observation>\d{1,4})`,
      trigger: words('observation'),
      read: ({ observation }) => ({ id: `${idFamily.observation}${observation}` }),
    },
    {
      pattern: String.raw`(?:${idFamily.candidate} ?[#№] ?|${words('candidate')} #)(?<candidate>\d{1,4})`,
      trigger: words('candidate'),
      read: ({ candidate }) => ({ id: `${idFamily.candidate}${candidate}` }),
    },
    {
      pattern: String.raw`(?<foreign>${foreignPattern})\/${phase}`,
      read: ({ foreign }) => ({ task: foreign, isForeign: true }),
    },
    {
      // `HD Phase D TS`: another project, by its prefix alone.
      pattern: `(?!(?:${prefixes}|${types}) )(?<other>[A-Z]{2,4})(?= Phase ?${phase} (?:${types})${end})`,
      read: ({ other }) => ({ task: other, isForeign: true }),
    },
    { pattern: idPattern, trigger: startOfId, read: (_, id) => ({ id }) },
  ]
}

export const sectionForm: Form = {
  pattern: String.raw`§{1,2} ?(?:(?<section>\d{1,3}(?:\.\d{1,3}){0,4}[a-z]?)|[“"«]?(?=(?<words>[^]{1,120}))(?![\d_])${word}{1,40}(?:-${word}{1,40}){0,3})`,
  trigger: '§',
  read: (groups) => (groups.section ? { section: groups.section } : { words: groups.words }),
}
