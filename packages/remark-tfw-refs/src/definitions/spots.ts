// The places of a page that can be cited, as plain data.
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { type Heading, outlineOf } from 'tfw-project/markdown'
import type { Definition } from './entry.ts'
import { indexOf } from './file-index.ts'

interface Place {
  /** What follows `#` in a link to it. */
  readonly anchor: string
  readonly line: number
  /** Its last line. That of a section comes just before the next heading that is no deeper. */
  readonly endLine: number
}

/** A heading, with all that stands under it. */
export interface SectionSpot extends Place {
  readonly kind: 'section'
  readonly id?: undefined
  readonly title: string
  readonly depth: number
}

interface Defined extends Place {
  /** `D24`, or for one that has only a number, `DoD 2` or `§3 #2`. */
  readonly id: string
  /** It has no id of its own, and is known by its number in a list. */
  readonly isNumbered?: true
  /** Its id may be a mere name, such as `MP3`, so only a citation that names the page reaches it. */
  readonly isLookalike?: true
}

export interface RowSpot extends Defined {
  readonly kind: 'row'
  /** The line of its table's header. Missing where a blank line has cut it off from its table. */
  readonly headerLine?: number
}

/** A list item, a paragraph or a heading that starts with an id. Such a heading is a section too. */
export interface ItemSpot extends Defined {
  readonly kind: 'item'
  /** The last line of its first paragraph, or of its section where it is a heading. */
  readonly leadEndLine: number
}

export type Spot = SectionSpot | RowSpot | ItemSpot

/** The last line of a section, unless it runs to the end of the page. */
function endOf(headings: readonly Heading[], index: number): number | undefined {
  const { line, depth } = headings[index] as Heading
  // The headings of one snippet share a line.
  let next = headings[++index]
  while (next && (next.line <= line || next.depth > depth)) next = headings[++index]
  return next && next.line - 1
}

export const sectionSpotsOf = weakMemoize((document: Document): readonly SectionSpot[] => {
  const { headings } = outlineOf(document)
  const lastLine = (document.text.match(/(?:\r\n?|\n)(?!$)/g)?.length ?? 0) + 1
  return headings.map(({ anchor, line, depth, text: title }, index) => {
    const endLine = endOf(headings, index) ?? Math.max(line, lastLine)
    return { kind: 'section', anchor, line, endLine, title, depth }
  })
})

/** Its lines are looked up only when a rule asks, so a line added above it disturbs few who cite it. */
class CitedSection implements SectionSpot {
  readonly kind = 'section'
  readonly anchor: string
  readonly title: string
  readonly depth: number
  readonly #document: Document
  readonly #index: number

  constructor(document: Document, { anchor, text, depth }: Omit<Heading, 'line'>, index: number) {
    this.anchor = anchor
    this.title = text
    this.depth = depth
    this.#document = document
    this.#index = index
  }

  get line(): number {
    return outlineOf(this.#document).headings[this.#index]?.line ?? 0
  }

  get endLine(): number {
    return endOf(outlineOf(this.#document).headings, this.#index) ?? Number.POSITIVE_INFINITY
  }
}

/** The sections of a page, for those who cite it. */
export const sectionsOf = weakMemoize((document: Document): readonly SectionSpot[] =>
  outlineOf(document).titles.map((each, index) => new CitedSection(document, each, index)),
)

const numbered = { isNumbered: true } as const

/** In the order in which they got their anchors. */
export const definedSpotsOf = weakMemoize((document: Document): readonly (RowSpot | ItemSpot)[] => {
  const { anchored, byNameOnly, labels } = indexOf(document)
  const lookalikes = new Set(
    [...byNameOnly].flatMap(([key, each]) => (labels.has(key) ? [] : each)),
  )
  const ends = new Map(sectionSpotsOf(document).map(({ line, endLine }) => [line, endLine]))
  return Array.from(anchored.values(), (definition: Definition): RowSpot | ItemSpot => {
    const { kind, id, anchor, line, headerLine } = definition
    const end = kind === 'heading' ? ends.get(line) : undefined
    const endLine = end ?? definition.endLine
    const leadEndLine = end ?? definition.leadEndLine
    let spot: RowSpot | ItemSpot
    if (kind !== 'row') spot = { kind: 'item', id, anchor, line, endLine, leadEndLine }
    else if (headerLine === undefined) spot = { kind, id, anchor, line, endLine }
    else spot = { kind, id, anchor, line, endLine, headerLine }
    if (lookalikes.has(definition)) return { ...spot, isLookalike: true }
    return definition.isNumbered ? Object.assign(spot, numbered) : spot
  })
})

/** By line. On one line, a section comes before the id that its heading defines. */
export const spotsOf = weakMemoize((document: Document): readonly Spot[] =>
  [...sectionSpotsOf(document), ...definedSpotsOf(document)].sort(
    (left, right) => left.line - right.line,
  ),
)
