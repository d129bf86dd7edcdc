// Parts of a page, as its source has them but for its comments.
import type { Nodes, Parents } from 'mdast'
import type { Citation } from 'remark-tfw-refs'
import { applySplices, lineOf, oneLine, weakMemoize } from 'tfw-project/internal'
import { SKIP, visitParents } from 'unist-util-visit-parents'
import { type Page, publicText } from './page.ts'

export interface Excerpt {
  readonly kind: 'row' | 'item' | 'section' | 'page'
  /** Markdown. A row comes under its table's header. */
  readonly text: string
  readonly line: number
  readonly endLine: number
}

const linesOf = weakMemoize((page: Page): string[] =>
  publicText(page, { keepsLines: true }).split(/\r?\n/),
)

const blank = '\uFFFF'

/** The lines with their comments blanked, so that every column stays true. */
const blankedLinesOf = weakMemoize((page: Page): string[] => {
  const splices = page.comments.map(({ start, end }) => ({
    start,
    end,
    text: page.text.slice(start, end).replace(/[^\r\n]/g, blank),
  }))
  return splices.length > 0 ? applySplices(page.text, splices).split(/\r?\n/) : linesOf(page)
})

/** The row, item or section at an anchor or under a heading's text; with neither, the page. */
export function excerptOf(page: Page, spot?: string): Excerpt | undefined {
  const lines = linesOf(page)
  const cut = (
    kind: Excerpt['kind'],
    line: number,
    endLine: number,
    head: string[] = [],
  ): Excerpt => {
    const text = lines
      .slice(line - 1, endLine)
      .join('\n')
      .trimEnd()
    return {
      kind,
      line,
      endLine: line + text.split('\n').length - 1,
      text: [...head, text].join('\n'),
    }
  }
  if (spot === undefined) return cut('page', 1, lines.length)
  const wanted = spot.replace(/^[#§] */, '').toLowerCase()
  const headings = page.headings.filter(({ line }) => line > 0)
  const defined = page.definitions.find(({ anchor }) => anchor === wanted)
  const heading = defined
    ? headings.find(({ line }) => line === defined.line)
    : (headings.find(
        ({ anchor, text }) => anchor.toLowerCase() === wanted || text.toLowerCase() === wanted,
      ) ??
      headings.find(({ text }) =>
        [/^[\d.]*\d/.exec(text)?.[0], text.replace(/^[\d.) ]+/, '').toLowerCase()].includes(wanted),
      ))
  if (heading) {
    const next = headings.find(({ line, depth }) => line > heading.line && depth <= heading.depth)
    return cut('section', heading.line, next ? next.line - 1 : lines.length)
  }
  const [node, table] = (defined && blockAt(page, defined.line)) ?? []
  if (!node || !table) return defined && cut('item', defined.line, defined.line)
  if (node.type === 'listItem') return cut('item', lineOf(node), node.position?.end.line ?? 0)
  return cut('row', lineOf(node), lineOf(node), lines.slice(lineOf(table) - 1, lineOf(table) + 1))
}

function blockAt(page: Page, line: number): [Nodes, Parents] | undefined {
  let found: [Nodes, Parents] | undefined
  visitParents(page.tree, (node, ancestors) => {
    const parent = ancestors.at(-1)
    if ((node.type === 'tableRow' || node.type === 'listItem') && parent && lineOf(node) === line)
      found = [node, parent]
    const holdsLine = lineOf(node) <= line && line <= (node.position?.end.line ?? 0)
    return node.type === 'root' || holdsLine ? undefined : SKIP
  })
  return found
}

/** The plain text on both sides of a citation. */
export interface Sentence {
  readonly before: string
  readonly after: string
}

const reach = 110

function plain(markdown: string): string {
  return markdown
    .replaceAll(blank, '')
    .replace(/\]\([^)]*\)?|<\/?[a-z][^>]*>|[*`~[]|\\(?=\p{P})/gu, '')
    .replace(/\s+/g, ' ')
}

function clip(text: string, side: 'before' | 'after'): string {
  if (text.length <= reach) return text
  return side === 'before'
    ? `…${text.slice(-reach).replace(/^\S*\s/, '')}`
    : `${text.slice(0, reach).replace(/\s\S*$/, '')}…`
}

export function sentenceOf(
  page: Page,
  { line, column, endLine, endColumn }: Pick<Citation, 'line' | 'column' | 'endLine' | 'endColumn'>,
): Sentence {
  const lines = blankedLinesOf(page)
  const first = lines[line - 1] ?? ''
  const isRow = /^[\s>]*\|/.test(first)
  let before = first.slice(Math.max(0, column - 1 - reach * 4), column - 1)
  let after = (lines[endLine - 1] ?? '').slice(endColumn - 1, endColumn - 1 + reach * 4)
  if (isRow) {
    before = before.split(/(?<!\\)\|/).at(-1) ?? ''
    after = after.split(/(?<!\\)\|/)[0] ?? ''
  }
  before = clip(
    plain(before)
      .replace(/^[\s>]*(?:(?:[-+]|\d+[.)]) (?:[ x]\] )?)?/, '')
      .replace(/^.*[.!?] (?=\p{Lu})/u, ''),
    'before',
  )
  after = clip(
    plain(after)
      .replace(/(?<=[.!?]) \p{Lu}.*/u, '')
      .trimEnd(),
    'after',
  )
  if (!isRow || before.length + after.length > 50) return { before, after }
  // A source cell says little by itself, so the row's own subject goes first.
  let start = 0
  const cells = first
    .slice(0, 4000)
    .split(/(?<!\\)\|/)
    .flatMap((cell) => {
      const isOwn = start <= column - 1 && column - 1 <= start + cell.length
      start += cell.length + 1
      return isOwn ? [] : [oneLine(plain(cell))]
    })
  const subject =
    cells.find((cell) => cell.length > 24 && cell.includes(' ')) ??
    cells.find((cell) => cell.length > 8)
  return { before: subject ? `${clip(subject, 'after')} — ${before}` : before, after }
}
