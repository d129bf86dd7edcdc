// Citations that name a task and no type: `TFW-19`, `TFW-38/A`, `TFW-19 D24`.
import type { Project, Task } from 'tfw-project'
import {
  aliasesOf,
  below,
  boardOf,
  groupBy,
  ignoreRuleOf,
  memoFor,
  nameOf,
  nearest,
  placeOfRule,
  taskIdOf,
  taskKey,
  tasksOf,
} from 'tfw-project/internal'
import { boardKey, summaryOf } from '../definitions.ts'
import { familyOfId } from '../id.ts'
import { hasSpot, type Mention } from '../scan/mention.ts'
import { phaseHeading } from './artifact.ts'
import { resolveInProject, resolveInTask, searchOrder } from './bare-id.ts'
import { governing } from './nearness.ts'
import { leave, type Outcome, unresolved } from './outcome.ts'
import type { Scope } from './scope.ts'
import { describeMissing, findSpot } from './spot.ts'

/** Dated tasks, by the shorter ways that people write them: with no time, or with no last part. */
const shortForms = memoFor((project: Project) => {
  const forms = tasksOf(project).all.flatMap((task) => {
    const key = taskKey(task.id)
    const short = task.prefix
      ? []
      : [key.replace(/(\d{8})-\d{6}/, '$1'), key.replace(/(\d{8}-\d{6}).*/, '$1')]
    return short.filter((form) => form !== key).map((form) => ({ form, task }))
  })
  return groupBy(forms, ({ form }) => form)
})

export function findTask(project: Project, id: string): Task | undefined {
  const [only, second] = shortForms(project).get(taskKey(id)) ?? []
  return (
    tasksOf(project).byKey.get(taskKey(id)) ??
    (second ? undefined : only?.task) ??
    aliasesOf(project).get(taskKey(id))?.task ??
    findSubtask(project, id)
  )
}

/** `APP-2.1` is the part of APP-2 whose names have that number. */
function findSubtask(project: Project, id: string): Task | undefined {
  const [, parent, number, part] = /^(.+-0*(\d+))\.0*(\d+[a-z]?)$/.exec(id) ?? []
  const task = parent === undefined ? undefined : findTask(project, parent)
  if (!task) return undefined
  const numbered = new RegExp(
    String.raw`(?<![\p{L}\p{N}.])0*${number}\.0*${part}(?![\p{L}\p{N}]|\.\d)`,
    'u',
  )
  const files = task.files.filter(({ source }) => numbered.test(source.slice(task.folder.length)))
  return files.length > 0 ? { ...task, id, files } : undefined
}

export function isSubtask(project: Project, task: Task): boolean {
  return !tasksOf(project).byKey.has(taskKey(task.id))
}

export function resolveTask(scope: Scope, task: Task, mention: Mention): Outcome {
  const pages = governing(task.files.filter(({ source }) => scope.includes(source)))
  const inPhase = pages.filter((file) => file.phase !== undefined && file.phase === mention.phase)
  if (mention.id) {
    const rankOf = ({ phase }: { phase: string | undefined }) =>
      phase === mention.phase ? 0 : !phase ? 1 : mention.phase ? undefined : 2
    const row =
      resolveInTask(
        scope,
        searchOrder(pages, familyOfId(mention.id), rankOf),
        mention.id,
        'named-task',
      ) ?? resolveInProject(scope, mention.id)
    if (row?.kind === 'link') return row
    // `APP-3 R2` is as likely its second research as a row.
    if (mention.borrowed || !/^[DPFS]\d/.test(mention.id))
      return leave(`${task.id} does not define it`)
  }
  const planned =
    mention.phase && inPhase.length === 0 ? phaseHeading(scope, task, mention.phase) : undefined
  if (planned && !hasSpot(mention)) return { kind: 'link', ...planned, rule: 'named-task' }

  const pool = inPhase.length > 0 ? inPhase : pages
  const file =
    pool.find(({ type }) => type === 'HL') ??
    pool.find(({ type }) => type) ??
    pool.find(({ source }) => /\/(?:status|readme|index)\.\w+$/i.test(source)) ??
    pool[0]
  if (!file) return resolveOnBoard(scope, mention)
  const link = { kind: 'link', source: file.source, rule: 'named-task' } as const
  const document = hasSpot(mention) ? scope.read(file.source) : undefined
  if (document) {
    // With no type named, the section is the plan's; another artifact's §3 would be a guess.
    const spot = file.type === 'HL' || pool.length === 1 ? findSpot(document, mention) : undefined
    if (spot) return { ...link, ...spot }
    if (mention.borrowed) return leave(`${task.id} has no such section`)
    return {
      ...link,
      warning: {
        ruleId: 'missing-spot',
        reason: `\`${file.source}\` ${describeMissing(document, mention)}`,
      },
    }
  }
  const isImplied = mention.phase === 'A' && pages.some(({ phase }) => phase)
  if (!mention.phase || inPhase.length > 0 || isImplied || /^\d/.test(mention.phase)) return link
  const reason = `\`${task.id}\` has no phase ${mention.phase}, so the link goes to the task. Mend the phase, or plan it in the HL.`
  return { ...link, warning: { ruleId: 'missing-spot', reason } }
}

/** A task with no folder. */
export function resolveOnBoard(scope: Scope, mention: Mention): Outcome {
  const { task: id = '', type } = mention
  const board = boardOf(scope.project)
  const row = board.get(taskKey(id))
  const document = row && scope.read(row.source)
  const anchor = document && summaryOf(document).definitions.get(boardKey(id))?.anchor
  if (mention.borrowed && !type) return leave(`${id} has no folder`)
  if (row && anchor && !type)
    return { kind: 'link', source: row.source, anchor, rule: 'task-board' }
  const ignored = ignoredFolderOf(scope.project, id)
  if (ignored)
    return unresolved(
      `Cannot find ${row ? `\`${type} ${id}\`` : `the task \`${id}\``}: git ignores ${ignored}. Take it off that list, or mend the citation.`,
    )
  if (row)
    return unresolved(
      `Cannot find \`${type} ${id}\`: the task is on the Task Board but has no folder. Did you mean \`${row.id}\`?`,
    )
  const known = tasksOf(scope.project).all.filter(({ files }) =>
    files.some(({ source }) => scope.includes(source)),
  )
  const near = nearest(id, [...known, ...board.values()].map((each) => each.id).reverse())
  return unresolved(
    `Cannot find the task \`${id}\`: it has no folder and no Task Board row. ${near ? `Did you mean \`${near}\`?` : 'Add one, or mend the id.'}`,
  )
}

/** For a message: the ignored folder that is, or may hold, a task. */
function ignoredFolderOf({ listing, config }: Project, id: string): string | undefined {
  const isOwn = (path: string): boolean =>
    config.containers.some((container) => below(container, path)) &&
    taskKey(taskIdOf(nameOf(path)).id) === taskKey(id)
  const folder =
    [...listing.ignored.keys()].find(isOwn) ??
    config.containers.find((each) => listing.ignored.has(each))
  const rule = folder && ignoreRuleOf(listing, folder)
  return rule ? `\`${folder}/\` (${placeOfRule(rule)})` : undefined
}
