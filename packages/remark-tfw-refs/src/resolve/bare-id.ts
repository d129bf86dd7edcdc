// An id with no name beside it, resolved as a compiler resolves names: innermost scope first.
import type { Task, TaskFile } from 'tfw-project'
import { didYouMean, folderOf, nameOf } from 'tfw-project/internal'
import { type Definition, summaryOf } from '../definitions.ts'
import { familyOfId, idKey, observations } from '../id.ts'
import { knowledgeOf, reviewsByDebt } from './knowledge.ts'
import { distance, governing, tiers } from './nearness.ts'
import { leave, listOf, type Outcome, type Rule, type Scope, unresolved } from './outcome.ts'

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

/** The order in which research is written. A file can't mean what a later one names. */
const stages = ['briefing', 'gather', 'extract', 'challenge']

interface Hit {
  readonly source: string
  readonly definition: Definition
}

function hitsIn(scope: Scope, sources: readonly (string | undefined)[], id: string): Hit[] {
  const key = idKey(id)
  return sources.flatMap((source) => {
    const document = source === undefined ? undefined : scope.read(source)
    const definition = document && summaryOf(document).definitions.get(key)
    return source && definition ? [{ source, definition }] : []
  })
}

function linkTo({ source, definition }: Hit, rule: Rule): Outcome & { kind: 'link' } {
  return { kind: 'link', source, anchor: definition.anchor, rule }
}

/** The one best hit, if there are any: a row beats a heading or an item. */
function choose(hits: readonly Hit[], rule: Rule): Outcome | undefined {
  const rows = hits.filter(({ definition }) => definition.kind === 'row')
  const [first, second] = rows.length > 0 ? rows : hits
  if (!first) return undefined
  return second
    ? leave(`it is defined in ${listOf(hits.map(({ source }) => source))}`)
    : linkTo(first, rule)
}

export function resolveBare(scope: Scope, id: string): Outcome {
  const own = scope.read(scope.source)
  const inPage = choose(hitsIn(scope, [scope.source], id), 'own-page')
  if (inPage) return inPage
  if (own && summaryOf(own).labels.has(idKey(id))) return leave('it is a label on this page')
  const inTask =
    scope.task &&
    (inResearch(scope, scope.task, id) ??
      resolveInTask(scope, scope.task.files, id, (file) => distance(scope.file, file), 'own-task'))
  return inTask ?? resolveInProject(scope, id) ?? leave('nothing in scope defines it')
}

/** Research files number their own dimensions `D1`, `D2`, and later stages go on using them. */
function inResearch(scope: Scope, task: Task, id: string): Outcome | undefined {
  const stageOf = (source: string): number =>
    stages.findIndex((stage) => nameOf(source).toLowerCase().includes(stage))
  if (scope.file?.type || scope.file?.iteration === undefined) return undefined
  const earlier = task.files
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
export function resolveInTask(
  scope: Scope,
  files: readonly TaskFile[],
  id: string,
  rankOf: (file: TaskFile) => number | undefined,
  rule: Rule,
): Outcome | undefined {
  const family = familyOfId(id)
  const home = homes[family]
  const groups = tiers(governing(files), (file) => {
    const rank = rankOf(file)
    return rank === undefined
      ? undefined
      : rank + (file.type && file.type === home ? 0 : file.type ? 1000 : 2000)
  })
  for (const group of groups) {
    const hits = hitsIn(
      scope,
      group.map(({ source }) => source),
      id,
    )
    // Away from its home, a bold `D24` usually quotes the project's row.
    const isQuote =
      shared.test(family) &&
      group[0]?.type !== home &&
      hits.every(({ definition }) => definition.kind !== 'row')
    const outcome = choose(hits, rule)
    if (outcome) return (isQuote && resolveInProject(scope, id)) || outcome
  }
  return undefined
}

export function resolveInProject(scope: Scope, id: string): Outcome | undefined {
  const { index, topics, registries } = knowledgeOf(scope.project)
  // Numbered rows belong to the artifact that has them.
  if (familyOfId(id) === observations) return undefined
  return (
    choose(hitsIn(scope, [index], id), 'project') ??
    choose(hitsIn(scope, topics, id), 'project') ??
    choose(hitsIn(scope, registries, id).slice(0, 1), 'debt-registry')
  )
}

/** Closed debt is purged from the registry, and lives on in the REVIEW that raised it. */
export function resolveDebt(scope: Scope, id: string): Outcome {
  const { registries } = knowledgeOf(scope.project)
  const [listed] = hitsIn(scope, registries, id)
  if (listed) {
    const { line, repeats } = listed.definition
    const reason = `\`${id}\` is defined more than once in \`${listed.source}\`, at lines ${[line, ...repeats].slice(0, 10).join(' and ')}; the link goes to the first. Give each row its own id.`
    return {
      ...linkTo(listed, 'debt-registry'),
      warning: repeats.length > 0 ? { ruleId: 'duplicate-definition', reason } : undefined,
    }
  }
  const reviews = reviewsByDebt(scope.project).get(idKey(id)) ?? []
  const hits = hitsIn(
    scope,
    reviews.map(({ source }) => source),
    id,
  )
  const raised = hits.find(({ definition }) => definition.kind === 'row') ?? hits[0]
  if (raised) return linkTo(raised, 'debt-review')
  const [own] = hitsIn(scope, [scope.source], id)
  if (own?.definition.kind === 'row') return linkTo(own, 'own-page')
  const known = registries.flatMap((source) => {
    const document = scope.read(source)
    return document
      ? [...summaryOf(document).definitions.values()].slice(0, 2000).map((each) => each.id)
      : []
  })
  return unresolved(
    `Cannot find \`${id}\` in the debt registry or in a REVIEW.${didYouMean(id, known) || ' Add its row, or mend the id.'}`,
  )
}
