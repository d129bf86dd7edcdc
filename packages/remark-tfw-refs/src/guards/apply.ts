import { memoize, ownsFramework } from 'tfw-project/internal'
import type { Outcome } from '../resolve/outcome.ts'
import type { Scope } from '../resolve/scope.ts'
import type { Mention } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import type { Guard, Wording } from './guard.ts'
import { guards } from './guards.ts'

const editsFramework = memoize(ownsFramework)

type GuardOn<On> = Extract<Guard, { on: On }>

/** The guards that each kind of mention goes past, in their order. */
function byKind<On extends Guard['on']>(on: On): (kind: Mention['kind']) => GuardOn<On>[] {
  const known = new Map<string, GuardOn<On>[]>()
  return (kind) => {
    const own =
      known.get(kind) ??
      guards.filter((each): each is GuardOn<On> => each.on === on && each.kinds.includes(kind))
    known.set(kind, own)
    return own
  }
}

const [onWording, onTarget] = [byKind('wording'), byKind('target')]

function isAsked(guard: Guard, { project }: Scope): boolean {
  return !guard.needsOwnFramework || editsFramework(project)
}

/** The outcome for a mention that the words around it rule out. */
export function guardWording(wording: Wording): Outcome | undefined {
  for (const guard of onWording(wording.mention.kind))
    if (isAsked(guard, wording.scope) && guard.applies(wording))
      return { kind: 'text', guard: guard.id, why: guard.why }
  return undefined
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
  for (const guard of onTarget(mention.kind))
    if (isAsked(guard, scope) && guard.applies(target))
      return { kind: 'text', guard: guard.id, why: guard.why }
  return link
}
