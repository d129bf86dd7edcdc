// Each acceptance criterion of a spec, or of a plan that has none, with the places in the task's results that answer it.
import type { Nodes } from 'mdast'
import type { TaskPage } from 'tfw-nav'
import { groupBy, uniqueBy, weakMemoize } from 'tfw-project/data'
import { lineOf, textOf } from 'tfw-project/markdown'
import { artifact, idFamily } from 'tfw-project/tfw'
import { hasWord } from 'tfw-project/words'
import type { Page } from '../page.ts'
import { enclosingAnchor, idAt, nameOfSpot } from '../spots.ts'
import { nodesByLine, nodesUnder, statementOf } from './blocks.ts'
import type { Place, Quote } from './quote.ts'

export interface Written extends TaskPage {
  readonly page: Page
}

export interface Criterion {
  /** Missing where it has neither an id nor a number, and so can only be repeated. */
  readonly place: Place | undefined
  readonly quote: Quote
  readonly answers: readonly Place[]
}

export interface Criteria {
  readonly spec: Written
  /** The list's heading. */
  readonly anchor: string | undefined
  readonly items: readonly Criterion[]
  /** The places that cite the list as a whole. */
  readonly citing: readonly Place[]
}

const criteriaHeading = hasWord('criteriaHeading')
const decisionsHeading = hasWord('decisionsHeading')
const goalCriterion = new RegExp(String.raw`^✅\uFE0F?\s*${idFamily.decision}\d+[.:]`)
const answering: readonly unknown[] = [artifact.result, artifact.evidence, artifact.review]
const isCriterion = (id: string): boolean => id.startsWith(idFamily.criterion)

/** Of the specs among `told`. A GOAL task has none, and its plan stands in. Any of the task's `pages` may answer them. */
export function criteriaOf(pages: readonly Written[], told: readonly Written[]): Criteria[] {
  const isGoal = !pages.some(({ type }) => type === artifact.spec)
  const specs = pages.filter(({ type }) => type === (isGoal ? artifact.plan : artifact.spec))
  // Of a spec's revisions, the last governs.
  const revisions = groupBy(
    specs,
    ({ phase, label }) => `${phase} ${label?.replace(/ rev\d*/, '')}`,
  )
  const results = pages.filter(({ type }) => answering.includes(type))
  return [...revisions.values()].flatMap((same) => {
    const spec = same.at(-1)
    if (!spec || !told.includes(spec)) return []
    const criteria = criteriaIn(spec, results, revisions.size === 1)
    return criteria.items.length > 0 ? criteria : []
  })
}

/** A list's heading, and the line of each of its criteria. */
interface Listing {
  readonly anchor: string | undefined
  readonly lines: readonly number[]
}

function listedInSpec(page: Page): Listing {
  const section = nodesUnder(page, (text) => criteriaHeading.test(text))
  const named = page.definitions.filter(({ id }) => isCriterion(id)).map(({ line }) => line)
  const listed = (section?.body ?? []).flatMap((node): Nodes[] =>
    node.type === 'list' ? node.children : node.type === 'table' ? node.children.slice(1) : [],
  )
  return { anchor: section?.heading.data?.id, lines: named.length > 0 ? named : listed.map(lineOf) }
}

/** Under a heading about decisions, the same form ticks off a decision. */
function listedInPlan(page: Page): Listing {
  const headingAt = (line: number) => page.headings.findLast((each) => each.line <= line)
  const lines = [...nodesByLine(page)].flatMap(([line, { node }]) => {
    const isListed = node.type === 'listItem' && goalCriterion.test(textOf(node))
    return isListed && !decisionsHeading.test(headingAt(line)?.text ?? '') ? line : []
  })
  const heading = headingAt(lines[0] ?? 0)
  return { anchor: heading && heading.depth > 1 ? heading.anchor : undefined, lines }
}

function criteriaIn(spec: Written, results: readonly Written[], isOnly: boolean): Criteria {
  const { page } = spec
  const { anchor, lines } = (spec.type === artifact.plan ? listedInPlan : listedInSpec)(page)
  const blocks = nodesByLine(page)
  const placeIn = ({ page: at, label = '', phase }: Written, line: number): Place => {
    const row = idAt(at, line)
    const own = row && !isCriterion(nameOfSpot(row)) && nameOfSpot(row)
    const heading = at.headings.findLast((each) => each.depth === 2 && each.line <= line)
    const number = /^\d+(?:\.\d+)*/.exec(heading?.text ?? '')?.[0]
    const name = [phase !== spec.phase && phase, label, own || (number && `§${number}`)]
    return {
      label: name.filter(Boolean).join(' '),
      output: at.output,
      anchor: enclosingAnchor(at, line),
    }
  }
  const placesOf = (linesIn: (result: Written) => number[]): Place[] => {
    const all = results.flatMap((result) => linesIn(result).map((line) => placeIn(result, line)))
    return uniqueBy(all, ({ label }) => label)
  }
  const citing = ({ page: at }: Written, anchors: readonly unknown[]): number[] =>
    at.citations
      .filter(({ target }) => target?.source === page.source && anchors.includes(target?.anchor))
      .map(({ line }) => line)

  const items = lines.flatMap((line): Criterion[] => {
    const block = blocks.get(line)
    if (!block) return []
    const defined = page.definitions.find((each) => each.line === line)
    const nodes = statementOf(block, defined?.id)
    const heading = block.node.type === 'heading' && block.node.data?.id
    const answers = placesOf((result) => [
      ...(defined ? citing(result, [defined.anchor, heading]) : []),
      ...(isOnly || result.phase === spec.phase ? repeats(result, nodes, defined) : []),
    ])
    const label = defined?.isNumbered ? defined.id.replace(/^\D+/, '') : defined?.id
    const place = defined && { label: label ?? '', output: page.output, anchor: defined.anchor }
    return [{ place, quote: { page, nodes }, answers }]
  })
  return { spec, anchor, items, citing: anchor ? placesOf((each) => citing(each, [anchor])) : [] }
}

const compared = 40

/** The first letters and digits of a text. */
function spelt(nodes: readonly Nodes[]): string {
  const text = nodes.map((node) => textOf(node)).join('')
  const bare = (part: string): string => part.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '')
  const start = bare(text.slice(0, compared * 2))
  return (start.length > compared ? start : bare(text)).slice(0, compared)
}

/** The start of each cell and statement of a page, in the form that `spelt` gives. */
const wordingsOf = weakMemoize((page: Page) =>
  [...nodesByLine(page)].flatMap(([line, block]) => {
    const parts =
      block.node.type === 'tableRow'
        ? block.node.children.map((cell) => [cell])
        : [statementOf(block)]
    return parts.map((nodes) => ({ line, start: spelt(nodes) }))
  }),
)

/** A result may tick a criterion off under its own id, or in the spec's very words. */
function repeats(
  { page, type }: Written,
  statement: readonly Nodes[],
  defined: Page['definitions'][number] | undefined,
): number[] {
  const wording = spelt(statement)
  // A `D1` of a result or a review is its own decision. Only evidence has none.
  const isSame = (id: string) =>
    id === defined?.id && (isCriterion(id) || type === artifact.evidence)
  const same = page.definitions.filter(({ id }) => isSame(id))
  const worded =
    wording.length < 12 ? [] : wordingsOf(page).filter(({ start }) => start.startsWith(wording))
  return [...same, ...worded].map(({ line }) => line)
}
