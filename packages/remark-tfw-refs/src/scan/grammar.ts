// What a convention tells the scanner. A hook that returns nothing leaves the choice to the engine.
import type { NamedRule } from '../named-rule.ts'
import type { Form } from './form.ts'
import type { Mention, PageName, Said } from './mention.ts'

/** Its words. */
export interface Grammar {
  readonly forms: readonly Form[]
  /** The source of a pattern for words that cite with no digit, sign or run of capitals. */
  readonly plainWords?: string
  /** A name that fills a code span. */
  readName?(name: string, atoms: () => readonly Mention[]): Said | undefined
  /** The page of a list's short member. `countOn` gives `APP-4` for `APP-3` in `APP-3/4`. */
  nextPage?(
    page: PageName,
    member: string,
    countOn: (id: string) => string | undefined,
  ): PageName | false | undefined
}

export interface NameRule extends NamedRule {
  /** The mention with what it takes from the `last` one, which `gap` parts from it. */
  lend(
    last: Mention,
    mention: Mention,
    gap: string,
    text: string,
    joinings: readonly Joining[],
  ): Mention | false | undefined
}

/** How its words make one citation, for a convention whose names have several parts. */
export interface Joining {
  /** A word as the next one shows it to be meant. */
  reread(atom: Mention, next: Mention, text: string): Mention | undefined
  /** Whether two words with no spot name one page. */
  joinsPages(page: PageName, next: PageName, gap: string): boolean
  /** Whether a spot belongs to words that the engine takes for no name, or parts from it. */
  takesSpot(page: PageName, isRow: boolean, gap: string): boolean
  merged(own: PageName, other: PageName): PageName | undefined
  /** They come before the engine's rule for lists. */
  readonly nameRules: readonly NameRule[]
  /** A list's member with what it takes from the one before. `after` is the text that follows. */
  asMember(last: Mention, member: Mention, after: string): Mention | undefined
  /** A name as it is lent to the spots before it, with `inherited` saying how firmly. */
  nameAfter(last: Mention, name: Mention, gap: string): Mention | false | undefined
  /** Whether a row that starts with the id cites it all the same. */
  isRepeated(id: string): boolean
}

/** The first answer that any of them has. */
export function ask<Asked, Answer>(
  all: readonly Asked[],
  question: (each: Asked) => Answer | undefined,
): Answer | undefined {
  for (const each of all) {
    const answer = question(each)
    if (answer !== undefined) return answer
  }
  return undefined
}
