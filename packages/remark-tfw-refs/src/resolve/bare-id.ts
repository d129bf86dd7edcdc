// An id with no name beside it, resolved as a compiler resolves names: innermost scope first.
import type { Task, TaskFile } from 'tfw-project'
import { folderOf, nameOf } from 'tfw-project/internal'
import { listed, summaryOf } from '../definitions.ts'
import { familyOfId, idKey, observations, stages } from '../id.ts'
import { choose, type Hit, hitsIn } from './hits.ts'
import { knowledgeOf } from './knowledge.ts'
import { distance, governing, isLater, tiers } from './nearness.ts'
import { leave, type Outcome, type Rule } from './outcome.ts'
import type { Scope } from './scope.ts'

/** The artifact in which a task defines each family. */
const homes: Record<string, string> = {
  D: 'RES',
  P: 'HL',
  S: 'HL',
  H: 'HL',
  AC: 'TS',
  E: 'EV',
  [observations]: 'RF',
}

/** Families that the project as a whole defines too. */
const shared = /^[DFP]$/

export function resolveBare(scope: Scope, id: string): Outcome {
  const own = scope.read(scope.source)
  const inPage = choose(hitsIn(scope, [scope.source], id), 'own-page')
  if (inPage) return inPage
  if (own && summaryOf(own).labels.has(idKey(id))) return leave('it is a label on this page')
  const { task, file: from, searchOrders } = scope
  const family = familyOfId(id)
  const order =
    searchOrders.get(family) ??
    searchOrder(task?.files ?? [], family, (file) =>
      isInSight(from, file, family) ? distance(from, file) : undefined,
    )
  searchOrders.set(family, order)
  const inTask =
    task && (inResearch(scope, task, id) ?? resolveInTask(scope, order, id, 'own-task'))
  if (inTask) return inTask
  const outcome = resolveInProject(scope, id) ?? leave('nothing in scope defines it')
  const gloss =
    task?.files.some(({ type }) => type === homes[family]) &&
    own &&
    summaryOf(own).glosses.get(idKey(id))
  const isOwn = gloss && outcome.kind === 'link' && !isAbout(scope, outcome.source, id, gloss)
  return isOwn ? leave("this page gives it another meaning than the project's") : outcome
}

/** Whether a row shares a word with `gloss`. In another alphabet there is no telling, so it does. */
function isAbout(scope: Scope, source: string, id: string, gloss: string): boolean {
  const stems = (text: string): string[] => text.toLowerCase().match(/(?<!\p{L})\p{L}{5}/gu) ?? []
  const line = hitsIn(scope, [source], id)[0]?.definition.line ?? 0
  const row = stems(scope.read(source)?.text.split('\n', line)[line - 1] ?? '')
  const comparable = stems(gloss).filter((stem) =>
    row.some((each) => each < '\u0370' === stem < '\u0370'),
  )
  return comparable.length < 3 || comparable.some((stem) => row.includes(stem))
}

/** Working notes reuse the common families, and research can't mean what was written after it. */
function isInSight(from: TaskFile | undefined, file: TaskFile, family: string): boolean {
  const isResearch = from?.iteration !== undefined
  if (
    isResearch &&
    file.type !== homes[family] &&
    (file.phase !== from.phase || isLater(file.type, 'RES'))
  )
    return false
  if (file.type || !from) return true
  if (folderOf(from.source) === folderOf(file.source))
    return stageOf(from.source) < 0 || stageOf(file.source) < stageOf(from.source)
  return (
    file.iteration === undefined || file.iteration === from.iteration || !/^[DFPS]$/.test(family)
  )
}

function stageOf(source: string): number {
  const name = nameOf(source).toLowerCase()
  return stages.findIndex((stage) => name.includes(stage))
}

/** Research files number their own dimensions `D1`, `D2`, and later stages go on using them. */
function inResearch(scope: Scope, task: Task, id: string): Outcome | undefined {
  if (scope.file?.type || scope.file?.iteration === undefined) return undefined
  const earlier = task.files
    .filter(({ iteration }) => iteration === scope.file?.iteration)
    .map(({ source }) => source)
    .filter(
      (source) =>
        folderOf(source) === folderOf(scope.source) &&
        stageOf(source) > 0 &&
        stageOf(source) < stageOf(scope.source),
    )
  const isLabel = earlier.some((source) => {
    const document = scope.read(source)
    return document && summaryOf(document).labels.has(idKey(id))
  })
  return (
    choose(hitsIn(scope, earlier, id), 'own-task') ??
    (isLabel ? leave('it is a label in this research') : undefined)
  )
}

/** The family's home first, then the other artifacts, then the task's other pages. */
export function searchOrder(
  files: readonly TaskFile[],
  family: string,
  rankOf: (file: TaskFile) => number | undefined,
): TaskFile[][] {
  return tiers(governing(files), (file) => {
    const rank = rankOf(file)
    if (!homes[family] && !shared.test(family)) return rank
    return rank === undefined
      ? undefined
      : rank + (!file.type ? 2000 : file.type === homes[family] ? 0 : 1000)
  })
}

export function resolveInTask(
  scope: Scope,
  groups: readonly (readonly TaskFile[])[],
  id: string,
  rule: Rule,
): Outcome | undefined {
  const family = familyOfId(id)
  const home = homes[family]
  for (const group of groups) {
    const hits = hitsIn(
      scope,
      group.map(({ source }) => source),
      id,
    )
    if (hits.length === 0) continue
    const hasTwo = ({ source, definition }: Hit): boolean => {
      const document = scope.read(source)
      const other = document && summaryOf(document).definitions.get(listed + idKey(id))
      return other !== undefined && other.line > definition.line
    }
    if (family === 'P' && hits.some(hasTwo)) return leave('it may be a row or a listed principle')
    // Away from its home, a bold `D24` usually quotes the project's row.
    const isQuote =
      shared.test(family) &&
      group[0]?.type !== home &&
      hits.every(({ definition }) => definition.kind !== 'row')
    return (isQuote && resolveInProject(scope, id)) || choose(hits, rule)
  }
  return undefined
}

export function resolveInProject(scope: Scope, id: string): Outcome | undefined {
  return scope.shared(id, (project) => inKnowledge(project, id))
}

function inKnowledge(scope: Scope, id: string): Outcome | undefined {
  const { index, topics, registries } = knowledgeOf(scope.project)
  // Numbered rows belong to the artifact that has them.
  if (familyOfId(id) === observations) return undefined
  return (
    choose(hitsIn(scope, [index], id), 'project') ??
    choose(hitsIn(scope, topics, id), 'project') ??
    choose(hitsIn(scope, registries, id).slice(0, 1), 'debt-registry')
  )
}
