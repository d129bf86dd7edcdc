// The words that TFW's citations are made of.

import {
  artifact,
  idFamily,
  itemKinds,
  phaseKey,
  researchStages,
  reviewStages,
} from 'tfw-project/tfw'
import { inLatin, typeSpellings, withLookalikes, words } from 'tfw-project/words'
import { capital, idPattern, wordCharacters } from '../id.ts'
import { anyOf, end, type Form, pathCharacter, word } from '../scan/form.ts'
import type { Said } from '../scan/mention.ts'
import { taskLikePattern } from './id.ts'
import { inTask } from './page-name.ts'
import type { Vocabulary } from './vocabulary.ts'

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

const extension = String.raw`\.(?:md|MD|markdown)`
const sign = '[#№]'

/** `APP_20260914-190500_AUTH`. It may lack its prefix, and its time or its name. */
const date = String.raw`\d{8}`
const time = String.raw`-\d{6}`
const slug = `_[${wordCharacters}-]{0,120}${word}`
const datedTask = `(?:${capital}{1,12}_)?${date}(?:${time}(?:${slug})?|${slug})`

/** What follows the prefix in `APP-18`, `APP-2.1`, `APP-18b` and `APP-18B`. */
const taskNumber = String.raw`(?<number>-\d{1,7}(?:\.\d{1,3})?)`
const taskLetter = String.raw`(?<letter>[a-z])|(?<joined>${capital}\d?)`

/** A plain word names a page only before a spot or a closing bracket. */
const beforeSpot = String.raw`(?=[ \/](?:§|${idPattern}${end})|\))`
const mayBeBeforeSpot = String.raw`(?=[ /](?:§|${capital})|\))`

const asId = (id: string): Said => ({ spot: { kind: 'id', id } })

