// The search for an id through the pages of a task, and of the project.

import type { TaskFile } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { folderOf } from 'tfw-project/paths'
import { artifact, familyHomes, idFamily, projectFamilies, tfwPath } from 'tfw-project/tfw'
import { listed } from '../../definitions/entry.ts'
import { familyOfId } from '../../id.ts'
import type { PageName } from '../../scan/mention.ts'
import { choose, type Match, matchesIn } from '../../scope/matches.ts'
import { leave, type Outcome, type Rule } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { knowledgeOf } from '../knowledge.ts'
import { distance, isLater, pageRank, researchStepOf, revisionRank, tiers } from '../ranks.ts'

/** A GOAL task's HL lists its criteria as `- ✅ D1. text`. */
export function asCriterion(scope: Scope, id: string): Outcome | undefined {
  if (scope.file?.type !== artifact.evidence) return undefined
  const plans = scope.task?.files.filter(
    ({ type, phase }) => type === artifact.plan && phase === scope.file?.phase,
  )
  const matches = matchesIn(scope, plans?.map(({ source }) => source) ?? [], id)
  return choose(matches.filter(isListed), 'own-task')
}

/** An RF or a REVIEW that goes through the criteria only repeats the spec's ids. */
export function reportsOnSpec(scope: Scope, id: string): boolean {
  if (familyOfId(id) !== idFamily.criterion || !isLater(scope.file?.type, artifact.spec))
    return false
  const found = resolveInOwnTask(scope, id)
  const file =
    found?.kind === 'link'
      ? scope.task?.files.find(({ source }) => source === found.source)
      : undefined
  return file?.type === artifact.spec && file.phase === scope.file?.phase
}

/** It is an item of a list that shows its ids to be its own. */
const isListed = ({ definition: { kind, isNearMiss, isRemark } }: Match): boolean =>
  kind === 'item' && Boolean(isNearMiss) && !isRemark

/** For each id family, the order in which a page looks through its task. */
const searchOrdersOf = weakMemoize((_: Scope) => new Map<string, TaskFile[][]>())

export function resolveInOwnTask(scope: Scope, id: string): Outcome | undefined {
  const { task, file: from } = scope
  const searchOrders = searchOrdersOf(scope)
  const family = familyOfId(id)
  const order =
    searchOrders.get(family) ??
    searchOrder(task?.files ?? [], family, (file) =>
      file.source !== scope.source && isInSight(from, file, family)
        ? distance(from, file)
        : undefined,
    )
  searchOrders.set(family, order)
  const found = resolveInTask(scope, order, id, 'own-task')
  const place = found?.kind === 'link' && task?.files.find(({ source }) => source === found.source)
  if (!place || place.type === familyHomes[family]) return found
  const sourcesOf = (fits: (file: TaskFile) => boolean): string[] =>
    order.flat().flatMap((file) => (fits(file) ? file.source : []))
  // From a page of the whole task, one phase's id is no likelier than that of the research.
  if (
    place.phase &&
    !from?.phase &&
    matchesIn(
      scope,
      sourcesOf(({ phase }) => !phase),
      id,
    ).length > 0
  )
    return leave('several-definitions', 'a phase defines it, and so do the notes of the whole task')
  // A spec's `P2` restates the second of the principles that the plan numbers.
  const restates = family === idFamily.principle && place.type === artifact.spec
  const plans = restates ? sourcesOf(({ type }) => type === artifact.plan) : []
  return choose(matchesIn(scope, plans, listed + id).slice(0, 1), 'own-task') ?? found
}

