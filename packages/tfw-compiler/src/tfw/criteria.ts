// The acceptance criteria of a task's specs, or of a plan that has none.
import type { Nodes } from 'mdast'
import { groupBy } from 'tfw-project/data'
import { lineOf, textOf } from 'tfw-project/markdown'
import { artifact, idFamily } from 'tfw-project/tfw'
import { hasWord, inLatin } from 'tfw-project/words'
import { type Page, treeMemoize } from '../page.ts'
import { enclosingAnchor } from '../spots.ts'
import {
  type Block,
  headingsOver,
  nodesByLine,
  nodesUnder,
  plainText,
  statementOf,
  withoutStart,
} from './blocks.ts'
import type { Written } from './quote.ts'

export interface Criterion {
  /** Its id or its number, as written. */
  readonly label: string | undefined
  readonly id: string | undefined
  readonly number: number | undefined
  readonly anchor: string | undefined
  readonly nodes: readonly Nodes[]
}

export interface Criteria {
  readonly spec: Written
  /** `§5A`, where the spec has several lists. */
  readonly section: string | undefined
  readonly anchor: string | undefined
  readonly items: readonly Criterion[]
}

const headings = {
  criteria: hasWord('criteriaHeading'),
  done: hasWord('doneHeading'),
  failure: hasWord('failureHeading'),
  decisions: hasWord('decisionsHeading'),
}
const goalCriterion = new RegExp(String.raw`^✅\uFE0F?\s*${idFamily.decision}\d+[.:]`)
const numbered = /^(?:[✅❌⬜☐]\uFE0F?)?\s*(?:(\d+)[.)]\s+)?/u

export const listsCriteria = (heading: string): boolean =>
  (headings.criteria.test(heading) || headings.done.test(heading)) &&
  !headings.failure.test(heading)

/** One spelling for `AC-01`, `AC1` and the same in Cyrillic. */
export const idKey = (id: string): string => inLatin(id).replace(/[-‑ ]?0*(?=\d)/, '')

/** Less its revision: `TS rev2` is a later `TS`. */
export const seriesOf = ({ label = '' }: Written): string => label.replace(/ rev\d*/, '')

/** Of an artifact's revisions, the last governs. */
export function governing(pages: readonly Written[]): Written[] {
  return [...groupBy(pages, (each) => `${each.phase} ${seriesOf(each)}`).values()].flatMap((same) =>
    same.slice(-1),
  )
}

/** A GOAL task has no spec, and its plan stands in. */
export function criteriaOf(pages: readonly Written[]): Criteria[] {
  const specs = pages.filter(({ type }) => type === artifact.spec)
  const plans = pages.filter(({ type }) => type === artifact.plan)
  const lists =
    specs.length > 0
      ? governing(specs).flatMap((spec) =>
          listedInSpec(spec.page).map((list) => ({ ...list, spec })),
        )
      : governing(plans).map(listedInPlan)
  return lists.filter(({ items }) => items.length > 0)
}

/** The rows and the outermost items of a section, each with the number that its list gives it. */
export function entriesUnder(page: Page, line: number): Map<number, number | undefined> {
  const body = nodesUnder(page, (_, at) => at === line)?.body ?? []
  return new Map(
    body.flatMap((node): [number, number | undefined][] => {
      if (node.type === 'table')
        return node.children
          .slice(1)
          .map((row) => [
            lineOf(row),
            Number(/^(\d+)\.?$/.exec(plainText(row.children.slice(0, 1)))?.[1]) || undefined,
          ])
      if (node.type !== 'list') return []
      return node.children.map((item, at) => [
        lineOf(item),
        node.ordered
          ? (node.start ?? 1) + at
          : Number(numbered.exec(textOf(item))?.[1]) || undefined,
      ])
    }),
  )
}

/** What a criterion says, less its mark and its id or number. */
export const wordingOf = (block: Block, id?: string): Nodes[] =>
  withoutStart(statementOf(block, id), numbered)

function criterionAt(page: Page, line: number, number?: number): Criterion[] {
  const block = nodesByLine(page).get(line)
  const id = page.definitions.find((each) => each.line === line && !each.isNumbered)?.id
  if (!block) return []
  const label = id ?? number?.toString()
  return [
    {
      label,
      id: id && idKey(id),
      number,
      anchor: enclosingAnchor(page, line),
      nodes: wordingOf(block, id),
    },
  ]
}

const listedInSpec = treeMemoize((page: Page): Omit<Criteria, 'spec'>[] => {
  const named = page.definitions.filter(
    ({ id, isNumbered }) => !isNumbered && id.startsWith(idFamily.criterion),
  )
  const fitting = page.headings.filter(({ text, depth }) => depth > 1 && listsCriteria(text))
  if (named.length > 0) {
    const items = named.flatMap(({ line }) => criterionAt(page, line))
    const over = headingsOver(page, named[0]?.line ?? 0).find((each) => fitting.includes(each))
    return [{ section: undefined, anchor: over?.anchor, items }]
  }
  const outer = fitting.filter(
    ({ line }) => !headingsOver(page, line).some((each) => fitting.includes(each)),
  )
  // Beside acceptance criteria, a definition of done is the team's routine.
  const accepting = outer.filter(({ text }) => headings.criteria.test(text))
  const sections = accepting.length > 0 ? accepting : outer
  return sections.map(({ line, anchor, text }) => ({
    section: sections.length > 1 ? `§${/^\d[\w.]*?(?=\.?\s)/.exec(text)?.[0] ?? text}` : undefined,
    anchor,
    items: [...entriesUnder(page, line)].flatMap(([at, number]) => criterionAt(page, at, number)),
  }))
})

/** Under a heading about decisions, the same form ticks off a decision. */
function listedInPlan(spec: Written): Criteria {
  const { page } = spec
  const lines = [...nodesByLine(page)].flatMap(([line, { node }]) => {
    const isListed = node.type === 'listItem' && goalCriterion.test(textOf(node))
    return isListed && !headings.decisions.test(headingsOver(page, line)[0]?.text ?? '') ? line : []
  })
  const [heading] = headingsOver(page, lines[0] ?? 0)
  const anchor = heading && heading.depth > 1 ? heading.anchor : undefined
  return {
    spec,
    section: undefined,
    anchor,
    items: lines.flatMap((line) => criterionAt(page, line)),
  }
}
