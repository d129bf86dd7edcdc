// Which answer belongs to which criterion: by its id, else by its number, else by near wording.
import { groupBy, uniqueBy, weakMemoize } from 'tfw-project/data'
import { artifact, idFamily } from 'tfw-project/tfw'
import { enclosingAnchor, idAt, nameOfSpot } from '../spots.ts'
import { type Answer, answersIn, summariesIn, type Verdict } from './answers.ts'
import { headingsOver, plainText } from './blocks.ts'
import { type Criteria, type Criterion, criteriaOf, governing, seriesOf } from './criteria.ts'
import type { Place, Quote, Written } from './quote.ts'

export interface Result extends Omit<Verdict, 'nodes'> {
  readonly place: Place
  readonly line: number
  readonly quote: Quote | undefined
}

export interface Checked extends Criteria {
  readonly items: readonly (Criterion & {
    readonly results: readonly Result[]
    /** Where it is spoken of with no result, unless every result is "met". */
    readonly mentions: readonly Place[]
  })[]
  /** What is said of the list as a whole. */
  readonly summaries: readonly { readonly place: Place; readonly quote: Quote }[]
}

const answering: readonly unknown[] = [artifact.result, artifact.evidence, artifact.review]

/** How alike two wordings must be: beside the same number, and alone, with a lead over the next. */
const least = { numbered: 0.3, alone: 0.6, lead: 0.15 }

/** What tells `RF 1.2` from the other RFs of its phase. */
const markOf = (each: Written): string => seriesOf(each).replace(/^\S+/, '')

/** Of the specs among `told`. Any of the task's `pages` may answer them. */
export function resultsOf(pages: readonly Written[], told = pages): Checked[] {
  const lists = criteriaOf(pages)
  const shown = lists.filter(({ spec }) => told.includes(spec))
  const specs = governing(pages.filter(({ type }) => type === lists[0]?.spec.type))
  const reports = governing(pages.filter(({ type }) => answering.includes(type))).flatMap(
    (report) => {
      const inPhase = specs.filter(({ phase }) => phase === report.phase)
      const near = inPhase.length > 0 ? inPhase : specs
      const marked = inPhase.filter((spec) => markOf(spec) === markOf(report))
      const own = marked.length > 0 ? marked : near
      const scope = lists.filter(({ spec }) => own.includes(spec))
      if (!scope.some((list) => shown.includes(list))) return []
      // Ids and numbers start anew in each spec, so they count only where one spec is meant.
      const isSure = own.length === 1 && (inPhase.length > 0 || !own[0]?.phase)
      const isWhole = isSure && inPhase.length > 0
      return { report, scope, isSure, isWhole, pairs: pairsOf(report, scope, isSure, isWhole) }
    },
  )

  return shown.map((list) => {
    const { spec } = list
    const own = reports.filter(({ scope }) => scope.includes(list))
    const items = list.items.map((item) => {
      const found = own.flatMap(({ report, pairs }) =>
        pairs.filter(([each]) => each === item).map(([, answer]) => ({ report, ...answer })),
      )
      const results = found.flatMap(({ report, line, verdict }): Result[] => {
        if (!verdict) return []
        const { nodes, ...rest } = verdict
        return [
          {
            ...rest,
            line,
            place: placeIn(report, line, spec),
            quote: nodes && { page: report.page, nodes },
          },
        ]
      })
      const citing = own.flatMap(({ report, isSure }) =>
        report.page.citations
          .filter(
            ({ target, basis }) =>
              item.id &&
              target?.source === spec.page.source &&
              target.anchor === item.anchor &&
              (isSure || basis === 'named'),
          )
          .map(({ line }) => ({ report, line })),
      )
      const mentions = [...found.filter(({ ids }) => ids.length > 0), ...citing]
        .map(({ report, line }) => placeIn(report, line, spec))
        .filter(({ label }) => !results.some(({ place }) => place.label === label))
      const isSettled =
        results.some(({ isMet }) => isMet) && results.every(({ isMet }) => isMet !== false)
      return {
        ...item,
        results: uniqueBy(results, ({ place, isMet, ticks, quote }) =>
          [place.label, isMet, ticks, quote && plainText(quote.nodes)].join(),
        ),
        mentions: isSettled ? [] : uniqueBy(mentions, ({ label }) => label),
      }
    })
    const summaries = own
      .filter(({ isSure, scope }) => isSure && scope.at(-1) === list)
      // Of two reviews, one may be about other work.
      .filter(
        ({ report, pairs }) =>
          pairs.length > 0 ||
          !own.some(
            ({ report: other }) =>
              other !== report && other.type === report.type && other.phase === report.phase,
          ),
      )
      .flatMap(({ report }) =>
        summariesIn(report.page).map(({ line, nodes }) => ({
          place: placeIn(report, line, spec),
          quote: { page: report.page, nodes },
        })),
      )
    return { ...list, items, summaries }
  })
}

