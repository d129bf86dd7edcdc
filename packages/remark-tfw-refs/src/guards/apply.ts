import type { Outcome } from '../resolve/outcome.ts'
import type { Scope } from '../resolve/scope.ts'
import type { Mention } from '../scan/mention.ts'
import { guards, type Wording } from './guards.ts'

/** The outcome for a mention that the words around it rule out. */
export function guardWording(wording: Wording): Outcome | undefined {
  const guard = guards.find((each) => each.kind === 'wording' && each.applies(wording))
  return guard && { kind: 'text', guard: guard.id, why: guard.why }
}

/** The same outcome, unless it is a link that a guard doubts. */
export function guardTarget(scope: Scope, mention: Mention, link: Outcome): Outcome {
  if (link.kind !== 'link') return link
  const target = { scope, mention, link }
  const guard = guards.find((each) => each.kind === 'target' && each.applies(target))
  return guard ? { kind: 'text', guard: guard.id, why: guard.why } : link
}
