// The ids that a change has defined a second time.
import { groupBy } from 'tfw-project/data'
import { isDefined } from '../spots.ts'
import type { SpotPairs } from './pair-spots.ts'
import type { PageSnapshot } from './snapshot.ts'
import { type Worded, wordedIn } from './words.ts'

export interface Duplicate {
  readonly source: string
  readonly id: string
  /** Of the new definition, and of the other. */
  readonly line: number
  readonly otherLine: number
}

/** A task's page may number each of its lists afresh, or go through one list twice. */
function repeatsIn(page: PageSnapshot): Worded[][] {
  const headings = page.spots.filter(({ kind }) => kind === 'section')
  const groups = groupBy(wordedIn(page).values(), ({ spot, name }) => {
    if (!isDefined(spot) || spot.isNumbered) return undefined
    if (page.isShared && spot.kind === 'row') return name
    const isHeading = headings.find(({ line }) => line === spot.line)
    const around = headings.findLast(
      ({ line, endLine }) => line < spot.line && spot.line <= endLine,
    )
    const list = spot.kind === 'row' ? (spot.headerLine ?? around?.line) : around?.line
    return `${name} ${spot.kind} ${Boolean(isHeading)} ${list}`
  })
  return [...groups.values()].filter(({ length }) => length > 1)
}

export function newDuplicates(
  past: PageSnapshot | undefined,
  page: PageSnapshot,
  spots: SpotPairs,
): Duplicate[] {
  if (past?.text === page.text) return []
  const extrasOf = (groups: Worded[][]) => groups.flatMap((group) => group.slice(1))
  const known = groupBy(past ? extrasOf(repeatsIn(past)) : [], ({ name }) => name)
  const isOld = (each: Worded): number => Number(spots.beforeOf(each)?.name === each.name)
  return repeatsIn(page).flatMap((group) => {
    const [first, ...others] = group.toSorted((one, other) => isOld(other) - isOld(one))
    return others.flatMap(({ name, spot }) =>
      first && spot.id && !known.get(name)?.pop()
        ? { source: page.source, id: spot.id, line: spot.line, otherLine: first.spot.line }
        : [],
    )
  })
}
