import type { Basis } from './named-rule.ts'
import type { Target } from './options.ts'
import type { Removed, Rule } from './scope/outcome.ts'

/** Where a citation is written. Lines and columns are as in unist. */
export interface Written {
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
  readonly text: string
}

export interface Citation extends Written {
  readonly status: 'resolved' | 'ambiguous' | 'unresolved'
  readonly target: Target | null
  /** Where a citation with an external prefix leads. */
  readonly url?: string
  readonly rule?: Rule
  /**
   * `named` where its own words leave no doubt of the target, as in `RF APP-18 §2`, and `inferred`
   * where that also rests on its place or its neighbours, as for `D2`. Missing if unresolved.
   */
  readonly basis?: Basis
  /** The id of the resolver's rule that found the target. For diagnosis: the ids may change. */
  readonly foundBy?: string
  /** With history, what it meant where that is gone. */
  readonly removed?: Removed
}

/** Something that looks like a citation, and was left as text with no warning. */
export interface Skipped extends Written {
  readonly why: string
  /** The id of that reason, as docs/citations.md lists it. */
  readonly guard?: string
}

declare module 'vfile' {
  interface DataMap {
    tfwCitations: Citation[]
    tfwSkipped: Skipped[]
  }
}
