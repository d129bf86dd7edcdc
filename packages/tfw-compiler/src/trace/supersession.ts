// Rows that a later one replaces: "Supersedes D17", or "D24 supersedes D17".
import type { Citation } from 'remark-tfw-refs'
import { groupBy, uniqueBy, weakMemoize } from 'tfw-project/data'
import { hasWord, words } from 'tfw-project/internal/languages'
import { tfwPath } from 'tfw-project/internal/tfw'
import { isIn, stemOf } from 'tfw-project/paths'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { idAt, nameOfSpot } from '../spots.ts'

export interface Successor {
  readonly name: string
  readonly source: string
  readonly anchor: string | undefined
}

const anyVerb = hasWord('supersedes')
const marks = '[\\s*_`:]'
const verb = new RegExp(
  String.raw`(?<!\p{L})(?<!${words('not')} )${words('supersedes')}${marks}+(?:${words('decision')} )?$`,
  'iu',
)
const listGoesOn = new RegExp(`^${marks}*(?:[,/+]|,? ?${words('and')})${marks}*$`, 'iu')
const onlyMarks = new RegExp(`^${marks}*$`)

const claimsIn = weakMemoize((page: Page) => {
  const { citations, path = '' } = page
  if (page.translation || citations.length === 0 || !anyVerb.test(page.text)) return []
  const lines = page.text.split(/\r?\n/)
  const named = ({ text, target }: Citation): Successor | undefined =>
    target?.anchor ? { name: text, source: target.source, anchor: target.anchor } : undefined

  function ownAt(line: number): Successor | undefined {
    const defined = idAt(page, line)
    const source = page.source ?? ''
    if (defined) return { name: nameOfSpot(defined), source, anchor: defined.anchor }
    const [name = ''] = stemOf(path).split('__')
    return isIn(tfwPath.records, path) ? { name, source, anchor: undefined } : undefined
  }

  let by: Successor | undefined
  return citations.flatMap((citation, at) => {
    const { line, column, target } = citation
    const previous = citations[at - 1]?.endLine === line ? citations[at - 1] : undefined
    const start = Math.max((previous?.endColumn ?? 1) - 1, column - 80)
    const gap = lines[line - 1]?.slice(start, column - 1) ?? ''
    const said = verb.exec(gap)
    if (said)
      by = previous && onlyMarks.test(gap.slice(0, said.index)) ? named(previous) : ownAt(line)
    else if (!previous || !listGoesOn.test(gap)) by = undefined
    return by && target ? { source: target.source, anchor: target.anchor, by } : []
  })
})

const familyOf = (anchor: string): string => anchor.replace(/\d.*/, '')

const claimsBySource = weakMemoize(({ pages }: Compilation) =>
  groupBy(pages.flatMap(claimsIn), ({ source }) => source),
)

/** By the anchor of each superseded row; '' is the page itself, where it is a record. */
export function successorsOf(compilation: Compilation, page: Page): Map<string, Successor[]> {
  const isRecord = isIn(tfwPath.records, page.path ?? '')
  const claims = (claimsBySource(compilation).get(page.source ?? '') ?? []).filter(
    ({ source, anchor, by }) =>
      // A hypothesis that "replaces D2" only proposes to.
      (anchor
        ? page.definitions.some((each) => each.anchor === anchor) &&
          (!by.anchor || familyOf(by.anchor) === familyOf(anchor))
        : isRecord) &&
      (by.source !== source || by.anchor !== anchor),
  )
  return new Map(
    [...groupBy(claims, ({ anchor = '' }) => anchor)].map(([anchor, own]) => [
      anchor,
      // A plan may repeat a decision of its research under the same id.
      uniqueBy(own, ({ by }) => by.anchor ?? by.source).map(({ by }) => by),
    ]),
  )
}
