// Which citation or link of one state is which of the other: the same words, on the same line.
import { groupBy } from 'tfw-project/data'
import type { Reference } from './references.ts'
import type { PageSnapshot } from './snapshot.ts'
import { likeness, linesOf, stemsIn, tidy } from './words.ts'

export interface Earlier {
  /** Missing where those very words were not read as one. */
  readonly reference: Reference | undefined
  /** Of its line. */
  readonly text: string
  /** Its line was edited, so the author may have meant what it has become. */
  readonly isEdited: boolean
  /** Its line, or its page, is at another path. */
  readonly isMoved: boolean
}

interface Line {
  readonly page: PageSnapshot
  readonly text: string
  readonly references: readonly Reference[]
}

const leastAlike = 0.5
const mostCompared = 250_000
const nameOf = ({ kind, text }: Reference): string => `${kind} ${tidy(text)}`

function linesIn(page: PageSnapshot): Line[] {
  return Array.from(
    groupBy(page.references, ({ line }) => line),
    ([line, references]) => ({ page, text: linesOf(page)[line - 1] ?? '', references }),
  )
}

/** Within the pages that are given of each state. */
export function pairReferences(
  before: readonly PageSnapshot[],
  now: readonly PageSnapshot[],
  pages: ReadonlyMap<PageSnapshot, PageSnapshot>,
): Map<Reference, Earlier> {
  const pairs = new Map<Reference, Earlier>()
  const taken = new Set<Line>()
  /** Each may have been edited into the words of another. */
  const unsure = new Set<Line>()
  const isFree = (line: Line): boolean => !taken.has(line)

  function pair(old: Line, line: Line | undefined): void {
    if (!line || !isFree(old) || !isFree(line)) return
    taken.add(old).add(line)
    const isEdited =
      unsure.has(old) || (old.text !== line.text && tidy(old.text) !== tidy(line.text))
    const isMoved = old.page.source !== line.page.source
    if (old.text === line.text) {
      // The same words may be read in other pieces: `plan.md D4` is two where the page has no such ids.
      for (const each of line.references) {
        const { column, endColumn } = each
        const reference =
          old.references.find(
            (other) => other.endColumn === endColumn && other.text === each.text,
          ) ??
          old.references.find((other) => other.endColumn === endColumn) ??
          old.references.find(
            (other) =>
              other.column === column &&
              !line.references.some((own) => own.endColumn === other.endColumn),
          )
        pairs.set(each, { reference, text: old.text, isEdited, isMoved })
      }
      return
    }
    const olds = groupBy(old.references, nameOf)
    for (const [name, group] of groupBy(line.references, nameOf))
      for (const [at, each] of group.entries()) {
        const reference = olds.get(name)?.[at]
        // In `D1 and D2`, made `D2 and D1`, both were written anew.
        const isInPlace =
          !isEdited ||
          old.references.length !== line.references.length ||
          old.references[line.references.indexOf(each)] === reference
        if (reference && isInPlace)
          pairs.set(each, { reference, text: old.text, isEdited, isMoved })
      }
  }

  type Sides = readonly (readonly Line[])[]
  function byKey(sides: Sides, keyOf: (line: Line) => string, mustBeAsMany = false): void {
    const [olds, news] = sides.map((side) => groupBy(side.filter(isFree), keyOf))
    for (const [key, group] of olds ?? []) {
      const others = news?.get(key) ?? []
      if (!mustBeAsMany || others.length === group.length)
        for (const [at, old] of group.entries()) pair(old, others[at])
      else {
        const kept = new Set(others.map(({ text }) => tidy(text)))
        if (group.some(({ text }) => !kept.has(tidy(text))))
          for (const old of group) unsure.add(old)
      }
    }
  }
  function byLikeness(sides: Sides): void {
    const [olds = [], news = []] = sides.map((side) =>
      side.filter(isFree).map((line) => ({ line, stems: stemsIn(line.text) })),
    )
    const scored = (olds.length * news.length > mostCompared ? [] : olds)
      .flatMap((old) => news.map((own) => ({ old, own, score: likeness(old.stems, own.stems) })))
      .filter(({ score }) => score >= leastAlike)
    for (const { old, own } of scored.sort((one, other) => other.score - one.score))
      pair(old.line, own.line)
  }

  const lines = new Map([...before, ...now].map((page) => [page, linesIn(page)]))
  const edited: Sides[] = []
  for (const both of pages) {
    const sides = both.map((page) => lines.get(page) ?? [])
    if (both[0].text === both[1].text) byKey(sides, ({ references }) => String(references[0]?.line))
    else edited.push(sides)
  }
  for (const sides of edited) {
    // Lines that differ only in their numbers keep their order: `See D1` may have become `See D2`.
    byKey(sides, ({ text }) => tidy(text).replace(/\d+/g, '0'), true)
    byKey(sides, ({ text }) => tidy(text))
  }
  const all = [before, now].map((state) => state.flatMap((page) => lines.get(page) ?? []))
  byKey(all, ({ text }) => tidy(text))
  for (const sides of edited) byLikeness(sides)
  return pairs
}
