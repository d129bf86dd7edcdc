import { memoize, ownsFramework } from 'tfw-project/internal'
import type { Outcome } from '../resolve/outcome.ts'
import type { Scope } from '../resolve/scope.ts'
import type { Mention } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import type { Guard, Wording } from './guard.ts'
import { guards } from './guards.ts'

const editsFramework = memoize(ownsFramework)

function isAsked(guard: Guard, { project }: Scope, { kind }: Mention): boolean {
  return guard.kinds.includes(kind) && (!guard.needsOwnFramework || editsFramework(project))
}

/** The outcome for a mention that the words around it rule out. */
export function guardWording(wording: Wording): Outcome | undefined {
  const { scope, mention } = wording
  const guard = guards.find(
    (each) => each.on === 'wording' && isAsked(each, scope, mention) && each.applies(wording),
  )
  return guard && { kind: 'text', guard: guard.id, why: guard.why }
}

/** The same outcome, unless it is a link that a guard doubts. */
export function guardTarget(
  scope: Scope,
  mention: Mention,
  link: Outcome,
  passage?: Passage,
): Outcome {
  if (link.kind !== 'link') return link
  const target = { scope, mention, link, passage }
  const guard = guards.find(
    (each) => each.on === 'target' && isAsked(each, scope, mention) && each.applies(target),
  )
  return guard ? { kind: 'text', guard: guard.id, why: guard.why } : link
}
