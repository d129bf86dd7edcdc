import { didYouMean } from 'tfw-project/internal'
import { summaryOf } from '../definitions.ts'
import { idKey } from '../id.ts'
import { hitsIn, linkTo } from './hits.ts'
import { knowledgeOf, reviewsByDebt } from './knowledge.ts'
import { type Outcome, unresolved } from './outcome.ts'
import type { Scope } from './scope.ts'

/** Closed debt is purged from the registry, and lives on in the REVIEW that raised it. */
export function resolveDebt(scope: Scope, id: string): Outcome {
  const outcome = scope.shared(`debt ${id}`, (project) => findDebt(project, id))
  const [own] = outcome.kind === 'link' ? [] : hitsIn(scope, [scope.source], id)
  return own?.definition.kind === 'row' ? linkTo(own, 'own-page') : outcome
}

function findDebt(scope: Scope, id: string): Outcome {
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
