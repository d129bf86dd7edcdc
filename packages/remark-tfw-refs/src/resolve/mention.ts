// One mention to its outcome, by its kind. Whatever link is found goes past the guards.
import type { Task } from 'tfw-project'
import { inLatin, nameOf, pathAcross, phaseKey, taskIdOf, tasksOf } from 'tfw-project/internal'
import { knowledgeOf } from '../definitions/knowledge.ts'
import { findTask, isSubtask } from '../definitions/tasks.ts'
import { guardTarget } from '../guards/apply.ts'
import { familyOfId, idKey, isDebt, numberOfId } from '../id.ts'
import {
  type ArtifactMention,
  amended,
  type FileMention,
  type IdMention,
  type Mention,
  type NumberedMention,
  type PhaseMention,
  partOf,
  type StageMention,
  type TaskMention,
} from '../scan/mention.ts'
import { phaseHeading, resolveArtifact } from './artifact.ts'
import { resolveBeyondPage, resolveInPart } from './bare-id.ts'
import { resolveDebt } from './debt.ts'
import { resolveFile } from './file.ts'
import { resolveItem } from './item.ts'
import { linkTo, matchesIn } from './matches.ts'
import { resolveNumbered } from './numbered.ts'
import { leave, type Outcome } from './outcome.ts'
import { type Scope, scopeOf } from './scope.ts'
import { kindOfId } from './spot.ts'
import { resolveStage } from './stage.ts'
import { resolveOnBoard, resolveTask } from './task.ts'

const noFile = leave('no-file', 'no page has that name')
const noTask = leave('no-task', 'this page is in no task')

export function resolveMention(scope: Scope, mention: Mention): Outcome {
  const outcome =
    mention.kind === 'id'
      ? resolveId(scope, mention)
      : guardTarget(scope, mention, byKind(scope, mention))
  if (!mention.isLoose && !mention.item) return outcome
  if (outcome.kind === 'unresolved') return leave('unresolved-name', 'what it names does not exist')
  return outcome.kind === 'link' && outcome.warning
    ? { ...outcome, warning: { ...outcome.warning, isNote: true } }
    : outcome
}

function byKind(scope: Scope, mention: Exclude<Mention, IdMention>): Outcome {
  const { task } = scope
  switch (mention.kind) {
    case 'external':
      return { kind: 'external', url: externalUrl(scope, mention.external) }
    case 'foreign':
      return leave('other-project', 'it names a task of another project')
    case 'numbered':
      return inFileFamily(scope, mention)
    case 'task':
      return inNamedTask(scope, mention)
    case 'artifact':
      if (mention.task) return inNamedTask(scope, mention)
      return task ? resolveArtifact(scope, task, mention) : noTask
    case 'stage':
      if (mention.task) return inNamedTask(scope, mention)
      return task ? resolveStage(scope, task, mention) : noTask
    case 'file':
      return resolveFile(scope, mention) ?? asTaskName(scope, mention) ?? noFile
    case 'item':
      return resolveItem(scope, task, mention)
    case 'phase':
      return inOtherPhase(scope, mention)
    // By themselves, these name no page.
    case 'section':
    case 'word':
      return noFile
  }
}

function externalUrl({ options }: Scope, id: string): string {
  const [, prefix = '', number = ''] = /^(.*)-(\d+)$/.exec(id) ?? []
  const url = options.external?.[prefix] ?? ''
  const template = /\{(?:id|number)\}/.test(url) ? url : `${url}{id}`
  return template.replaceAll('{id}', encodeURIComponent(id)).replaceAll('{number}', number)
}

/** A number with no file here may be published outside. */
function inFileFamily(scope: Scope, mention: NumberedMention): Outcome {
  const outcome = resolveNumbered(scope, mention)
  const isOutside =
    outcome.kind === 'text' &&
    !mention.inherited &&
    scope.options.external?.[familyOfId(mention.numbered)]
  return isOutside ? { kind: 'external', url: externalUrl(scope, mention.numbered) } : outcome
}

export function isIgnored({ options }: Scope, id: string): boolean {
  return options.ignore?.some((each) => familyOfId(`${each}0`) === familyOfId(id)) ?? false
}

/** As written, else in Latin letters, else as the number of an item. */
function resolveId(scope: Scope, mention: IdMention): Outcome {
  const { id } = mention
  const outcome = resolveWrittenId(scope, mention)
  if (outcome.kind !== 'text' || outcome.guard !== 'undefined-id') return outcome
  const latin = inLatin(id)
  if (latin !== id && /^[ -~]+$/.test(latin))
    return resolveMention(scope, { ...mention, id: latin, isLoose: true })
  const itemKind = kindOfId(id)
  const item = String(numberOfId(id))
  return itemKind
    ? resolveMention(scope, amended(mention, { id: undefined, item, itemKind }))
    : outcome
}

