// The words that citations are made of. Every pattern is bounded, so time is linear.
import { phaseKey } from 'tfw-project/internal'
import { capital, idPattern, observations, ownFamilies, wordCharacters } from '../id.ts'
import type { Reference } from './mention.ts'
import type { Vocabulary } from './vocabulary.ts'

type Groups = Record<string, string | undefined>

export interface Form {
  readonly pattern: string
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
      isWholeToken: true,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<task>${task})(?:[\/.](?<taskPhase>${phase}))?`,
      read: (groups) => ({ task: groups.task, ...phaseOf(groups.taskPhase) }),
    },
    { pattern: anyOf(vocabulary.records), read: (_, id) => ({ id }) },
    { pattern: String.raw`(?:${anyOf(external)})-\d{1,9}`, read: (_, id) => ({ external: id }) },
    {
      pattern: String.raw`(?<stem>${anyOf(vocabulary.stems)})(?=[ \/](?:${spot})|\))`,
      read: (groups) => ({ file: groups.stem, isStem: true }),
    },
    {
      // A file's stem, or a task's folder.
      pattern: String.raw`(?=${pathCharacter}{0,80}(?:__|_${capital}+[\-_]\d|\d_))${pathCharacter}{1,240}${word}`,
      isWholeToken: true,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<master>(?:[Mm]aster|[Pp]arent|[Мм]астер)[ \-])?(?:RES(?:(?<number>\d{1,2})| ?\(?(?:[Ii]ter(?:ation|\.)?|[Ии]терация)[ \-]?(?<iteration>\d{1,2}))|(?<type>${types})(?!-\d{1,6}${end}))`,
      read: ({ master, number, iteration = number, type = 'RES' }) => ({
        type,
        ...(iteration && { iteration: Number(iteration) }),
        ...(master && { isMaster: true }),
      }),
    },
    {
      pattern: String.raw`(?:[Ii]ter(?:ation)?|[Ии]терация)[ \-]?(?<round>\d{1,2})`,
      read: ({ round }) => ({ iteration: Number(round) }),
    },
    {
      pattern: String.raw`[Rr]ev\.? ?(?<revision>\d{1,3})`,
      read: ({ revision }) => ({ revision: Number(revision) + 1 }),
    },
    {
      pattern: String.raw`(?:[Pp]hase|PHASE|[Фф]аз[аеыу]|[Ээ]тап)[ \-]?(?<phase>${phase}|\d{1,2}(?!\.\d)|(?<=hase-)[a-z]{1,2}\d?)`,
      read: (groups) => phaseOf(groups.phase),
    },
    {
      pattern: String.raw`(?:[Oo]bs(?:\.|ervations?)?|OBS|[Нн]абл(?:\.|юдени[еяи])) ?[#№]? ?(?<observation>\d{1,4})`,
      read: ({ observation }) => ({ id: `${observations}${observation}` }),
    },
    {
      pattern: String.raw`(?:FC ?[#№] ?|Fact Candidates? #)(?<candidate>\d{1,4})`,
      read: ({ candidate }) => ({ id: `FC${candidate}` }),
    },
    {
      pattern: String.raw`(?!(?:${ownFamilies})-)(?<foreign>${capital}{2,10}-\d{1,6})\/${phase}`,
      read: ({ foreign }) => ({ task: foreign, isForeign: true }),
    },
    {
      // `HD Phase D TS`: another project, by its prefix alone.
      pattern: `(?!(?:${prefixes}|${types}) )(?<other>[A-Z]{2,4})(?= Phase ?${phase} (?:${types})${end})`,
      read: ({ other }) => ({ task: other, isForeign: true }),
    },
    { pattern: idPattern, read: (_, id) => ({ id }) },
  ]
}

export const sectionForm: Form = {
  pattern: String.raw`§{1,2} ?(?:(?<section>\d{1,3}(?:\.\d{1,3}){0,4}[a-z]?)|[“"«]?(?=(?<words>[^]{1,120}))(?![\d_])${word}{1,40}(?:-${word}{1,40}){0,3})`,
  read: ({ section, words }) => (section ? { section } : { words }),
}

/** What every form has at its start, or within its token. Most of a text has none of it. */
export function triggersOf(
  { stems, tasks, records, prefixes }: Vocabulary,
  external: readonly string[],
): string {
  const words = String.raw`[Oo]bs|[Нн]абл|[Ii]ter|[Ии]тер|[Rr]ev\.? ?\d|[Pp]hase|[Фф]аз|[Ээ]тап|Fact Cand|[Mm]aster|[Pp]arent|[Мм]астер`
  const names = `(?:${anyOf(stems)})(?=[ /][§A-ZЀ-Я]|\\))|${anyOf([...tasks, ...records, ...prefixes, ...external].filter((name) => !/^[A-Z]{2}/.test(name)))}`
  return String.raw`§|\.(?:md|MD|markdown)|__|_${capital}|\d_|${capital}(?:o?${capital}+|-?\d)|\d{8}|${words}|${names}`
}
