// How a convention's pages define ids, beyond the rows, headings and bold items that any page may have.
import type { Document } from 'tfw-project'
import type { WordKind } from 'tfw-project/words'

export interface Habits {
  /** What numbered lists hold: the word that cites one item, and that of the list's heading. */
  readonly itemKinds: readonly {
    readonly name: string
    readonly word: WordKind
    readonly heading: WordKind
  }[]
  /** Headings under which the rows 1, 2… have ids. */
  readonly numberedFamilies: readonly (readonly [family: string, heading: RegExp])[]
  /** Under such a heading, rows with ids of these families are known by its family too. */
  readonly aliasFamilies: readonly string[]
  /** Words for pages. An id that one follows is cited, and not defined. */
  readonly pageNames: readonly string[]
  /** Two ids of such a family make a series. */
  readonly families: readonly string[]
  /** One id of these is enough: anywhere, outside a column of other names, or in a list of items. */
  readonly certain: Readonly<Record<'anywhere' | 'unmixed' | 'inList', readonly string[]>>
  /** An id as it is cited. */
  spell(id: string): string
  of(document: Document): PageHabits
}

export interface PageHabits {
  /** It follows a template, so each item of a numbered section can be cited. */
  readonly isFormal: boolean
  /** A row that the convention reads itself, under a key that no short id has. */
  keyedRow(line: number): { readonly id: string; readonly key: string } | undefined
  /** Whether the page is where ids of that family are defined. */
  isHomeOf(family: string): boolean
  /** How a list item with no bold defines its id, if it does. */
  plainItem(id: string, isMarked: boolean): { readonly isNearMiss?: true } | undefined
}
