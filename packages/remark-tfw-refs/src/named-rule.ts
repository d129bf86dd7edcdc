/** A row of one of the ordered tables. test/rules.test.js holds each to its example. */
export interface NamedRule {
  readonly id: string
  readonly why: string
  /** A text that this rule decides. */
  readonly example: string
}
