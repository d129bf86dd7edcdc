import type { Document, Project } from 'tfw-project'
import type { Options } from '../options.ts'
import type { Grammar, Joining } from '../scan/grammar.ts'
import type { Mention, MentionKind } from '../scan/mention.ts'
import type { Guard } from '../scope/guard.ts'
import type { Lookup, PageRule, Standpoint } from '../scope/lookup.ts'
import type { Outcome } from '../scope/outcome.ts'
import type { Scope } from '../scope/scope.ts'

/** A way to name pages and spots. The resolver knows none but through this. */
export interface Convention {
  readonly name: string
  isUsed(project: Project, options: Options): boolean
  /** Why a project that uses it has nothing to cite, if so. */
  whyEmpty?(project: Project): string | undefined
  /** Whether a page's citations are none of the project's. */
  skips?(project: Project, source: string): boolean
  /** How its citations are written, on one page or on any. The same object while that holds. */
  grammar(project: Project, options: Options, document?: Document): Grammar
  joining?(scope?: Scope): Joining
  /** What it adds to the scope of a page. */
  placeOf?(project: Project, source: string, own?: Document): Partial<Scope>
  readonly past?: Past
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
  /** Whether ids like this one are defined in a scope, so that one that isn't is a fault. */
  usesFamilyOf?(scope: Scope, id: string): boolean
  /** The outcome of a mention whose page depends on where it stands, in place of the rules'. */
  inPlace?(standpoint: Standpoint, mention: Mention): Outcome | undefined
}

/** What history has to know of a convention. */
export interface Past {
  /** Whether the page is written before the changes that it speaks of. */
  comesBeforeWork(scope: Scope): boolean
  /** Default: a link with a spot may have. */
  mayHaveChanged(mention: Mention, outcome: Outcome): boolean | undefined
  /** For a citation with no target: the pages that fit today, and the name that one had. */
  pageMeant(
    scope: Scope,
    mention: Mention,
  ): { sources: readonly string[]; name?: string } | undefined
  /** The pages between which rows and sections move. */
  sharedPages(project: Project): readonly string[]
}
