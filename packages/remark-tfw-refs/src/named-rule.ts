/**
 * `named`: the citation's own words leave no doubt of its target. `inferred`: the target also rests
 * on where the citation stands, on a neighbour or on a habit of authors.
 */
export type Basis = 'named' | 'inferred'

/** A row of one of the ordered tables. test/rules.test.js holds each to its example. */
export interface NamedRule {
  readonly id: string
  /** Of what it finds. */
  readonly basis: Basis
  readonly why: string
  /** A text that this rule decides. */
  readonly example: string
}

/** How a target was found. One inferring step on the way makes it inferred. */
export interface Provenance {
  /** The id of the last rule that inferred, or else of the one that found the page. */
  readonly foundBy?: string
  readonly basis?: Basis
}

/** What was found, with the rule that found it. */
export function credited<T extends Provenance>(
  found: T,
  { id, basis }: Pick<NamedRule, 'id' | 'basis'>,
): T {
  return basis === 'named' && found.basis === 'inferred' ? found : { ...found, foundBy: id, basis }
}
