// Questions are numbered 1, 2… and answered as `Q1`, `Q2`. Every round starts again at 1.
import type { TaskFile } from 'tfw-project'
import { artifact, idFamily } from 'tfw-project/tfw'
import { listed } from '../../definitions/entry.ts'
import { familyOfId } from '../../id.ts'
import { choose, matchesIn } from '../../scope/matches.ts'
import type { Outcome } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { isLater } from '../ranks.ts'

/** The page's own question, or its ONB's. With none numbered so, `id` is an id like any other. */
export function asQuestion(scope: Scope, id: string): Outcome | undefined {
  if (familyOfId(id) !== idFamily.question) return undefined
  const { task, file: from } = scope
  const isAfter = from?.iteration === undefined && !isLater(artifact.onboarding, from?.type)
  const isOwn = ({ type, phase }: TaskFile): boolean =>
    isAfter && type === artifact.onboarding && phase === from?.phase
  const own = task?.files.filter(isOwn).map(({ source }) => source) ?? []
  return (
    choose(matchesIn(scope, [scope.source], listed + id), 'own-page') ??
    choose([...matchesIn(scope, own, id), ...matchesIn(scope, own, listed + id)], 'own-task')
  )
}
