import type { Document, Project } from 'tfw-project'
import { familyOf, nameOf, pathAcross, taskIdOf, tasksOf } from 'tfw-project/internal'
import { summaryOf } from '../definitions.ts'
import { familyOfId, idKey } from '../id.ts'
import type { Options } from '../options.ts'
import { hasName, hasSpot, type Mention, mentionAt, nameIn } from '../scan/mention.ts'
import { resolveArtifact } from './artifact.ts'
import { resolveBare, resolveInPart } from './bare-id.ts'
import { resolveDebt } from './debt.ts'
import { doubtAbout, filesNamed, type Namesakes } from './file-name.ts'
import { knowledgeOf } from './knowledge.ts'
import { leave, listOf, type Outcome } from './outcome.ts'
import { type Scope, scopeOf } from './scope.ts'
import { findRenumbered, findSpot } from './spot.ts'
import { findTask, isSubtask, resolveOnBoard, resolveTask } from './task.ts'
import { templateNamed } from './template.ts'

export interface Resolved {
  readonly start: number
  readonly end: number
  readonly outcome: Outcome
}

/** Adds what a mention comes to: one citation, or two where it splits. */
export type Resolver = (mention: Mention, into: Resolved[]) => void

/** Resolves the citations of one page. `own` is that page as the pipeline has it. */
export function createResolver(
  project: Project,
  source: string,
  options: Options,
  own?: Document,
): Resolver {
  const scope = scopeOf(project, source, options, own)
  const known = new Map<string, Outcome>()

  function outcomeOf(mention: Mention): Outcome {
    const key = keyOf(mention)
    const outcome = known.get(key) ?? resolve(scope, mention, options)
    known.set(key, outcome)
    return outcome
  }

  return (mention, into) => {
    const { start, end, seam, id } = mention
    if (!id || !hasName(mention) || !standsAlone(scope, mention, options)) {
      const outcome = outcomeOf(mention)
      // The neighbour that lent the name has the warning already.
      const isEcho = mention.borrowed === 'soft' && outcome.kind === 'unresolved'
      into.push({
        start,
        end,
        outcome: isEcho ? leave('the name beside it is unresolved') : outcome,
      })
      return
    }
    // The name beside the id is only what the sentence is about, as in `plan.md D10`.
    if (seam && !mention.isStem && (mention.file ?? mention.task)) {
      into.push({ start, end: seam[0], outcome: outcomeOf(mentionAt(start, end, nameIn(mention))) })
    }
    into.push({ start: seam?.[1] ?? start, end, outcome: outcomeOf(mentionAt(start, end, { id })) })
  }
}

function keyOf(each: Mention): string {
  // Most are a lone id or a lone file name.
  if (each.id && !hasName(each) && !each.iteration && !each.phase) return each.id
  if (each.file && !hasSpot(each)) return `file ${each.file} ${each.isTemplate} ${each.sequel}`
  const name = `${each.task} ${each.phase} ${each.type} ${each.iteration} ${each.revision} ${each.file}`
  return `${name} ${each.isTemplate} ${each.section} ${each.sequel} ${each.words} ${each.id} ${each.external} ${each.borrowed} ${each.isMaster} ${each.isForeign} ${each.isCode} ${each.isShort}`
}

/** Whether an id is to be resolved without the name that stands beside it. */
function standsAlone(scope: Scope, mention: Mention, options: Options): boolean {
  const { id = '', file, borrowed } = mention
  const family = familyOfId(id)
  if (mention.isForeign) return false
  if (options.ignore?.some((each) => familyOfId(`${each}0`) === family)) return true
  if (family === 'TD' || knowledgeOf(scope.project).records.has(idKey(id))) {
    // Project-wide, unless the citation names a page that has the row.
    const named = !borrowed && (mention.type || file) ? resolve(scope, mention, options) : undefined
    const document = named?.kind === 'link' ? scope.read(named.source) : undefined
    const isRegistry = knowledgeOf(scope.project).registries.includes(document?.path ?? '')
    return isRegistry || !(document && summaryOf(document).definitions.has(idKey(id)))
  }
  if (borrowed === 'soft') {
    const outcome = resolve(scope, mention, options)
    // `F20 (philosophy.md)` is never another topic's F20.
    const isTopic =
      file &&
      family === 'F' &&
      filesNamed(scope, file, mention.isStem).shared.some((each) =>
        knowledgeOf(scope.project).topics.includes(each),
      )
    return !isTopic && (outcome.kind !== 'link' || !outcome.anchor)
  }
  if (!file || family === 'Q') return false
  const { all } = filesNamed(scope, file, mention.isStem)
  const documents = all.length > 40 ? [] : all.flatMap((source) => scope.read(source) ?? [])
  return (
    (documents.length > 0 || Boolean(mention.isStem)) &&
    !mention.section &&
    !documents.some(
      (document) =>
        summaryOf(document).families.has(family) || summaryOf(document).labels.has(idKey(id)),
    )
  )
}