function placeIn({ page, label, phase }: Written, line: number, spec: Written): Place {
  const row = idAt(page, line)
  const own = row?.id.startsWith(idFamily.evidence) && nameOfSpot(row)
  const heading = headingsOver(page, line).find(({ depth }) => depth === 2)
  const number = /^§?(\d+(?:\.\d+)*)/.exec(heading?.text ?? '')?.[1]
  const name = [phase !== spec.phase && phase, label, own || (number && `§${number}`)]
  return {
    label: name.filter(Boolean).join(' '),
    output: page.output,
    anchor: enclosingAnchor(page, line),
  }
}

/** The starts of its words, which endings don't disturb. */
const stemsOf = (text: string): Set<string> =>
  new Set(
    text
      .toLowerCase()
      .match(/\p{L}{2,}|\p{N}+/gu)
      ?.map((word) => word.slice(0, 5)),
  )

const stemsOfItem = weakMemoize(({ nodes }: Criterion) => stemsOf(plainText(nodes)))
const stemsOfAnswer = weakMemoize(({ wording }: Answer) => stemsOf(wording))

function likeness(item: Criterion, answer: Answer): number {
  const [left, right] = [stemsOfItem(item), stemsOfAnswer(answer)]
  let shared = 0
  for (const stem of left) if (right.has(stem)) shared++
  const ofBoth = (2 * shared) / (left.size + right.size || 1)
  // A report often shortens a criterion.
  return (ofBoth + shared / Math.max(Math.min(left.size, right.size), 3)) / 2
}

function pairsOf(
  report: Written,
  scope: readonly Criteria[],
  isSure: boolean,
  isWhole: boolean,
): [Criterion, Answer][] {
  const items = scope.flatMap((list) => list.items)
  const answers = items.length > 0 ? answersIn(report.page) : []
  // A `D1` of a result or a review is its own decision, unless it stands in a list of criteria.
  const mayName = (id: string, { list }: Answer): boolean =>
    id.startsWith(idFamily.criterion) || report.type === artifact.evidence || list !== undefined

  const scoresOf = weakMemoize((answer: Answer) => items.map((item) => likeness(item, answer)))
  const lists = groupBy(answers, ({ list }) => list ?? 0)

  /** The criterion with its number, or in its place, unless its words fit another better. */
  function numberedAs(answer: Answer): Criterion | undefined {
    const place = answer.list && (lists.get(answer.list)?.indexOf(answer) ?? 0) + 1
    const number =
      answer.number ?? numberIn(answer.ids.find((id) => id.startsWith(idFamily.criterion))) ?? place
    const [same, twin] = items.filter(
      (item, at) => (item.number ?? numberIn(item.id) ?? at + 1) === number,
    )
    return same && !twin && Math.max(...scoresOf(answer)) - likeness(same, answer) < least.lead
      ? same
      : undefined
  }
  // A report may number its own list otherwise, even one of the same length.
  const isInStep = weakMemoize(
    (list: readonly Answer[]) =>
      list.length === items.length && list.every((each) => each.list && numberedAs(each)),
  )

  return answers.flatMap((answer): [Criterion, Answer][] => {
    const named = items.filter(({ id }) => id && answer.ids.includes(id) && mayName(id, answer))
    if (isSure && named.length > 0) return named.map((item) => [item, answer])
    if (!answer.verdict) return []
    const siblings = lists.get(answer.list ?? 0) ?? []
    const same = isWhole && numberedAs(answer)
    if (same && (likeness(same, answer) >= least.numbered || isInStep(siblings)))
      return [[same, answer]]

    const scores = scoresOf(answer)
    const best = Math.max(...scores)
    const item = items[scores.indexOf(best)]
    if (!item || best < least.alone) return []
    const rivals = scores.filter((score) => (best === 1 ? score === 1 : best - score < least.lead))
    const isNearest = siblings.every((other) => likeness(item, other) <= best)
    return rivals.length === 1 && isNearest ? [[item, answer]] : []
  })
}

const numberIn = (id: string | undefined): number | undefined =>
  Number(id?.replace(/\D+/, '')) || undefined
