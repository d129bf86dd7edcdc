import type { Mention, MentionKind } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import type { Link, Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'

/** A mention in its passage, before it is looked up. */
export interface Wording {
  readonly scope: Scope
  readonly passage: Passage
  readonly mentions: readonly Mention[]
  readonly index: number
  readonly mention: Mention
}

/** A mention, and the link that it would get. */
export interface Proposal {
  readonly scope: Scope
  readonly mention: Mention
  readonly link: Link
}

/** The same, in its passage. Unlike a proposal's, the verdict holds for this one place. */
export interface Placement extends Proposal {
  readonly passage: Passage
}

interface GuardOf<At> {
  readonly id: string
  readonly why: string
  /** The kinds of mention that it is asked about. */
  readonly kinds: readonly MentionKind[]
  /** Which pages it is for. Default: all. */
  isFor?(scope: Scope): boolean
  applies(at: At): unknown
}

export type Guard =
  | (GuardOf<Wording> & { readonly on: 'wording' })
  | (GuardOf<Proposal> & { readonly on: 'target' })
  | (GuardOf<Placement> & { readonly on: 'place' })

/** The outcome for a mention that one of these guards doubts. */
export function refusalBy<At extends { readonly scope: Scope }>(
  guards: readonly GuardOf<At>[],
  at: At,
): Outcome | undefined {
  for (const guard of guards)
    if ((guard.isFor?.(at.scope) ?? true) && guard.applies(at))
      return { kind: 'text', guard: guard.id, why: guard.why }
  return undefined
}
