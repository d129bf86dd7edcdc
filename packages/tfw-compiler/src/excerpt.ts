import type { Citation, Spot } from 'remark-tfw-refs'
import { weakMemoize } from 'tfw-project/data'
import { applySplices, oneLine } from 'tfw-project/markdown'
import { type Page, publicText } from './page.ts'
import { isDefined } from './spots.ts'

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
  const found = findSpot(page, spot.replace(/^[#§] */, '').toLowerCase())
  if (!found) return undefined
  const { kind, line, endLine } = found
  const header = kind === 'row' ? found.headerLine : undefined
  if (header) return cut('row', line, line, lines.slice(header - 1, header + 1))
  return cut(kind === 'section' ? kind : 'item', line, endLine)
}

/** By its anchor, else by a heading's text or number. A heading that defines an id gives its section. */
function findSpot({ spots }: Page, wanted: string): Spot | undefined {
  const sections = spots.filter((spot) => spot.kind === 'section')
  const defined = spots.find((spot) => spot.anchor === wanted && isDefined(spot))
  if (defined) return sections.find(({ line }) => line === defined.line) ?? defined
  return (
    sections.find(({ anchor, title }) =>
      [anchor, title].some((each) => each.toLowerCase() === wanted),
    ) ??
    sections.find(({ title }) =>
      [/^[\d.]*\d/.exec(title)?.[0], title.replace(/^[\d.) ]+/, '').toLowerCase()].includes(wanted),
    )
  )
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
