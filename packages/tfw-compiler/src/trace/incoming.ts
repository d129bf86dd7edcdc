// What leads to a page: citations, and the links that authors wrote by hand.
import { groupBy, weakMemoize } from 'tfw-project/data'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import { type Sentence, sentenceOf } from '../excerpt.ts'
import type { Incoming, Target } from '../graph.ts'
import type { Page } from '../page.ts'
import { linksIn } from '../tfw/links.ts'

const linksByOutput = weakMemoize(({ pages }: Compilation) =>
  groupBy(
    pages.flatMap((page) => linksIn(page).map((link) => ({ page, link }))),
    ({ link }) => link.output,
  ),
)

/** A link counts as a citation that names its target. */
export function incomingOf(compilation: Compilation, target: Page): readonly Incoming[] {
  const { source } = target
  if (!source) return []
  const cited = detailsOfCompilation(compilation).incoming(source)
  const linked = (linksByOutput(compilation).get(target.output) ?? []).map(
    ({ page, link: { output, anchor, ...span } }): Incoming => {
      // A heading that defines an id has two anchors, and citations use the id's.
      const line = anchor && target.spots.find((spot) => spot.anchor === anchor)?.line
      const spot = target.definitions.find((each) => each.line === line)?.anchor ?? anchor
      const own = line && spot ? { source, anchor: spot } : { source }
      return { page, citation: { ...span, status: 'resolved', basis: 'named', target: own } }
    },
  )
  if (linked.length === 0) return cited
  const order = ({ page }: Incoming, { page: other }: Incoming): number =>
    Number(page.output > other.output) - Number(page.output < other.output)
  return [...cited, ...linked].sort(
    (left, right) => order(left, right) || left.citation.line - right.citation.line,
  )
}

export interface Referrer extends Sentence {
  readonly source: string
  readonly line: number
  readonly text: string
}

/** Who cites or links to a page, or one anchor in it. */
export function referrersOf(compilation: Compilation, { source, anchor }: Target): Referrer[] {
  const target = compilation.page(source)
  // History's page of removed rows is cited, though it has no source.
  const all = target?.source
    ? incomingOf(compilation, target)
    : detailsOfCompilation(compilation).incoming(source)
  return all
    .filter(({ citation }) => anchor === undefined || citation.target?.anchor === anchor)
    .map(({ page, citation }) => ({
      source: page.source ?? '',
      line: citation.line,
      text: citation.text,
      ...sentenceOf(page, citation),
    }))
}