function resolve(scope: Scope, mention: Mention, options: Options): Outcome {
  const { external, task, file, type, id = '' } = mention
  if (external) {
    const [, prefix = '', number = ''] = /^(.*)-(\d+)$/.exec(external) ?? []
    const url = options.external?.[prefix] ?? ''
    const template = /\{(?:id|number)\}/.test(url) ? url : `${url}{id}`
    return {
      kind: 'external',
      url: template.replaceAll('{id}', encodeURIComponent(external)).replaceAll('{number}', number),
    }
  }
  if (mention.isForeign) return leave('it names a task of another project')
  if (task) return inNamedTask(scope, mention, options)
  if (file) return inNamedFile(scope, mention, options)
  if (type)
    return scope.task
      ? resolveArtifact(scope, scope.task, mention)
      : leave('this page is in no task')
  if (options.ignore?.some((each) => familyOfId(`${each}0`) === familyOfId(id)))
    return leave('its family is left alone')
  const record = knowledgeOf(scope.project).records.get(idKey(id))
  if (record && scope.includes(record.source))
    return { kind: 'link', source: record.source, rule: 'record' }
  if (id.startsWith('TD-')) return resolveDebt(scope, id)
  return (mention.iteration ?? mention.phase)
    ? resolveInPart(scope, mention)
    : resolveBare(scope, id)
}

function inNamedTask(scope: Scope, mention: Mention, options: Options): Outcome {
  const id = mention.task ?? ''
  for (const project of new Set([
    scope.project,
    ...familyOf(scope.project).members.map((member) => member.project),
  ])) {
    const task = findTask(project, id)
    const inner = project === scope.project ? scope : scopeOf(project, '', options)
    // A sub-task's number stands for its phase, so its files name none.
    const isWhole = task && isSubtask(project, task) && !task.files.some(({ phase }) => phase)
    const named = isWhole ? { ...mention, phase: undefined } : mention
    const outcome = !task
      ? resolveOnBoard(inner, mention)
      : mention.type
        ? resolveArtifact(inner, task, named)
        : resolveTask(inner, task, named)
    if (outcome.kind === 'link')
      return { ...outcome, source: pathAcross(scope.project, project, outcome.source) }
    if (task) return outcome
  }
  // A dated name may be a journal entry's, or another project's.
  const prefix = /^\p{Lu}+(?=_\d{8})/u.exec(id)?.[0]
  const isOurs =
    taskIdOf(id).prefix ||
    (prefix
      ? prefix === scope.project.config.prefix ||
        tasksOf(scope.project).all.some((task) => task.id.startsWith(`${prefix}_`))
      : mention.type)
  const onBoard = resolveOnBoard(scope, mention)
  return isOurs && !mention.isCode && !mention.isShort
    ? onBoard
    : inNamedFile(scope, { ...mention, task: undefined, file: id }, options, false)
}

function inNamedFile(scope: Scope, mention: Mention, options: Options, mayBeTask = true): Outcome {
  const { file = '', isStem } = mention
  const template = mention.isTemplate && templateNamed(scope, file)
  const { all, shared, near }: Namesakes = template
    ? { all: [template], shared: [template], near: () => [] }
    : filesNamed(scope, file, isStem)
  if (all.length === 0)
    return (mayBeTask && asTaskName(scope, mention, options)) || leave('no page has that name')
  if (all.length > 1 && !hasSpot(mention) && !isOwnName(file))
    return leave(`it may be any of ${all.length} files`)
  const spotIn = (source: string) => {
    const document = hasSpot(mention) ? scope.read(source) : undefined
    return document && findSpot(document, mention)
  }
  const nearest = (): readonly string[] => {
    for (const group of near()) {
      const fitting = hasSpot(mention) ? group.filter(spotIn) : group
      if (fitting.length > 0) return fitting
    }
    return hasSpot(mention) && shared.length === 1 ? shared.filter(spotIn) : all
  }
  const [source, second] = all.length === 1 ? all : nearest()
  if (!source || second) return leave(`it may be ${listOf(all)}`)
  if (!scope.includes(source)) return leave('that file is not published')
  const doubt = template || isStem ? undefined : doubtAbout(scope, mention, source)
  if (doubt) return leave(doubt)
  // Unlike a task's artifacts, the project's pages go on changing after they are cited.
  const document =
    mention.section && !tasksOf(scope.project).bySource.has(source) && scope.read(source)
  const spot = document ? findRenumbered(document, mention) : spotIn(source)
  if (!spot && (mention.borrowed || isStem)) return leave(`\`${source}\` lacks it`)
  return { kind: 'link', source, rule: 'named-file', ...spot }
}

/** Of several namesakes, only a spot or such a name tells which one is meant. */
function isOwnName(file: string): boolean {
  return file.includes('__') || /^(?:\.\/)?status\.md$/i.test(file)
}

/** A task's folder, or a stem such as `RF_TFW-4.A` that no file starts with. */
function asTaskName(scope: Scope, mention: Mention, options: Options): Outcome | undefined {
  const written = (mention.file ?? '').replace(/\/$/, '')
  if (!/\d/.test(written)) return undefined
  const named = findTask(scope.project, taskIdOf(nameOf(written)).id)
  const inFolder = named && `/${named.folder}`.endsWith(`/${written}`)
  const [, type, id = '', phase] =
    /^(\p{Lu}+)[-_]{1,2}(.+?)(?:\.(\p{Lu}\d?))?$/u.exec(written) ?? []
  const task = inFolder ? named : findTask(scope.project, id)
  const outcome =
    task &&
    inNamedTask(
      scope,
      { ...mention, file: undefined, task: task.id, ...(!inFolder && { type, phase }) },
      options,
    )
  return outcome?.kind === 'link' && !outcome.warning ? outcome : undefined
}
