// What a page's rows, headings and items may stand for, while the page is read.

import type { Nodes } from 'mdast'
import { textOf } from 'tfw-project/markdown'
import { plainHyphens } from 'tfw-project/tfw'
import type { PageHabits } from './habits.ts'
import type { TextBlock } from './text-blocks.ts'

export interface Definition {
  readonly id: string
  readonly kind: 'row' | 'heading' | 'item'
  readonly anchor: string
  readonly line: number
  /** The last line of the row or item, and of the block that it starts with. */
  readonly endLine: number
  readonly leadEndLine: number
  readonly headerLine?: number
  /** Where its anchor goes: an index into the page's text blocks. */
  readonly block: number
  /** It may only speak of the id, as `**AC-2 needs a test**` does, so a definition elsewhere wins. */
  readonly isRemark?: boolean
  /** It is not written in the plain way: a mark or a number comes first, or words do. */
  readonly isNearMiss?: boolean
  /** It has no id, and is known by its number in a list. */
  readonly isNumbered?: boolean
}

/** A heading, with all below it. */
export interface Section {
  readonly depth: number
  readonly line: number
  /** Its own number, or that of the nearest numbered section above. */
  readonly number: string | undefined
  /** The family of its numbered rows, such as observations. */
  readonly family: string | undefined
  /** The names of the item kinds that it lists. */
  readonly kinds: readonly string[]
}

export interface Entry
  extends Omit<Definition, 'anchor' | 'block' | 'endLine' | 'leadEndLine' | 'headerLine'> {
  readonly block: TextBlock
  /** Its table or list item, or else that block. */
  readonly holder: Nodes
  /** `number` is a numbered row or item, and `numberedId` one whose section gives it an id. See `keyedRow` for `keyed`. */
  readonly role: 'id' | 'keyed' | 'label' | 'number' | 'numberedId'
  readonly key: string
  readonly anchor?: string
  readonly section: Section | undefined
  /** Of a row: its column's header says that it holds ids; the column holds other names too. */
  readonly column?: { readonly isOfIds: boolean; readonly isMixed: boolean }
}

/** The page so far. */
export interface Reading {
  readonly habits: PageHabits
  section: Section | undefined
  /** Blocks whose first word defines or labels an id, and so cites nothing. */
  readonly declaring: Set<TextBlock>
  /** The table, list item or block that is being read. */
  holder: Nodes
  /** Labels that are no row or item, and so have no anchor. */
  readonly headerLabels: Set<string>
  readonly descriptions: Map<string, string>
  /** For each family, how far the bold lead-ins of paragraphs have counted. */
  readonly counted: Map<string, number>
  add(entry: Omit<Entry, 'section' | 'holder'>, section?: Section): void
  addNumber(number: number, at: Pick<Entry, 'kind' | 'block' | 'line'>): void
}

/**
 * Marks the keys of numbered items that are found only where their page is named, as in
 * `HL APP-3 P2`. A bare `P2` too often means another list.
 */
export const listed = 'listed '

export function textIn(node: Nodes): string {
  return plainHyphens(textOf(node)).trim()
}
