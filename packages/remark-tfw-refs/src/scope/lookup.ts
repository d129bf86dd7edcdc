// What the resolver gives to the rules that find a page.
import type { NamedRule } from '../named-rule.ts'
import type { Mention, MentionKind } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import type { Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'

export interface Lookup {
  readonly scope: Scope
  /** What another mention would come to on this page, past the guards. */
  outcomeOf(mention: Mention): Outcome
}

/** Where a mention stands: its passage, and its index among the mentions of that. */
export interface Standpoint extends Lookup {
  readonly passage: Passage
  readonly index: number
  mentionsOf(passage: Passage): readonly Mention[]
}

/** The first that has an outcome decides. It may ask `findSpot`, to tell pages apart. */
export interface PageRule extends NamedRule {
  readonly kinds: readonly MentionKind[]
  /** It may overrule an earlier rule that left the mention as text, for that miss or guard. */
  retries?(reasonId: string): boolean
  /** Its outcome is that of another mention, so the guards have seen it. */
  readonly rereads?: true
  find(lookup: Lookup, mention: Mention): Outcome | false | undefined
}
