import { indexOf } from '../../definitions/file-index.ts'
import { idKey } from '../../id.ts'
import { linkTo, matchesIn } from '../../scope/matches.ts'
import { type Outcome, unresolved } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { knowledgeOf, reviewsByDebt } from '../knowledge.ts'

/** Closed debt is purged from the registry, and lives on in the REVIEW that raised it. */
export function resolveDebt(scope: Scope, id: string): Outcome {
  const outcome = scope.shared(`debt ${id}`, (project) => findDebt(project, id))
  const [own] = outcome.kind === 'link' ? [] : matchesIn(scope, [scope.source], id)
  return own?.definition.kind === 'row' ? linkTo(own, 'own-page') : outcome
}

function findDebt(scope: Scope, id: string): Outcome {
  const { registries } = knowledgeOf(scope.project)
  const [listed] = matchesIn(scope, registries, id)
  if (listed) {
    const { line } = listed.definition
    const registry = scope.read(listed.source)
    const rows = (registry && indexOf(registry).repeats.get(idKey(id))) ?? []
    const repeats = rows.flatMap((each) =>
      each.kind === 'row' && each.line > line ? each.line : [],
    )
    // A row that is not plainly a definition may only refer to the other.
    const isNote = rows.filter(({ isNearMiss }) => !isNearMiss).length < 2
    const reason = `\`${id}\` is defined more than once in \`${listed.source}\`, at lines ${[line, ...repeats].slice(0, 10).join(' and ')}; the link goes to the first. Give each row its own id.`
    return {
      ...linkTo(listed, 'debt-registry'),
      warning:
        repeats.length > 0
          ? {
              ruleId: 'duplicate-definition',
              reason,
              actual: id,
              subject: [id, listed.source],
              isNote,
            }
          : undefined,
    }
  }
  const reviews = reviewsByDebt(scope.project).get(idKey(id)) ?? []
  const matches = matchesIn(
    scope,
    reviews.map(({ source }) => source),
    id,
  )
  const raised = matches.find(({ definition }) => definition.kind === 'row') ?? matches[0]
  if (raised) return linkTo(raised, 'debt-review')
  const reason = `Cannot find \`${id}\` in the debt registry or in a REVIEW. Add its row, or fix the id.`
  return unresolved({ reason, actual: id })
}
