// Every reason to leave a citation as text although it has a target. A wrong link is worse than
// none. docs/citations.md lists the ids, and test/guards.test.js has an example of each.
import {
  artifact,
  familyHomes,
  idFamily,
  nameOf,
  notesFolder,
  projectFamilies,
  tasksOf,
  tfwPath,
  words,
} from 'tfw-project/internal'
import { listed, symbolsOf } from '../definitions/symbols.ts'
import { descriptionsIn, pathsIn, sharesWord, tasksNamedIn } from '../definitions/wording.ts'
import { familyOfId, idKey, isDebt, looksForeign } from '../id.ts'
import { earlierStages } from '../resolve/bare-id.ts'
import { templateNamed } from '../resolve/file-name.ts'
import { matchesIn } from '../resolve/matches.ts'
import type { Link } from '../resolve/outcome.ts'
import { isLater } from '../resolve/ranks.ts'
import { nearestSaid, type Scope } from '../resolve/scope.ts'
import { findSpot } from '../resolve/spot.ts'
import { type Mention, taskIn } from '../scan/mention.ts'
import { hasSpot } from '../scan/phrase.ts'
import { meansTemplate } from './template.ts'

/** A mention in its block, before anything is looked up. */
export interface Wording {
  readonly text: string
  readonly mentions: readonly Mention[]
  readonly index: number
  readonly mention: Mention
}

/** A mention, and the link that it would get. */
export interface Target {
  readonly scope: Scope
  readonly mention: Mention
  readonly link: Link
}

export type Guard = { readonly id: string; readonly why: string } & (
  | { readonly kind: 'wording'; applies(wording: Wording): unknown }
  | { readonly kind: 'target'; applies(target: Target): unknown }
)

/** It names no task and no file, so what it means depends on where it stands. */
const isRelative = (mention: Mention): boolean =>
  (mention.kind === 'id' || mention.kind === 'artifact') && !taskIn(mention) && !isDebt(mention.id)

const bareId = (mention: Mention): string | undefined =>
  mention.kind === 'id' && !mention.phase && !mention.iteration ? mention.id : undefined

/** The name of a file, unless other words have said which one it is. */
const plainName = ({ scope, mention, link }: Target): string | undefined =>
  mention.kind === 'file' &&
  link.rule === 'named-file' &&
  !mention.isStem &&
  !(mention.isTemplate && templateNamed(scope, mention.file))
    ? mention.file
    : undefined

const labels = (scope: Scope, source: string, id: string): boolean => {
  const document = scope.read(source)
  return document !== undefined && symbolsOf(document).labels.has(idKey(id))
}

const typeOf = ({ project }: Scope, source: string): string | undefined =>
  tasksOf(project).bySource.get(source)?.file.type

const beforeTemplate = new RegExp(`^ ${words('template', 'instructions')}`)
const beforeLevel = new RegExp(`^ ${words('level')}`)
const heading = new RegExp(words('heading'), 'i')

