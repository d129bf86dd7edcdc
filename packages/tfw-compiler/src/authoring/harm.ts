// What a rename's edits would do to a page, besides renaming.
import { idPattern } from 'remark-tfw-refs/ids'
import { groupBy } from 'tfw-project/data'
import { walk } from 'tfw-project/markdown'
import type { Citation } from '../graph.ts'
import { isCitation, type Page } from '../page.ts'
import { type Edit, lineIn, overlaps } from './edit.ts'
import { rangeFinder } from './ranges.ts'
import { citationsOf } from './references.ts'

export function destinationOf({ target, url }: Pick<Citation, 'target' | 'url'>): string {
  return target ? `${target.source}${target.line ? `:${target.line}` : ''}` : (url ?? '')
}

/** A rename moves no line, so each citation must lead where it did. A sentence for each that won't. */
export function harmTo(
  page: Page,
  before: readonly Citation[],
  edits: readonly Edit[],
  after: Page,
  renamed: ReadonlySet<string>,
): string[] {
  const byLine = groupBy(edits, ({ line }) => line)
  const endOf = ({ endLine, endColumn }: Pick<Citation, 'endLine' | 'endColumn'>): string =>
    `${endLine} ${endColumn}`
  const movedEndOf = ({ endLine, endColumn }: Citation): string => {
    const shift = (byLine.get(endLine) ?? [])
      .filter((edit) => edit.endColumn <= endColumn)
      .reduce((sum, edit) => sum + edit.text.length - (edit.endColumn - edit.column), 0)
    return endOf({ endLine, endColumn: endColumn + shift })
  }
  const now = groupBy(citationsOf(after).filter(destinationOf), endOf)
  const moved = before.filter(destinationOf).flatMap((old) => {
    const fresh = now.get(movedEndOf(old))?.shift()
    const from = destinationOf(old)
    if (fresh && destinationOf(fresh) === from) return []
    const at = `At ${page.source}:${old.line}${isRangeEnd(page, old) ? ', in a range' : ''}`
    if (
      renamed.has(from) &&
      !byLine
        .get(old.endLine)
        ?.some(({ endColumn }) => endColumn > old.column && endColumn <= old.endColumn)
    )
      return `${at}, \`${old.text}\` leads to ${from} in a way that tfwc cannot rewrite, such as by the row's number or with marks inside the id.`
    if (old.rule === 'history')
      return `${at}, \`${old.text}\` leads to ${from} only by the date of its line, and the rename would make that line new.`
    if (fresh)
      return `${at}, \`${fresh.text}\` would lead to ${destinationOf(fresh)} and not to ${from}.`
    const left = after.skipped.find((each) => endOf(each) === movedEndOf(old))
    return left
      ? `${at}, \`${left.text}\` would be left as text and not lead to ${from}: ${left.why}.`
      : `${at}, \`${old.text}\` would no longer lead to ${from}.`
  })
  const gained = [...now.values()]
    .flat()
    .map(
      (fresh) =>
        `At ${page.source}:${fresh.line}, \`${fresh.text}\` cites nothing now, and would lead to ${destinationOf(fresh)}.`,
    )
  if (moved.length + gained.length > 0) return [...moved, ...gained]

  const names = [...page.snippets.keys()].join(', ')
  if (names && citedPages(page) !== citedPages(after))
    return [`${page.source} includes ${names}, where a citation would change or lose its target.`]

  const keyOf = ({ line, ruleId }: Page['messages'][number]): string => `${line} ${ruleId}`
  const known = groupBy(page.messages, keyOf)
  return after.messages
    .filter((message) => message.fatal !== undefined && !known.get(keyOf(message))?.pop())
    .map(
      ({ line, reason }) =>
        `${page.source}:${line ?? 1} is sound now, but after the rename would get this warning: ${reason}`,
    )
}

/** The end of a range may be read only while it is greater than the start. */
function isRangeEnd(page: Page, { line, column, endColumn, text }: Citation): boolean {
  const whole = lineIn(page, line)
  const id = new RegExp(`${idPattern}$`).exec(text)?.[0]
  const place = { start: column - 1, end: endColumn - 1 }
  const ends = [
    ...(id ? rangeFinder(id)(whole) : []).flatMap(({ first, last }) => [first, last]),
    ...Array.from(whole.matchAll(/\d(?:[-–—…]|\.{2,3})\d/g), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    })),
  ]
  return ends.some((each) => overlaps(each, place))
}

/** A snippet's citations stand only in the tree. */
function citedPages({ tree }: Page): string {
  const paths: string[] = []
  walk(tree, (node) => {
    if (node.type === 'link' && isCitation(node)) paths.push(`${node.url.split('#')[0]}#`)
  })
  return paths.join()
}
