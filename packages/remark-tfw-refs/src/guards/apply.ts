import { memoize, ownsFramework } from 'tfw-project/internal'
import type { Mention } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import type { Outcome } from '../scope/outcome.ts'
import type { Scope } from '../scope/scope.ts'
import type { Guard, Wording } from './guard.ts'

const editsFramework = memoize(ownsFramework)

const isAsked = (guard: Guard, { project }: Scope, { kind }: Mention): boolean =>
  guard.kinds.includes(kind) && (!guard.needsOwnFramework || editsFramework(project))

const refusalBy = (guard: Guard | undefined): Outcome | undefined =>
  guard && { kind: 'text', guard: guard.id, why: guard.why }

export function createGuards(guards: readonly Guard[]): {
  /** The outcome for a mention that the words around it rule out. */
  wording(wording: Wording): Outcome | undefined
  /** The same outcome, unless it is a link that a guard doubts. */
  target(scope: Scope, mention: Mention, outcome: Outcome, passage?: Passage): Outcome
} {
  const onWording = guards.filter((each) => each.on === 'wording')
  const onTarget = guards.filter((each) => each.on === 'target')
  return {
    wording: (at) =>
      refusalBy(onWording.find((each) => isAsked(each, at.scope, at.mention) && each.applies(at))),
    target(scope, mention, link, passage) {
      if (link.kind !== 'link') return link
      const at = { scope, mention, link, passage }
      return (
        refusalBy(onTarget.find((each) => isAsked(each, scope, mention) && each.applies(at))) ??
        link
      )
    },
  }
}
