// One mention to its outcome, by its kind. Whatever link is found goes past the guards.
import { nameOf, pathAcross, taskIdOf, tasksOf } from 'tfw-project/internal'
import { knowledgeOf } from '../definitions/knowledge.ts'
import { guardTarget } from '../guards/apply.ts'
import { familyOfId, idKey, isDebt } from '../id.ts'
import {
  type ArtifactMention,
  amended,
  type FileMention,
  type IdMention,
  type Mention,
  partOf,
  type TaskMention,
} from '../scan/mention.ts'
import { resolveArtifact } from './artifact.ts'
import { resolveBeyondPage, resolveInPart } from './bare-id.ts'
import { resolveDebt } from './debt.ts'
import { resolveFile } from './file.ts'
import { linkTo, matchesIn } from './matches.ts'
import { leave, type Outcome } from './outcome.ts'
import { type Scope, scopeOf } from './scope.ts'
import { findTask, isSubtask, resolveOnBoard, resolveTask } from './task.ts'

const noFile = leave('no-file', 'no page has that name')

export function resolveMention(scope: Scope, mention: Mention): Outcome {
  const guarded = (outcome: Outcome): Outcome => guardTarget(scope, mention, outcome)
  switch (mention.kind) {
    case 'external':
      return { kind: 'external', url: externalUrl(scope, mention.external) }
    case 'foreign':
      return leave('other-project', 'it names a task of another project')
    case 'task':
      return guarded(inNamedTask(scope, mention))
    case 'artifact':
      if (mention.task) return guarded(inNamedTask(scope, mention))
      if (!scope.task) return leave('no-task', 'this page is in no task')
      return guarded(resolveArtifact(scope, scope.task, mention))
    case 'file':
      return guarded(resolveFile(scope, mention) ?? asTaskName(scope, mention) ?? noFile)
    case 'id':
      return resolveId(scope, mention)
  }
}

function externalUrl({ options }: Scope, id: string): string {
  const [, prefix = '', number = ''] = /^(.*)-(\d+)$/.exec(id) ?? []
  const url = options.external?.[prefix] ?? ''
  const template = /\{(?:id|number)\}/.test(url) ? url : `${url}{id}`
  return template.replaceAll('{id}', encodeURIComponent(id)).replaceAll('{number}', number)
}

export function isIgnored({ options }: Scope, id: string): boolean {
  return options.ignore?.some((each) => familyOfId(`${each}0`) === familyOfId(id)) ?? false
}

function resolveId(scope: Scope, mention: IdMention): Outcome {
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

function inNamedTask(scope: Scope, mention: TaskMention | ArtifactMention): Outcome {
  const id = mention.task ?? ''
  const others = scope.project.group.members.map((member) => member.project)
  for (const project of new Set([scope.project, ...others])) {
    const task = findTask(project, id)
    const inner = project === scope.project ? scope : scopeOf(project, '', scope.options)
    // A sub-task's number stands for its phase, so its files name none.
    const isWhole = task && isSubtask(project, task) && !task.files.some(({ phase }) => phase)
    const named = isWhole ? { ...mention, phase: undefined } : mention
    const outcome = !task
      ? resolveOnBoard(inner, mention)
      : named.kind === 'artifact'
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
      : mention.kind === 'artifact')
  if (isOurs && !mention.isCode && !mention.isShort) return resolveOnBoard(scope, mention)
  return resolveFile(scope, { ...mention, kind: 'file', file: id }) ?? noFile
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