export const guards: Guard[] = [
  {
    id: 'placeholder',
    why: 'it is a blank to fill in',
    kind: 'wording',
    applies: ({ text, mention }) =>
      text[mention.start - 1] === '{' && mention.id && isRelative(mention),
  },
  {
    id: 'template-word',
    why: 'the next word says that the template is meant',
    kind: 'wording',
    applies: ({ text, mention }) =>
      mention.kind === 'artifact' &&
      isRelative(mention) &&
      beforeTemplate.test(text.slice(mention.end, mention.end + 14)),
  },
  {
    id: 'heading-level',
    why: 'it is a level of heading',
    kind: 'wording',
    applies: ({ text, mention, mention: { start, end, id = '' } }) =>
      /^H[1-6]$/.test(id) &&
      isRelative(mention) &&
      (beforeLevel.test(text.slice(end, end + 10)) ||
        heading.test(text.slice(Math.max(0, start - 60), end + 60))),
  },
  {
    id: 'foreign-sentence',
    why: "the sentence is about another project's artifact",
    kind: 'wording',
    applies({ text, mentions, index, mention }) {
      const named = index > 0 && mentions.slice(Math.max(0, index - 8), index).findLast(taskIn)
      return (
        named &&
        named.kind === 'foreign' &&
        named.type &&
        isRelative(mention) &&
        mention.start - named.end < 160 &&
        /^:(?![\s\S]*[.;!?]\s)/.test(text.slice(named.end, mention.start))
      )
    },
  },
  {
    id: 'foreign-id',
    why: 'this task writes it as a task of another project',
    kind: 'target',
    applies({ scope, mention }) {
      const id = bareId(mention)
      return (
        looksForeign(id) &&
        nearestSaid(scope, (page) => tasksNamedIn(page).filter((each) => each === id)).length > 0
      )
    },
  },
  {
    id: 'foreign-row',
    why: 'it names a task of another project',
    kind: 'target',
    applies: ({ mention, link }) =>
      mention.kind === 'artifact' && !link.anchor && looksForeign(mention.id),
  },
  {
    id: 'label',
    why: 'it is a label on this page',
    kind: 'target',
    applies({ scope, mention }) {
      const id = bareId(mention)
      return (
        id && labels(scope, scope.source, id) && matchesIn(scope, [scope.source], id).length === 0
      )
    },
  },
  {
    id: 'research-label',
    why: 'it is a label in this research',
    kind: 'target',
    applies({ scope, mention, link }) {
      const id = bareId(mention)
      const earlier = id && link.rule !== 'own-page' ? earlierStages(scope) : []
      return id && !earlier.includes(link.source) && earlier.some((each) => labels(scope, each, id))
    },
  },
  {
    id: 'other-round',
    why: 'it may be a question of another round',
    kind: 'target',
    applies({ scope, mention, link }) {
      const id = bareId(mention)
      if (!id || familyOfId(id) !== idFamily.question || link.rule === 'own-page') return false
      const rounds = scope.task?.files.filter(({ type }) => type !== artifact.onboarding) ?? []
      return (
        typeOf(scope, link.source) !== artifact.onboarding &&
        rounds.some(({ source }) => matchesIn(scope, [source], listed + id).length > 0)
      )
    },
  },
  {
    id: 'row-or-principle',
    why: 'it may be a row or a listed principle',
    kind: 'target',
    applies({ scope, mention: { id = '' }, link }) {
      if (link.rule !== 'own-task' || familyOfId(id) !== idFamily.principle) return false
      const [row, principle] = [id, listed + id].map(
        (key) => matchesIn(scope, [link.source], key)[0]?.definition.line,
      )
      return row && principle && principle > row
    },
  },
  {
    id: 'later-quote',
    why: 'only a later artifact quotes it',
    kind: 'target',
    applies({ scope, mention: { id = '' }, link }) {
      if (link.rule !== 'own-task' || !projectFamilies.includes(familyOfId(id))) return false
      const type = typeOf(scope, link.source)
      return (
        type !== familyHomes[familyOfId(id)] &&
        isLater(type, scope.file?.type) &&
        matchesIn(scope, [link.source], id)[0]?.definition.kind !== 'row'
      )
    },
  },
  {
    id: 'other-meaning',
    why: "this task gives it another meaning than the project's",
    kind: 'target',
    applies({ scope, mention, link }) {
      const id = bareId(mention)
      if (!id || !scope.task || link.rule.startsWith('own-')) return false
      const descriptions = nearestSaid(scope, (page) => descriptionsIn(page, id))
      if (descriptions.length === 0) return false
      const line = matchesIn(scope, [link.source], id)[0]?.definition.line ?? 0
      const row = scope.read(link.source)?.text.split('\n', line)[line - 1] ?? ''
      const verdicts = descriptions.map((description) => sharesWord(description, row))
      return verdicts.includes(false) && !verdicts.includes(true)
    },
  },
  {
    id: 'formula',
    why: 'it is a formula, such as N-1, and no row',
    kind: 'target',
    applies: ({ mention, link }) =>
      link.rule === 'nearest-artifact' && !link.anchor && /^\p{Lu}-/u.test(mention.id ?? ''),
  },
  {
    id: 'later-artifact',
    why: 'that artifact came later and lacks it, so any artifact of its type may be meant',
    kind: 'target',
    applies: ({ scope, mention, link }) =>
      link.rule === 'nearest-artifact' &&
      !link.anchor &&
      hasSpot(mention) &&
      isLater(typeOf(scope, link.source), scope.file?.type),
  },
  {
    id: 'later-iteration',
    why: 'that iteration came after this one',
    kind: 'target',
    applies: ({ scope, mention }) =>
      mention.kind === 'artifact' &&
      !mention.task &&
      !hasSpot(mention) &&
      (mention.iteration ?? 0) > (scope.file?.iteration ?? Number.POSITIVE_INFINITY),
  },
  {
    id: 'template-section',
    why: 'this task changes the template, and may mean its section',
    kind: 'target',
    applies: ({ scope, mention, link }) =>
      mention.kind === 'artifact' && meansTemplate(scope, mention, Boolean(link.anchor)),
  },
  {
    id: 'framework-twin',
    why: "only the framework's page of that name has the section",
    kind: 'target',
    applies(target) {
      const { scope, mention, link } = target
      const { words: title = mention.section ? undefined : mention.title } = mention
      const hasSection = (path: string): boolean => {
        const document = scope.read(path)
        return Boolean(document && findSpot(document, { words: title }))
      }
      return (
        title &&
        plainName(target) === link.source &&
        hasSection(`${tfwPath.framework}/${link.source}`) &&
        !hasSection(link.source)
      )
    },
  },
  {
    id: 'later-review',
    why: 'the review came later, so it may be the template',
    kind: 'target',
    applies(target) {
      const { scope, link } = target
      const name = plainName(target)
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
    kind: 'target',
    applies(target) {
      const { scope } = target
      const { source } = target.link
      const name = plainName(target)
      if (name === source || name !== nameOf(source)) return false
      if (tasksOf(scope.project).bySource.has(source)) return false
      // The file that was meant may have been removed since, leaving only its namesake.
      const top = source.slice(0, source.indexOf('/') + 1)
      return nearestSaid(scope, (page) =>
        pathsIn(page, name).filter((path) => path.startsWith(top)),
      ).some((path) => path !== source)
    },
  },
]
