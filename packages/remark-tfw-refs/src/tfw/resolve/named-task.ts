// Which task a mention names, and which of its phases.
import type { Task } from 'tfw-project'
import { nameOf } from 'tfw-project/paths'
import { pathAcross } from 'tfw-project/site'
import { phaseKey, taskIdOf, tasksOf } from 'tfw-project/tfw'
import { amended, type Mention } from '../../scan/mention.ts'
import type { Lookup } from '../../scope/lookup.ts'
import { leave, noFile, type Outcome } from '../../scope/outcome.ts'
import { type Scope, scopeOf } from '../../scope/scope.ts'
import { inTask } from '../page-name.ts'
import { findTask, isSubtask } from '../tasks.ts'
import { phaseHeading, resolveArtifact } from './artifact.ts'
import { inOnlyFile } from './file.ts'
import { resolveItem } from './item.ts'
import { resolveStage } from './stage-file.ts'
import { resolveOnBoard, resolveTask } from './task.ts'

export function inOtherPhase(scope: Scope, task: Task, mention: Mention): Outcome {
  const { phase = '' } = mention.page
  if (phase === scope.file?.phase) return leave('no-phase', "it is this page's own phase")
  if (task.files.some((each) => each.phase === phase && scope.includes(each.source))) {
    const page = inTask({ task: task.id }, mention.page)
    const outcome = resolveTask(scope, task, amended(mention, { page }))
    return outcome.kind === 'link' ? { ...outcome, rule: 'own-task' } : outcome
  }
  // "Phase 3" is usually a step of a workflow.
  const planned = scope.file?.phase && !/^\d/.test(phase) && phaseHeading(scope, task, phase)
  return planned
    ? { kind: 'link', ...planned, rule: 'own-task' }
    : leave('no-phase', 'this task has no pages of that phase')
}

export function inKnownTask(scope: Scope, mention: Mention): Outcome | undefined {
  const { page } = mention
  if (page.task === undefined) return undefined
  const others = scope.project.group.members.map((member) => member.project)
  for (const project of new Set([scope.project, ...others])) {
    const task = findTask(project, page.task)
    const inner = project === scope.project ? scope : scopeOf(project, '', scope.options)
    // A sub-task's number stands for its phase, so its files name none.
    const isWhole = task && isSubtask(project, task) && !task.files.some(({ phase }) => phase)
    const named = isWhole
      ? amended(mention, { page: inTask({ ...page, phase: undefined }) })
      : mention
    const outcome = task ? withinTask(inner, task, named) : resolveOnBoard(inner, mention)
    if (outcome.kind === 'link')
      return { ...outcome, source: pathAcross(scope.project, project, outcome.source) }
    if (task) return outcome
  }
  return undefined
}

function withinTask(scope: Scope, task: Task, mention: Mention): Outcome {
  const { kind, spot } = mention
  if (kind === 'artifact') return resolveArtifact(scope, task, mention)
  if (kind === 'stage') return resolveStage(scope, task, mention)
  const own = spot?.item && !spot.section ? resolveItem(scope, task, mention) : undefined
  return own?.kind === 'link' ? own : resolveTask(scope, task, mention)
}

export function asJoinedPhase(scope: Scope, mention: Mention): Outcome | undefined {
  const [, task, letter] = /^(\D+-[\d.]+)(\p{Lu}\d?)$/u.exec(mention.page.task ?? '') ?? []
  if (!task || !letter || mention.page.phase) return undefined
  const phase = phaseKey(letter)
  const parted = amended(mention, { page: inTask({ task, phase }, mention.page) })
  const outcome = inKnownTask(scope, parted) ?? asUnknownTask(scope, parted)
  const isFound = outcome.kind === 'link' && outcome.warning?.actual !== phase
  return isFound ? outcome : leave('no-phase', `${task} has no such phase`)
}

export function asUnknownTask(scope: Scope, mention: Mention): Outcome {
  const { task: id = '' } = mention.page
  // A dated name may be a journal entry's, or another project's.
  const prefix = /^\p{Lu}+(?=_\d{8})/u.exec(id)?.[0]
  const isOurs =
    taskIdOf(id).prefix ||
    (prefix
      ? prefix === scope.project.config.prefix ||
        tasksOf(scope.project).all.some((task) => task.id.startsWith(`${prefix}_`))
      : mention.kind === 'artifact')
  if (isOurs && !mention.isCode && !mention.isShort) return resolveOnBoard(scope, mention)
  return inOnlyFile(scope, amended(mention, { page: { kind: 'file', file: id } })) ?? noFile
}

/** A task's folder, or a stem such as `RF_APP-4.A` that no file starts with. */
export function asTaskName({ scope, outcomeOf }: Lookup, mention: Mention): Outcome | undefined {
  const written = mention.page.file?.replace(/\/$/, '') ?? ''
  if (!/\d/.test(written)) return undefined
  const named = findTask(scope.project, taskIdOf(nameOf(written)).id)
  const inFolder = named && `/${named.folder}`.endsWith(`/${written}`)
  const [, type, id = '', phase] =
    /^(\p{Lu}+)[-_]{1,2}(.+?)(?:\.(\p{Lu}\d?))?$/u.exec(written) ?? []
  const task = inFolder ? named : findTask(scope.project, id)
  if (!task) return undefined
  const page = inTask({ task: task.id }, inFolder ? {} : { type, phase })
  const outcome = outcomeOf(amended(mention, { page }))
  return outcome.kind === 'link' && !outcome.warning ? outcome : undefined
}