/** TFW's forms. `external` has the prefixes that link outside. */
export function formsOf(vocabulary: Vocabulary, external: readonly string[]): Form[] {
  const types = inAnyScript([...vocabulary.types, ...typeSpellings.keys()])
  const stages = [...researchStages, ...reviewStages]
    .map((stage) => `[${stage[0]}${stage[0]?.toUpperCase()}]${stage.slice(1)}`)
    .join('|')
  const phase = String.raw`(?!(?:${types})\d?${end})${capital}{1,2}(?:\.?\d)?(?!-\d)`
  const numberedTask = `(?<prefix>${inAnyScript(vocabulary.prefixes)})${taskNumber}(?:${taskLetter})?`
  const task = `(?<whole>${anyOf(vocabulary.tasks)}|${datedTask})|${numberedTask}`
  const stems = anyOf(vocabulary.stems)
  const [review, finding] = [words('review'), words('finding')]
  const round = String.raw`(?<number>\d{1,2})| ?\(?${words('iteration')}[ \-]?(?<iteration>\d{1,2})`
  const type = String.raw`${artifact.research}(?:${round})|(?<type>${types})(?!-\d{1,6}${end})`
  const kindWords = itemKinds.map((kind) => `(?<${kind.name}>${words(kind.word)})`).join('|')
  return [
    {
      pattern: `(?<file>${pathCharacter}{1,240}${extension})(?:#(?<fragment>[${wordCharacters}-]{1,120}))?`,
      trigger: extension,
      isWholeToken: true,
      rank: 2,
      read: ({ file = '', fragment }) => ({
        page: { kind: 'file', file },
        spot: fragment ? { kind: 'fragment', fragment } : undefined,
      }),
    },
    {
      pattern: String.raw`(?:${task})(?:[\/.](?<taskPhase>${phase}))?`,
      trigger: `${date}|${unlikeIds([...vocabulary.tasks, ...vocabulary.prefixes])}`,
      read({ whole, prefix = '', number, letter = '', joined = '', taskPhase }) {
        const own = spelt(prefix, vocabulary.prefixes)
        const task = whole ?? own + number + letter + joined
        const isLoose = own !== prefix || joined !== '' || undefined
        return { page: inTask({ task, phase: taskPhase && phaseKey(taskPhase) }), isLoose }
      },
    },
    {
      pattern: anyOf(vocabulary.records),
      trigger: unlikeIds(vocabulary.records),
      read: (_, id) => asId(id),
    },
    {
      pattern: String.raw`(?:${anyOf(external)})-\d{1,9}`,
      trigger: unlikeIds(external),
      read: (_, id) => ({ page: { kind: 'external', id } }),
    },
    {
      pattern: `(?:${stems})${beforeSpot}`,
      trigger: `(?:${stems})${mayBeBeforeSpot}`,
      read: (_, file) => ({ page: { kind: 'file', file, isStem: true } }),
    },
    {
      pattern: `(?:${stages})${beforeSpot}`,
      trigger: `(?:${stages})${mayBeBeforeSpot}`,
      read: (_, stage) => ({ page: inTask({ stage: stage.toLowerCase() }), isLoose: true }),
    },
    {
      // `review finding F1`, `замечание ревью F1`
      pattern: String.raw`${review}(?= ${finding} ${sign}?(?:${idPattern}|\d))|(?<=${finding} )${review}(?= (?:${idPattern}))`,
      trigger: `${review} `,
      read: () => ({ page: inTask({ type: artifact.review }), isLoose: true }),
    },
    {
      // A file's stem, or a task's folder.
      pattern: String.raw`(?=${pathCharacter}{0,80}(?:__|_${capital}+[\-_]\d|\d_))${pathCharacter}{1,240}${word}`,
      trigger: String.raw`__|_${capital}|\d_`,
      isWholeToken: true,
      read: (_, file) => ({ page: { kind: 'file', file } }),
    },
    {
      // `HL template`, `шаблон HL`
      pattern: `(?<=${words('template')} )(?:${types})(?!-)|(?:${types})(?= ${words('template')})`,
      read: (_, type) => ({
        page: {
          kind: 'file',
          file: `${spelt(type, vocabulary.types)}.md`,
          isStem: true,
          isTemplate: true,
        },
      }),
    },
    {
      pattern: String.raw`(?<master>${words('master')}[ \-])?(?:${type})`,
      trigger: words('master'),
      read({ master, number, iteration = number, type: written = artifact.research }) {
        const type = spelt(written, vocabulary.types)
        const isMaster = master ? true : undefined
        const page = inTask({
          type,
          isMaster,
          iteration: iteration ? Number(iteration) : undefined,
        })
        return { page, isLoose: type !== written || undefined }
      },
    },
    {
      pattern: String.raw`${words('iteration')}[ \-]?(?<round>\d{1,2})`,
      trigger: words('iteration'),
      read: ({ round }) => ({ page: inTask({ iteration: Number(round) }) }),
    },
    {
      pattern: String.raw`${words('revision')} ?(?<revision>\d{1,3})`,
      trigger: String.raw`${words('revision')} ?\d`,
      read: ({ revision }) => ({ page: inTask({ revision: Number(revision) + 1 }) }),
    },
    {
      pattern: String.raw`${words('phase')}[ \-]?(?<phase>${phase}|\d{1,2}(?!\.\d)|(?<=[a-z]-)[a-z]{1,2}\d?)`,
      trigger: words('phase'),
      read: ({ phase = '' }) => ({ page: inTask({ phase: phaseKey(phase) }) }),
    },
    {
      pattern: String.raw`${words('observation')} ?${sign}? ?(?<observation>\d{1,4})`,
      trigger: words('observation'),
      read: ({ observation }) => asId(`${idFamily.observation}${observation}`),
    },
    {
      pattern: String.raw`(?:${idFamily.candidate} ?${sign} ?|${words('candidate')} ${sign}? ?)(?<candidate>\d{1,4})`,
      trigger: words('candidate'),
      read: ({ candidate }) => asId(`${idFamily.candidate}${candidate}`),
    },
    {
      pattern: `(?:${kindWords}) (?:${words('item')} )?(?:${sign} ?)?${itemNumber}`,
      trigger: `${words(...itemKinds.map((kind) => kind.word))} (?:[\\d#№]|${words('item')})`,
      read(groups) {
        const itemKind = itemKinds.find(({ name }) => groups[name])?.name
        return { spot: { kind: 'item', item: groups.item ?? '', itemKind } }
      },
    },
    {
      // Only after a section: `§5 п. 2`.
      pattern: String.raw`(?<=§\d[\d.]{0,8},? )(?:${words('item')} ?(?:${sign} ?)?|${sign} ?)${itemNumber}`,
      trigger: String.raw`(?:${sign}|${words('item')})(?= ?[\d#№])`,
      read: ({ item = '' }) => ({ spot: { kind: 'item', item } }),
    },
    {
      pattern: String.raw`(?<foreign>${taskLikePattern})\/${phase}`,
      read: ({ foreign }) => ({ page: inTask({ task: foreign, isForeign: true }) }),
    },
    { pattern: idPattern, trigger: startOfId, read: (_, id) => asId(id) },
  ]
}
