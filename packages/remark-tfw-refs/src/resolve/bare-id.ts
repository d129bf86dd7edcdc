// An id with no name beside it, resolved as a compiler resolves names: innermost scope first.
import type { Document, Task, TaskFile } from 'tfw-project'
import { folderOf, nameOf } from 'tfw-project/internal'
import { listed, summaryOf } from '../definitions.ts'
import { familyOfId, idKey, observations, stages } from '../id.ts'
import type { Mention } from '../scan/mention.ts'
import { looksForeign } from '../scan/phrases.ts'
import { choose, type Hit, hitsIn, linkTo } from './hits.ts'
import { knowledgeOf } from './knowledge.ts'
import { distance, governing, isLater, tiers } from './nearness.ts'
import { leave, type Outcome, type Rule } from './outcome.ts'
import { asQuestion } from './question.ts'
import type { Scope } from './scope.ts'
import { glossesIn, nearestSaid, sharesWord, tasksNamedIn } from './wording.ts'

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
  const named = (document: Document) => tasksNamedIn(document).filter((each) => each === id)
  if (looksForeign(id) && nearestSaid(scope, named).length > 0)
    return leave('it names a task of another project')
  const [hit] = hitsIn(scope, [scope.source], id)
  if (hit && !hit.definition.isRemark) return linkTo(hit, 'own-page')
  const own = scope.read(scope.source)
  if (!hit && own && summaryOf(own).labels.has(idKey(id)))
    return leave('it is a label on this page')
  const outer = asQuestion(scope, id) ?? beyondPage(scope, id)
  return hit && outer.kind !== 'link' ? linkTo(hit, 'own-page') : outer
}

function beyondPage(scope: Scope, id: string): Outcome {
  const { task, file: from, searchOrders } = scope
  const family = familyOfId(id)
  const order =
    searchOrders.get(family) ??
    searchOrder(task?.files ?? [], family, (file) =>
      file.source !== scope.source && isInSight(from, file, family)
        ? distance(from, file)
        : undefined,
    )
  searchOrders.set(family, order)
  const inTask =
    task && (inResearch(scope, task, id) ?? resolveInTask(scope, order, id, 'own-task'))
  if (inTask) return inTask
  const outcome = resolveInProject(scope, id) ?? leave('nothing in scope defines it')
  return task && outcome.kind === 'link' && isDescribedOtherwise(scope, outcome.source, id)
    ? leave("this task gives it another meaning than the project's")
    : outcome
}

/** Whether all that the page or its task says of an id is foreign to the row in `source`. */
function isDescribedOtherwise(scope: Scope, source: string, id: string): boolean {
  const glosses = nearestSaid(scope, (document) => glossesIn(document, id))
  if (glosses.length === 0) return false
  const line = hitsIn(scope, [source], id)[0]?.definition.line ?? 0
  const row = scope.read(source)?.text.split('\n', line)[line - 1] ?? ''
  const verdicts = glosses.map((gloss) => sharesWord(gloss, row))
  return verdicts.includes(false) && !verdicts.includes(true)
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
  if (family === observations) return false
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
  let recalled: Outcome | undefined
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
    const type = group.find(({ source }) => source === hits[0]?.source)?.type
    const hasRow = hits.some(({ definition }) => definition.kind === 'row')
    if (recalled) return (type && hasRow && choose(hits, rule)) || recalled
    // Away from its home, a bold `D24` usually quotes the project's row.
    if (shared.test(family) && type !== home && !hasRow) {
      const isAhead = rule === 'own-task' && isLater(type, scope.file?.type)
      return (
        resolveInProject(scope, id) ??
        (isAhead ? leave('only a later artifact quotes it') : choose(hits, rule))
      )
    }
    // A list in working notes may only recall an artifact's row.
    if (type || hits.some(({ definition }) => definition.kind !== 'item')) return choose(hits, rule)
    recalled = choose(hits, rule)
  }
  return recalled
}

/** `iter2 D7`, or `Phase A obs. #2`. */
export function resolveInPart(scope: Scope, { id = '', iteration, phase }: Mention): Outcome {
  const files = scope.task?.files.filter((file) =>
    iteration ? file.iteration === iteration : file.phase === phase,
  )
  const order = searchOrder(files ?? [], familyOfId(id), () => 0)
  return (
    resolveInTask(scope, order, id, 'own-task') ??
    (files && iteration ? leave('that iteration does not define it') : resolveBare(scope, id))
  )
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
