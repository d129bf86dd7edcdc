// Questions are numbered 1, 2… and answered as `Q1`, `Q2`. Every round starts again at 1.
import type { TaskFile } from 'tfw-project'
import { listed } from '../definitions.ts'
import { familyOfId } from '../id.ts'
import { choose, type Hit, hitsIn } from './hits.ts'
import { isLater } from './nearness.ts'
import { leave, type Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'

/** The page's own question, or its ONB's. With none numbered so, `id` is an id like any other. */
export function asQuestion(scope: Scope, id: string): Outcome | undefined {
  if (familyOfId(id) !== 'Q') return undefined
  const { task, file: from } = scope
  const askedIn = (fits: (file: TaskFile) => boolean, key: string): Hit[] =>
    hitsIn(scope, task?.files.filter(fits).map(({ source }) => source) ?? [], key)
  const isAfter = from?.iteration === undefined && !isLater('ONB', from?.type)
  const isOwnOnb = ({ type, phase }: TaskFile): boolean =>
    isAfter && type === 'ONB' && phase === from?.phase
  return (
    choose(hitsIn(scope, [scope.source], listed + id), 'own-page') ??
    choose([...askedIn(isOwnOnb, id), ...askedIn(isOwnOnb, listed + id)], 'own-task') ??
    (askedIn(({ type }) => type !== 'ONB', listed + id).length > 0
      ? leave('it may be a question of another round')
      : undefined)
  )
}