function resolveWrittenId(scope: Scope, mention: IdMention): Outcome {
  const { id } = mention
  const guarded = (outcome: Outcome): Outcome => guardTarget(scope, mention, outcome)
  if (isIgnored(scope, id)) return leave('ignored-family', 'its family is left alone')
  const record = knowledgeOf(scope.project).records.get(idKey(id))
  if (record && scope.includes(record.source))
    return { kind: 'link', source: record.source, rule: 'record' }
  if (isDebt(id)) return resolveDebt(scope, id)
  if (mention.iteration ?? mention.phase) {
    const outcome = resolveInPart(scope, mention)
    return outcome ? guarded(outcome) : resolveMention(scope, partOf(mention, 'id'))
  }
  const [own] = matchesIn(scope, [scope.source], id)
  if (own && !own.definition.isRemark) return guarded(linkTo(own, 'own-page'))
  const outer = guarded(resolveBeyondPage(scope, id))
  return own && outer.kind !== 'link' ? guarded(linkTo(own, 'own-page')) : outer
}

function inOtherPhase(scope: Scope, mention: PhaseMention): Outcome {
  const { task, file } = scope
  const { phase } = mention
  if (!task) return noTask
  if (phase === file?.phase) return leave('no-phase', "it is this page's own phase")
  if (task.files.some((each) => each.phase === phase && scope.includes(each.source))) {
    const outcome = resolveTask(scope, task, { ...mention, kind: 'task', task: task.id })
    return outcome.kind === 'link' ? { ...outcome, rule: 'own-task' } : outcome
  }
  // "Phase 3" is usually a step of a workflow.
  const planned = file?.phase && !/^\d/.test(phase) && phaseHeading(scope, task, phase)
  return planned
    ? { kind: 'link', ...planned, rule: 'own-task' }
    : leave('no-phase', 'this task has no pages of that phase')
}

function inNamedTask(scope: Scope, mention: TaskMention | ArtifactMention | StageMention): Outcome {
  const id = mention.task ?? ''
  const others = scope.project.group.members.map((member) => member.project)
  for (const project of new Set([scope.project, ...others])) {
    const task = findTask(project, id)
    const inner = project === scope.project ? scope : scopeOf(project, '', scope.options)
    // A sub-task's number stands for its phase, so its files name none.
    const isWhole = task && isSubtask(project, task) && !task.files.some(({ phase }) => phase)
    const named = isWhole ? { ...mention, phase: undefined } : mention
    const outcome = task ? inTask(inner, task, named) : resolveOnBoard(inner, mention)
    if (outcome.kind === 'link')
      return { ...outcome, source: pathAcross(scope.project, project, outcome.source) }
    if (task) return outcome
  }
  const [, parent, phase] = /^(\D+-[\d.]+)(\p{Lu}\d?)$/u.exec(id) ?? []
  if (parent && phase && !mention.phase) {
    // `APP-18B`, where no task has that very name.
    const outcome = inNamedTask(scope, { ...mention, task: parent, phase: phaseKey(phase) })
    const isFound = outcome.kind === 'link' && outcome.warning?.actual !== phaseKey(phase)
    return isFound ? outcome : leave('no-phase', `${parent} has no such phase`)
  }
  // A dated name may be a journal entry's, or another project's.
  const prefix = /^\p{Lu}+(?=_\d{8})/u.exec(id)?.[0]
  const isOurs =
    taskIdOf(id).prefix ||
    (prefix
      ? prefix === scope.project.config.prefix ||
        tasksOf(scope.project).all.some((task) => task.id.startsWith(`${prefix}_`))
      : mention.kind === 'artifact')
  if (isOurs && !mention.isCode && !mention.isShort) return resolveOnBoard(scope, mention)
  return resolveFile(scope, { ...mention, kind: 'file', file: id }) ?? noFile
}

function inTask(
  scope: Scope,
  task: Task,
  mention: TaskMention | ArtifactMention | StageMention,
): Outcome {
  if (mention.kind === 'artifact') return resolveArtifact(scope, task, mention)
  if (mention.kind === 'stage') return resolveStage(scope, task, mention)
  const { item, section } = mention
  const own = item && !section ? resolveItem(scope, task, { ...mention, item }) : undefined
  return own?.kind === 'link' ? own : resolveTask(scope, task, mention)
}

/** A task's folder, or a stem such as `RF_APP-4.A` that no file starts with. */
function asTaskName(scope: Scope, mention: FileMention): Outcome | undefined {
  const written = mention.file.replace(/\/$/, '')
  if (!/\d/.test(written)) return undefined
  const named = findTask(scope.project, taskIdOf(nameOf(written)).id)
  const inFolder = named && `/${named.folder}`.endsWith(`/${written}`)
  const [, type, id = '', phase] =
    /^(\p{Lu}+)[-_]{1,2}(.+?)(?:\.(\p{Lu}\d?))?$/u.exec(written) ?? []
  const task = inFolder ? named : findTask(scope.project, id)
  if (!task) return undefined
  const part = inFolder ? {} : { type, phase }
  const outcome = resolveMention(
    scope,
    amended(mention, { file: undefined, task: task.id, ...part }),
  )
  return outcome.kind === 'link' && !outcome.warning ? outcome : undefined
}
