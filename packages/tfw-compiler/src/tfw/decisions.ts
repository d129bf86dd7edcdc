// The project's decisions, each with its successors and with those who still refer to it.
import { familyOfId } from 'remark-tfw-refs/ids'
import { idFamily, tfwPath } from 'tfw-project/tfw'
import type { Compilation } from '../compilation.ts'
import { isDefined, nameOfSpot } from '../spots.ts'
import { type Referrer, referrersOf } from '../trace/incoming.ts'
import { successorsOf } from '../trace/supersession.ts'
import { statementAt } from './blocks.ts'
import { isRecord, nameOfRecord, type Successor } from './claims.ts'

export interface Decision {
  readonly name: string
  readonly text: string
  readonly source: string
  readonly line: number
  readonly successors: readonly Successor[]
  /** But for its successors, which have to name it. */
  readonly referrers: readonly Referrer[]
}

/** The decisions of the knowledge index, and the records. */
export function decisionsOf(compilation: Compilation): Decision[] {
  return compilation.pages.flatMap((page): Decision[] => {
    const { source, path } = page
    if (!source || page.translation || !(isRecord(page) || path === tfwPath.knowledgeIndex))
      return []
    const own = isRecord(page)
      ? [{ name: nameOfRecord(page), text: page.title, line: 1, anchor: '' }]
      : page.spots
          .filter(isDefined)
          .filter(({ id, isNumbered }) => !isNumbered && familyOfId(id) === idFamily.decision)
          .map((spot) => ({
            name: nameOfSpot(spot),
            text: statementAt(page, spot.anchor) ?? '',
            line: spot.line,
            anchor: spot.anchor,
          }))
    return own.map(({ anchor, ...decision }) => {
      const successors = successorsOf(compilation, page).get(anchor) ?? []
      const isSuccessor = (from: Referrer): boolean =>
        successors.some(
          (by) =>
            by.source === from.source &&
            (!by.anchor ||
              compilation
                .page(by.source)
                ?.definitions.some((each) => each.anchor === by.anchor && each.line === from.line)),
        )
      const referrers = referrersOf(compilation, anchor ? { source, anchor } : { source }).filter(
        (from) => !isSuccessor(from) && (anchor || from.source !== source),
      )
      return { ...decision, source, successors, referrers }
    })
  })
}
