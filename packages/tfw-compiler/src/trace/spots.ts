// The places of a page that can be cited, by line.
import { spellId } from 'remark-tfw-refs/internal'
import { weakMemoize } from 'tfw-project/internal'
import type { Page } from '../page.ts'

export interface Spot {
  readonly anchor: string
  readonly line: number
  readonly name: string
  readonly isHeading: boolean
  readonly isNumbered?: boolean | undefined
}

export const spotsOf = weakMemoize(({ headings, definitions }: Page): Spot[] =>
  [
    ...headings.map(({ anchor, line, text }) => ({ anchor, line, name: text, isHeading: true })),
    ...definitions.map(({ anchor, line, id, isNumbered }) => ({
      anchor,
      line,
      isNumbered,
      name: spellId(id),
      isHeading: false,
    })),
  ].sort((left, right) => left.line - right.line),
)

const spotsByLine = weakMemoize(
  (page: Page) => new Map(spotsOf(page).map((spot) => [spot.line, spot])),
)

/** The row, item or heading that starts at a line. */
export function rowAt(page: Page, line: number): Spot | undefined {
  return spotsByLine(page).get(line)
}

/** The anchor of that row, or else of the section that holds the line. */
export function anchorAt(page: Page, line: number): string | undefined {
  const holds = (each: Page['headings'][number]): boolean =>
    each.line > 0 && each.line <= line && each.depth > 1
  return rowAt(page, line)?.anchor ?? page.headings.findLast(holds)?.anchor
}
