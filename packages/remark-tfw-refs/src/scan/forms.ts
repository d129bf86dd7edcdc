// The words that citations are made of. Every pattern is bounded, so time is linear.
import {
  artifact,
  idFamily,
  inLatin,
  itemKinds,
  phaseKey,
  researchStages,
  reviewStages,
  typeSpellings,
  withLookalikes,
  words,
} from 'tfw-project/internal'
import { capital, idPattern, taskLikePattern, wordCharacters } from '../id.ts'
import type { Reference } from './phrase.ts'
import type { Vocabulary } from './vocabulary.ts'

/** The prefixes that the options add. */
export interface Prefixes {
  readonly external: readonly string[]
  readonly families: readonly string[]
}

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

const inAnyScript = (names: readonly string[]): string =>
  names
    .toSorted((left, right) => right.length - left.length)
    .map(withLookalikes)
    .join('|') || '(?!)'

/** A name as the project spells it, though it may be typed with look-alike letters. */
const spelt = (written: string, names: readonly string[]): string =>
  names.includes(written) ? written : (typeSpellings.get(written) ?? inLatin(written))

/** Not a share, a score or a decimal: `5%`, `7/7`, `2.5`. */
const itemNumber = String.raw`(?<item>\d{1,3})(?![%]|[.,/]\d)`

/** `ADR-0012`, `ADR 12`. A plain site has no other form. */
export function familyForm(families: readonly string[]): Form {
  return {
    pattern: String.raw`(?<family>${anyOf(families)})(?:-| [#№]?|)(?<number>\d{1,7})(?!\.\d)`,
    trigger: anyOf(families),
    read: ({ family, number }) => ({ numbered: `${family}-${number}` }),
  }
}

/** Where two forms fit, the earlier wins. */
export function formsOf(vocabulary: Vocabulary, { external, families }: Prefixes): Form[] {
  const types = inAnyScript([...vocabulary.types, ...typeSpellings.keys()])
  const stages = [...researchStages, ...reviewStages]
    .map((stage) => `[${stage[0]}${stage[0]?.toUpperCase()}]${stage.slice(1)}`)
    .join('|')
  const phase = String.raw`(?!(?:${types})\d?${end})${capital}{1,2}(?:\.?\d)?(?!-\d)`
  const dated = String.raw`(?:${capital}{1,12}_)?\d{8}(?:-\d{6}(?:_[${wordCharacters}-]{0,120}${word})?|_[${wordCharacters}-]{0,120}${word})`
  const prefixes = inAnyScript(vocabulary.prefixes)
  const task = String.raw`(?<whole>${anyOf(vocabulary.tasks)}|${dated})|(?<prefix>${prefixes})(?<number>-\d{1,7}(?:\.\d{1,3})?)(?:(?<letter>[a-z])|(?<joined>${capital}\d?))?`
  const spot = `§|${idPattern}${end}`
  const phaseOf = (written: string | undefined): Reference =>
    written ? { phase: phaseKey(written) } : {}
  return [
    {
      pattern: String.raw`(?<file>${pathCharacter}{1,240}\.(?:md|MD|markdown))(?:#(?<fragment>[${wordCharacters}-]{1,120}))?`,
      trigger: String.raw`\.(?:md|MD|markdown)`,
      isWholeToken: true,
      read: ({ file, fragment }) => ({ file, fragment }),
    },
    familyForm(families),
    {
      pattern: String.raw`(?:${task})(?:[\/.](?<taskPhase>${phase}))?`,
      trigger: String.raw`\d{8}|${unlikeIds([...vocabulary.tasks, ...vocabulary.prefixes])}`,
      read({ whole, prefix = '', number, letter = '', joined = '', taskPhase }) {
        const own = spelt(prefix, vocabulary.prefixes)
        const isLoose = own !== prefix || joined !== '' || undefined
        return { task: whole ?? own + number + letter + joined, isLoose, ...phaseOf(taskPhase) }
      },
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
      pattern: String.raw`(?<stage>${stages})(?=[ \/](?:${spot})|\))`,
      trigger: String.raw`(?:${stages})(?=[ /](?:§|${capital})|\))`,
      read: ({ stage }) => ({ stage: stage?.toLowerCase(), isLoose: true }),
    },
    {
      // `review finding F1`, `замечание ревью F1`
      pattern: String.raw`${words('review')}(?= ${words('finding')} [#№]?(?:${idPattern}|\d))|(?<=${words('finding')} )${words('review')}(?= (?:${idPattern}))`,
      trigger: `${words('review')} `,
      read: () => ({ type: artifact.review, isLoose: true }),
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
        type: spelt(type, vocabulary.types),
        ...(spelt(type, vocabulary.types) !== type && { isLoose: true }),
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
      pattern: String.raw`(?:${idFamily.candidate} ?[#№] ?|${words('candidate')} [#№]? ?)(?<candidate>\d{1,4})`,
      trigger: words('candidate'),
      read: ({ candidate }) => ({ id: `${idFamily.candidate}${candidate}` }),
    },
    {
      pattern: `(?:${itemKinds.map((kind) => `(?<${kind.name}>${words(kind.word)})`).join('|')}) (?:${words('item')} )?(?:[#№] ?)?${itemNumber}`,
      trigger: `${words(...itemKinds.map((kind) => kind.word))} (?:[\\d#№]|${words('item')})`,
      read: (groups) => ({
        item: groups.item,
        itemKind: itemKinds.find(({ name }) => groups[name])?.name,
      }),
    },
    {
      // Only after a section: `§5 п. 2`.
      pattern: String.raw`(?<=§\d[\d.]{0,8},? )(?:${words('item')} ?(?:[#№] ?)?|[#№] ?)${itemNumber}`,
      trigger: String.raw`(?:[#№]|${words('item')})(?= ?[\d#№])`,
      read: ({ item }) => ({ item }),
    },
    {
      pattern: String.raw`(?<foreign>${taskLikePattern})\/${phase}`,
      read: ({ foreign }) => ({ task: foreign, isForeign: true }),
    },
    { pattern: idPattern, trigger: startOfId, read: (_, id) => ({ id }) },
  ]
}

export const sectionForm: Form = {
  pattern: String.raw`§{1,2} ?(?:(?<section>\d{1,3}(?:\.\d{1,3}){0,4}[a-z]?)|[“"«]?(?=(?<words>[^]{1,120}))(?![\d_])${word}{1,40}(?:-${word}{1,40}){0,3})`,
  trigger: '§',
  read: (groups) => (groups.section ? { section: groups.section } : { words: groups.words }),
}
