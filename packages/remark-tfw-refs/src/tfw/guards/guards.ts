// Every reason to leave a citation as text although it may have a target. A wrong link is worse
// than none. docs/citations.md lists the ids, and test/guards.test.js has an example of each.

import { textReader } from 'tfw-project/markdown'
import { folderOf, nameOf } from 'tfw-project/paths'
import {
  artifact,
  hyphenatedFamilies,
  idFamily,
  itemKinds,
  notesFolder,
  tasksOf,
  tfwPath,
} from 'tfw-project/tfw'
import { hasWord, words } from 'tfw-project/words'
import { listed } from '../../definitions/entry.ts'
import { indexOf } from '../../definitions/file-index.ts'
import { holds, pathsIn, sharesWord } from '../../definitions/wording.ts'
import { familyOfId, idKey } from '../../id.ts'
import { inCode, type Mention } from '../../scan/mention.ts'
import {
  type Passage,
  passagesBeside,
  pointsHere,
  sentenceAround,
  sight,
} from '../../scan/passage.ts'
import type { Guard, Proposal, Wording } from '../../scope/guard.ts'
import { matchesIn } from '../../scope/matches.ts'
import type { Scope } from '../../scope/scope.ts'
import { textUnder } from '../../scope/sections.ts'
import { findSpot } from '../../scope/spot.ts'
import { templateNamed } from '../file-name.ts'
import { isDebt, looksLikeTask, taskInPath } from '../id.ts'
import { knowledgeOf } from '../knowledge.ts'
import { hasFamily, nearestSaid } from '../place.ts'
import { earlierStages, isLater } from '../ranks.ts'
import { findTask } from '../tasks.ts'
import { knowsOtherNumbers } from './renumbered.ts'
import {
  isBesideTemplate,
  meansTemplate,
  plansOf,
  speaksOfFramework,
  worksOnFramework,
} from './template.ts'

/** The prefixes of the ids that a page writes as tasks are: the `VLM` of `VLM-3`. */
const prefixesIn = textReader('prefixes', ({ text }): readonly string[] => [
  ...new Set(text.match(/(?<![\w-])[A-Z]{2,10}(?=-\d)/g)),
])

const before = ({ passage, mention: { start } }: Wording): string =>
  passage.text.slice(Math.max(0, start - 40), start)

const after = ({ passage, mention: { end } }: Wording): string => passage.text.slice(end, end + 40)

/** The mentions before it in its passage. */
const earlier = ({ mentions, index }: Wording): readonly Mention[] =>
  mentions.slice(Math.max(0, index - sight), index)

const atomsIn = (passages: readonly Passage[]): Mention[] =>
  passages.flatMap(({ atoms }) => atoms.slice(-sight))

/** An id that was looked for by nearness. Debt and records are the whole project's. */
const bareId = ({ mention: { page, spot }, link }: Proposal): string | undefined =>
  page.phase || page.iteration || link.rule === 'record' || isDebt(spot?.id) ? undefined : spot?.id

/** `Step 3`, `Rule 2` */
const isOfAnyPage = ({ spot }: Mention): boolean =>
  itemKinds.some(({ name, needsName }) => needsName && name === spot?.itemKind)

const isLowPrinciple = ({ spot }: Mention): boolean =>
  spot?.id !== undefined && /^\D[0-7]$/.test(spot.id) && familyOfId(spot.id) === idFamily.principle

/** The name of a file, unless other words have said which one it is. */
const plainName = ({ scope, mention, link }: Proposal): string | undefined =>
  mention.page.kind === 'file' &&
  link.rule === 'named-file' &&
  !(mention.page.isTemplate && templateNamed(scope, mention.page.file))
    ? mention.page.file
    : undefined

const labels = (scope: Scope, source: string, id: string): boolean => {
  const document = scope.read(source)
  return document !== undefined && indexOf(document).labels.has(idKey(id))
}

const typeOf = ({ project }: Scope, source: string): string | undefined =>
  tasksOf(project).places.get(source)?.file.type

