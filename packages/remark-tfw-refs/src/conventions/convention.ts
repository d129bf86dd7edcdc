import type { Project } from 'tfw-project'
import type { Guard } from '../guards/guard.ts'
import type { Options } from '../options.ts'
import type { Form } from '../scan/forms.ts'
import type { Mention, MentionKind } from '../scan/mention.ts'
import type { Vocabulary } from '../scan/vocabulary.ts'
import type { Lookup, PageRule, Standpoint } from '../scope/lookup.ts'
import type { Outcome } from '../scope/outcome.ts'

/** A way to name pages and spots. The resolver knows none but through this. */
export interface Convention {
  readonly name: string
  isUsed(project: Project, options: Options): boolean
  /** How its citations are written. */
  forms(vocabulary: Vocabulary, options: Options): Form[]
  /** The mentions that it takes for citations. What no convention takes is passed over. */
  readonly kinds: readonly MentionKind[]
  /** They find the page, in this order. */
  readonly rules: readonly PageRule[]
  readonly guards: readonly Guard[]
  /** It cites rows and items, so pages get anchors on them. */
  readonly needsAnchors: boolean
  /** A mention without a word that turns out to be prose. Its neighbours see it so too. */
  withoutProse?(lookup: Lookup, mention: Mention): Mention
  /** A mention with what the one before it says of its page. */
  withContext?(lookup: Lookup, mention: Mention, before: Mention): Mention
  /** Whether an id is to be resolved without the name beside it. Nothing leaves it to the next. */
  standsAlone(lookup: Lookup, mention: Mention, id: string): boolean | undefined
  /** The outcome of a mention whose page depends on where it stands, in place of the rules'. */
  inPlace?(standpoint: Standpoint, mention: Mention): Outcome | undefined
}