/** Working notes reuse the common families, and research can't mean what was written after it. */
function isInSight(from: TaskFile | undefined, file: TaskFile, family: string): boolean {
  const isResearch = from?.iteration !== undefined
  if (
    isResearch &&
    file.type !== familyHomes[family] &&
    (file.phase !== from.phase || isLater(file.type, artifact.research))
  )
    return false
  if (file.type || !from) return true
  if (family === idFamily.observation) return false
  if (folderOf(from.source) === folderOf(file.source))
    return (
      researchStepOf(from.source) < 0 || researchStepOf(file.source) < researchStepOf(from.source)
    )
  const isCommon = projectFamilies.includes(family) || family === idFamily.insight
  return file.iteration === undefined || !isCommon
}

/** The family's home first, then the other artifacts, then the task's other pages. */
export function searchOrder(
  files: readonly TaskFile[],
  family: string,
  rankOf: (file: TaskFile) => number | undefined,
): TaskFile[][] {
  const home = familyHomes[family]
  const revised = files.filter(({ revision }) => revision > 0)
  return tiers(files, (file) => {
    const near = rankOf(file)
    const rank = near === undefined ? near : near + revisionRank(revised, file)
    if (rank === undefined || (!home && !projectFamilies.includes(family))) return rank
    return rank + pageRank[!file.type ? 'notes' : file.type === home ? 'home' : 'artifact']
  })
}

export function resolveInTask(
  scope: Scope,
  groups: readonly (readonly TaskFile[])[],
  id: string,
  rule: Rule,
): Outcome | undefined {
  const family = familyOfId(id)
  let recalled: Outcome | undefined
  for (const group of groups) {
    const matches = matchesIn(
      scope,
      group.map(({ source }) => source),
      id,
    )
    if (matches.length === 0) continue
    const type = group.find(({ source }) => source === matches[0]?.source)?.type
    const hasRow = matches.some(({ definition }) => definition.kind === 'row')
    if (recalled) return (type && hasRow && choose(matches, rule)) || recalled
    // Away from its home, a bold `D24` usually quotes the project's row.
    const isOwn = hasRow || type === familyHomes[family] || matches.some(isListed)
    if (projectFamilies.includes(family) && !isOwn) {
      const counting = matches.filter(({ source }) => matchesIn(scope, [source], `${family}1`)[0])
      return resolveInProject(scope, id) ?? choose(counting, rule)
    }
    // A list in working notes may only recall an artifact's row.
    if (type || matches.some(({ definition }) => definition.kind !== 'item'))
      return choose(matches, rule)
    recalled = choose(matches, rule)
  }
  return recalled
}

/** With an iteration, the phase only narrows it. */
export function isInPart(file: TaskFile, { iteration, phase }: PageName): boolean {
  return iteration
    ? file.iteration === iteration && (phase ?? file.phase) === (file.phase ?? phase)
    : file.phase === phase
}

/** `iter2 D7`, or `Phase A obs. #2`. */
export function resolveInPart(scope: Scope, id: string, page: PageName): Outcome | undefined {
  const files = scope.task?.files.filter((file) => isInPart(file, page))
  const order = searchOrder(files ?? [], familyOfId(id), () => 0)
  return (
    resolveInTask(scope, order, id, 'own-task') ??
    (files && leave('undefined-id', 'that part of the task does not define it'))
  )
}

export function resolveInProject(scope: Scope, id: string): Outcome | undefined {
  return scope.shared(id, (project) => inKnowledge(project, id))
}

function inKnowledge(scope: Scope, id: string): Outcome | undefined {
  const { index, topics, registries } = knowledgeOf(scope.project)
  // Numbered rows belong to the artifact that has them.
  if (familyOfId(id) === idFamily.observation) return undefined
  const readmes = familyOfId(id) === idFamily.northStar ? [tfwPath.readme, tfwPath.philosophy] : []
  const sources = readmes.map((path) => scope.project.find(path))
  return (
    choose(matchesIn(scope, sources, id).slice(0, 1), 'project') ??
    choose(matchesIn(scope, [index], id), 'project') ??
    choose(matchesIn(scope, topics, id), 'project') ??
    choose(matchesIn(scope, registries, id).slice(0, 1), 'debt-registry')
  )
}
