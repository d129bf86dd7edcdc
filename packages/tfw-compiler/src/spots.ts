// Ways to look up a page's spots.
import type { Spot } from 'remark-tfw-refs'
import { spellId } from 'remark-tfw-refs/ids'
import { weakMemoize } from 'tfw-project/data'
import type { Page } from './page.ts'

/** A row or an item. */
export type Defined = Exclude<Spot, { kind: 'section' }>

/** Whether a reader would know it by its id. `MP3` at the start of a row is only a name. */
export function isDefined(spot: Spot | undefined): spot is Defined {
  return spot !== undefined && spot.kind !== 'section' && !spot.isLookalike
}

export function nameOfSpot(spot: Spot): string {
  return spot.kind === 'section' ? spot.title : spellId(spot.id)
}

const byLine = weakMemoize(
  ({ spots }: Page) =>
    new Map(
      spots.flatMap((spot) =>
        spot.kind === 'section' || isDefined(spot) ? [[spot.line, spot]] : [],
      ),
    ),
)

/** The row, item or section that starts at a line. An id comes before the heading that defines it. */
export function spotAt(page: Page, line: number): Spot | undefined {
  return byLine(page).get(line)
}

/** The row or item that starts at a line, if it has an id of its own and not just a number. */
export function idAt(page: Page, line: number): Defined | undefined {
  const spot = spotAt(page, line)
  return isDefined(spot) && !spot.isNumbered ? spot : undefined
}

/** The anchor of the spot that starts at a line, or else of the last section before it. */
export function enclosingAnchor(page: Page, line: number): string | undefined {
  const holds = (spot: Spot): boolean =>
    spot.kind === 'section' && spot.depth > 1 && spot.line <= line
  return (spotAt(page, line) ?? page.spots.findLast(holds))?.anchor
}