const pattern = (source: string): RegExp => new RegExp(source, 'u')
const word = (...kinds: Parameters<typeof words>): string =>
  String.raw`(?<!\p{L})${words(...kinds)}(?!\p{L})`

const exampleLast = pattern(String.raw`${word('example')}[\s,:\uFFFC]*$`)
const inQuotes = /(?:(?:^|[\s(])"|[«“])[^"»”]*$/
const levelNext = pattern(String.raw`^(?:[/,] ?H\d)* ${word('level')}`)
const levelLast = pattern(String.raw`${word('level')} (?:H\d[/,] ?)*$`)
const faultNext = pattern(String.raw`^(?:[/,] ?P\d)*\)?[ -]${word('fault', 'severity')}`)
const severityLast = pattern(
  String.raw`${word('severity')}[:=]? \(?(?:P\d[/,] ?)*$|${word('fault')} \($`,
)
const severity = hasWord('severity')
const citationsHeading = hasWord('citationsHeading')
const lastWord = /(?<![\p{L}\p{N}])\p{L}+(?= $)/u
const leadIn = pattern(`^${words('leadIn', 'see', 'from', 'in', 'and', 'to', 'article')}$`)
const outsideWork = pattern(String.raw`${word('outsideWork')}|(?<![\p{L}-])\p{Lu}{2,}[ -]?\d{3,}`)
/** A name in capitals or in code, or one with a capital in the middle of a sentence. */
const nameLast = /(?:\p{Lu}{2,}[\d.]*|[\p{Ll},] \p{Lu}\p{Ll}+|\uFFFC) $/u
const ownerNext = pattern(String.raw`^ of (?:${words('article')} )?\p{Lu}`)

const headingWord = pattern(word('headingWord'))
const hypothesisWord = pattern(word('hypothesis'))
/** Capitals and a number, such as `RF-11A`. */
const codeLast = /\p{Lu}{2,}-?\d\w* $/u

/** A page with hypotheses of its own may well have one about headings. */
const isAboutHeadings = ({ scope, passage: { text }, mention: { spot } }: Wording): boolean =>
  headingWord.test(text) &&
  !hypothesisWord.test(text) &&
  matchesIn(scope, [scope.source], spot?.id ?? '').length === 0

/** The phase of the last review beside a folder of review notes, where several phases share it. */
function lastReviewed({ task }: Scope, notes: string): string | undefined {
  if (nameOf(folderOf(notes)).toLowerCase() !== notesFolder.review) return undefined
  const phases = task?.files.flatMap(({ type, phase, source }) =>
    type === artifact.review && folderOf(source) === folderOf(folderOf(notes)) ? (phase ?? []) : [],
  )
  return new Set(phases).size > 1 ? phases?.sort().at(-1) : undefined
}

export const guards: Guard[] = [
  {
    id: 'unqualified',
    why: 'it names no task or file, and `qualified` is on',
    on: 'wording',
    kinds: ['id', 'section', 'item'],
    applies: ({ scope: { options, project }, mention: { spot } }) =>
      options.qualified &&
      !(spot?.id && (isDebt(spot.id) || knowledgeOf(project).records.has(idKey(spot.id)))),
  },
  {
    id: 'placeholder',
    why: 'it is a blank to fill in',
    kinds: ['id', 'artifact'],
    on: 'wording',
    applies: (at) =>
      before(at).endsWith('{') &&
      at.mention.spot?.id &&
      !at.mention.page.task &&
      !isDebt(at.mention.spot?.id),
  },
  {
    id: 'example',
    why: 'it is quoted as an example of how to write a citation',
    kinds: ['id', 'artifact', 'section', 'item'],
    on: 'wording',
    applies: ({ passage, mention }) =>
      (mention.isCode || mention.inferredBy === inCode) &&
      mention.isLoose &&
      exampleLast.test(passage.text.slice(Math.max(0, mention.start - 120), mention.start)),
  },
  {
    id: 'quoted',
    why: "it is in quotation marks, or spelt as a folder, so it may not be this task's",
    kinds: ['phase', 'section', 'artifact'],
    on: 'place',
    applies({ scope, passage: { text }, mention: { kind, page, spot, start, end }, link }) {
      if (kind === 'phase' && !text.slice(start, end).includes(' ')) return true
      if (page.task || (page.phase && spot) || spot?.id || !typeOf(scope, link.source)) return false
      const lead = text.slice(Math.max(0, start - 200), start)
      return kind === 'phase'
        ? /["«“]$/.test(lead) && /["»”]/.test(text[end] ?? '')
        : inQuotes.test(lead)
    },
  },
  {
    id: 'template-word',
    why: 'the words beside it say that a template is meant',
    kinds: ['artifact', 'section'],
    on: 'place',
    applies: ({ scope, mention, link, passage }) =>
      !mention.page.task && isBesideTemplate(scope, passage, mention, typeOf(scope, link.source)),
  },
  {
    id: 'heading-level',
    why: 'it is a level of heading',
    kinds: ['id'],
    on: 'wording',
    applies: (at) =>
      /^H[1-6]$/.test(at.mention.spot?.id ?? '') &&
      (levelNext.test(after(at)) || levelLast.test(before(at)) || isAboutHeadings(at)),
  },
  {
    id: 'severity',
    why: 'it is a severity',
    kinds: ['id', 'artifact'],
    on: 'wording',
    applies: (at) =>
      isLowPrinciple(at.mention) &&
      (faultNext.test(after(at)) ||
        severityLast.test(before(at)) ||
        severity.test(at.passage.header) ||
        (before(at).endsWith('[') && after(at).startsWith(']'))),
  },
  {
    id: 'source-priority',
    why: "it is a source's priority in a table of knowledge citations",
    kinds: ['id', 'file', 'artifact'],
    on: 'wording',
    applies: (at) =>
      !at.mention.split &&
      isLowPrinciple(at.mention) &&
      citationsHeading.test(at.passage.heading) &&
      // `HL P2, P3` names its page.
      !(at.mention.inherited === 'binding' && earlier(at).some(({ split }) => split)),
  },
  {
    id: 'unread-word',
    why: 'the word before the task may name another artifact than its plan',
    kinds: ['task'],
    on: 'wording',
    applies(at) {
      const { spot, split } = at.mention
      const last = split && (spot?.section ?? spot?.words) && lastWord.exec(before(at))?.[0]
      return last && !leadIn.test(last)
    },
  },
  {
    id: 'outside-work',
    why: 'something that is no page is named beside it',
    kinds: ['section', 'item'],
    on: 'wording',
    applies(at) {
      const { passage, mention } = at
      if (mention.kind === 'item')
        return codeLast.test(before(at)) && earlier(at).at(-1)?.end !== mention.start - 1
      const { start, end } = sentenceAround(passage.text, mention)
      const named = earlier(at).findLast(({ kind }) => !/^(?:id|section)$/.test(kind))
      const from = Math.max(start, named?.end ?? 0)
      // A list's members are all of the work that is named before the first.
      const lead = passage.text.slice(from, mention.start).replace(/§.*/s, '')
      return (
        outsideWork.test(passage.text.slice(from, Math.min(end, mention.end + 30))) ||
        nameLast.test(lead) ||
        ownerNext.test(after(at))
      )
    },
  },
  {
    id: 'other-task',
    why: 'another task is named before it, and may be the one that has it',
    kinds: ['phase', 'item', 'artifact', 'id'],
    on: 'wording',
    applies(at) {
      const { scope, passage, mention } = at
      if (mention.page.task) return false
      // Ids are too common to doubt beside a mere task, so it takes `VLM-3 RES` with no row of its own.
      if (mention.kind === 'id')
        return (
          !isDebt(mention.spot?.id) &&
          earlier(at).some(({ page, spot }) => page.isForeign && page.type && !spot)
        )
      const atoms = [...earlier(at), ...atomsIn(passagesBeside(passage, 'before'))]
      const isForeign = ({ page, spot }: Mention): boolean => {
        const inPath = page.file && taskInPath(page.file)
        if (inPath) return !findTask(scope.project, inPath)
        return page.isForeign || (looksLikeTask(spot?.id) && !hasFamily(scope, spot.id))
      }
      const isOther = ({ page: { task } }: Mention): boolean =>
        task !== undefined && findTask(scope.project, task) !== scope.task
      return (
        [...atoms, ...atomsIn(passage.above)].some(isForeign) ||
        (mention.kind !== 'artifact' && atoms.some(isOther))
      )
    },
  },
  {
    id: 'foreign-prefix',
    why: "the word before it is the prefix of another project's tasks",
    kinds: ['artifact', 'phase'],
    on: 'wording',
    applies(at) {
      const { scope, mention } = at
      const prefix =
        !mention.page.task && /(?<![\p{L}\p{N}-])[A-Z]{2,10}(?= $)/u.exec(before(at))?.[0]
      return (
        prefix &&
        prefix !== scope.task?.prefix &&
        looksLikeTask(`${prefix}-1`) &&
        nearestSaid(scope, (page) => prefixesIn(page).filter((each) => each === prefix)).length >
          0 &&
        !hasFamily(scope, `${prefix}-1`)
      )
    },
  },
  {
    id: 'foreign-row',
    why: 'the project has no ids like the one after the type',
    kinds: ['artifact'],
    on: 'target',
    applies: ({ scope, mention: { spot }, link }) =>
      !link.anchor &&
      spot?.id?.includes('-') &&
      !hyphenatedFamilies.includes(familyOfId(spot.id)) &&
      !hasFamily(scope, spot.id),
  },
  {
    id: 'label',
    why: 'it is a label on this page, or in an earlier stage of this research',
    kinds: ['id'],
    on: 'target',
    applies(proposal) {
      const { scope, link } = proposal
      const id = link.rule !== 'own-page' && bareId(proposal)
      const stages = id ? earlierStages(scope) : []
      const pages = [scope.source, ...(stages.includes(link.source) ? [] : stages)]
      return id && pages.some((source) => labels(scope, source, id))
    },
  },
  {
    id: 'other-round',
    why: 'it may be a question of another round',
    kinds: ['id'],
    on: 'target',
    applies(proposal) {
      const { scope, link } = proposal
      const id = bareId(proposal)
      if (!id || familyOfId(id) !== idFamily.question || link.rule === 'own-page') return false
      const rounds = scope.task?.files.filter(({ type }) => type !== artifact.onboarding) ?? []
      return (
        typeOf(scope, link.source) !== artifact.onboarding &&
        rounds.some(({ source }) => matchesIn(scope, [source], listed + id).length > 0)
      )
    },
  },
  {
    id: 'other-meaning',
    why: "this task lists it with another meaning than the project's",
    kinds: ['id'],
    on: 'target',
    applies(proposal) {
      const { scope, link } = proposal
      const id = bareId(proposal)
      if (!id || !scope.task || link.rule.startsWith('own-')) return false
      const descriptions = nearestSaid(scope, (page) =>
        holds(page, id) ? [indexOf(page).descriptions.get(idKey(id)) ?? []].flat() : [],
      )
      if (descriptions.length === 0) return false
      const line = matchesIn(scope, [link.source], id)[0]?.definition.line ?? 0
      const document = scope.read(link.source)
      const row = document && line ? textUnder(document, { line, endLine: line }) : ''
      const verdicts = descriptions.map((description) => sharesWord(description, row))
      return verdicts.includes(false) && !verdicts.includes(true)
    },
  },
  {
    id: 'shared-notes',
    why: 'several phases share these review notes, and each review writes over the last',
    kinds: ['file', 'stage', 'artifact'],
    on: 'target',
    applies({ scope, mention: { kind, page, spot }, link }) {
      if (!spot || page.task || page.phase) return false
      // From the notes to an artifact, or from an artifact to the notes.
      const [notes, other] =
        kind === 'artifact' ? [scope.source, link.source] : [link.source, scope.source]
      const last = lastReviewed(scope, notes)
      const file = last ? scope.task?.files.find(({ source }) => source === other) : undefined
      return file?.type && file.phase && file.phase !== last
    },
  },
  {
    id: 'renumbered',
    why: "this page or its task's plan knows that page's parts by other numbers",
    kinds: ['section', 'item', 'file'],
    on: 'place',
    applies({ scope, mention: { spot, split, isCode }, link }) {
      if (split || isCode || link.rule !== 'named-file' || typeOf(scope, link.source)) return false
      // A title of several words has been followed already.
      const isNumber = spot?.item ?? (spot?.kind === 'section' && !spot.title?.includes(' '))
      const target = isNumber && scope.read(link.source)
      const pages = target ? [scope.read(scope.source), ...plansOf(scope)] : []
      return pages.some((page) => page && target && knowsOtherNumbers(page, target, spot?.section))
    },
  },
  {
    id: 'template-section',
    why: 'this task changes the template, and may mean its section',
    kinds: ['artifact'],
    on: 'target',
    applies: ({ scope, mention, link }) => meansTemplate(scope, mention, link),
  },
  {
    id: 'later-artifact',
    why: 'that artifact came later and lacks it, so any artifact of its type may be meant',
    kinds: ['artifact'],
    isFor: speaksOfFramework,
    on: 'target',
    applies: ({ scope, mention, link }) =>
      link.rule === 'nearest-artifact' &&
      !link.anchor &&
      mention.spot &&
      isLater(typeOf(scope, link.source), scope.file?.type),
  },
  {
    id: 'framework-section',
    why: "this task changes the framework's pages, and may mean a section of one",
    kinds: ['section', 'item'],
    isFor: speaksOfFramework,
    on: 'place',
    applies: ({ scope, mention, link, passage }) =>
      (link.rule === 'own-page' || link.foundBy === 'here') &&
      (mention.kind === 'section' || isOfAnyPage(mention)) &&
      !pointsHere(passage.text, mention) &&
      worksOnFramework(scope),
  },
  {
    id: 'framework-twin',
    why: "only the framework's page of that name has the section",
    kinds: ['file'],
    isFor: speaksOfFramework,
    on: 'target',
    applies(proposal) {
      const { scope, mention, link } = proposal
      const title = mention.spot?.words ?? mention.page.nextWord
      const hasSection = (path: string): boolean => {
        const document = scope.read(path)
        return Boolean(document && findSpot(document, { kind: 'words', words: title ?? '' }))
      }
      return (
        title &&
        plainName(proposal) === link.source &&
        hasSection(`${tfwPath.framework}/${link.source}`) &&
        !hasSection(link.source)
      )
    },
  },
  {
    id: 'later-review',
    why: 'the review came later, so it may be the template',
    kinds: ['file'],
    isFor: speaksOfFramework,
    on: 'target',
    applies(proposal) {
      const { scope, link } = proposal
      const name = plainName(proposal)
      return (
        name &&
        name !== link.source &&
        link.source.startsWith(`${scope.task?.folder}/`) &&
        link.source.toLowerCase().includes(`/${notesFolder.review}/`) &&
        isLater(artifact.review, scope.file?.type) &&
        templateNamed(scope, name)
      )
    },
  },
  {
    id: 'other-path',
    why: 'this page or its task names a file of that name in another folder',
    kinds: ['file'],
    isFor: speaksOfFramework,
    on: 'target',
    applies(proposal) {
      const { scope } = proposal
      const { source } = proposal.link
      const name = plainName(proposal)
      if (name === source || name !== nameOf(source)) return false
      if (tasksOf(scope.project).places.has(source)) return false
      // The file that was meant may have been removed since, leaving only its namesake.
      const top = source.slice(0, source.indexOf('/') + 1)
      return nearestSaid(scope, (page) =>
        pathsIn(page, name).filter((path) => path.startsWith(top)),
      ).some((path) => path !== source)
    },
  },
]
