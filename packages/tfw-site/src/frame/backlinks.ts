import type { Page } from 'tfw-compiler'
import { detailsOfCompilation, type Incoming, sentenceOf } from 'tfw-compiler/internal'
import { encodePath, groupBy, weakMemoize } from 'tfw-project/internal'
import type { Context } from '../context.ts'
import { escapeHtml, link } from '../html.ts'
import type { View } from '../view.ts'

/** For each anchor ('' is the page itself), the first citation of each page that cites it. */
export type Backlinks = ReadonlyMap<string, readonly Incoming[]>

/** Past this many, the citing pages are named without their sentences. */
const quoted = 60

export function backlinksOf(context: Context, page: Page): Backlinks {
  const source = context.pages.get(page.translation?.original ?? page.output)?.source
  const all = source ? detailsOfCompilation(context.compilation).incoming(source) : []
  const isWorthListing = ({ page: from, citation }: Incoming): boolean =>
    !from.translation && (from.source !== source || Boolean(citation.target?.anchor))
  const byAnchor = groupBy(
    all.filter(isWorthListing),
    ({ citation }) => citation.target?.anchor ?? '',
  )
  const inOrder = ['', ...(byAnchor.size > 0 ? spotsOf(page) : []).map(({ anchor }) => anchor)]
  return new Map(
    inOrder.flatMap((anchor) => {
      const list = byAnchor.get(anchor)
      return list
        ? [[anchor, list.filter((each, index) => each.page !== list[index - 1]?.page)] as const]
        : []
    }),
  )
}

interface Spot {
  readonly anchor: string
  readonly line: number
  readonly name: string
  readonly isHeading: boolean
}

const spotsOf = weakMemoize(({ headings, definitions }: Page): Spot[] =>
  [
    ...headings.map(({ anchor, line, text }) => ({ anchor, line, name: text, isHeading: true })),
    ...definitions.map(({ anchor, line, id }) => ({
      anchor,
      line,
      name: id.replace(/^obs/, 'obs. #'),
      isHeading: false,
    })),
  ].sort((left, right) => left.line - right.line),
)

const spotsByLine = weakMemoize(
  (page: Page) => new Map(spotsOf(page).map((spot) => [spot.line, spot])),
)

export function rowAt(page: Page, line: number): Spot | undefined {
  return spotsByLine(page).get(line)
}

function sectionAt({ headings }: Page, line: number): string | undefined {
  return headings.findLast((each) => each.line > 0 && each.line <= line && each.depth > 1)?.anchor
}

export function renderBacklinks(
  context: Context,
  view: View,
  page: Page,
  backlinks: Backlinks,
): string {
  if (backlinks.size === 0) return ''
  const names = new Map(spotsOf(page).map(({ anchor, name }) => [anchor, name]))
  const groups = [...backlinks].map(([anchor, list]) => {
    const items = list.map(({ page: from, citation }, index) => {
      const row = rowAt(from, citation.line)
      const place = row?.anchor ?? sectionAt(from, citation.line)
      const href = context.toPage(view, from.output, place ? `#${encodePath(place)}` : '')
      const head = link(href, row && !row.isHeading ? `${row.name} · ${from.title}` : from.title)
      if (index >= quoted) return `<li>${head}`
      const { before, after } = sentenceOf(from, citation)
      return `<li>${head} <q>${escapeHtml(before)}<b>${escapeHtml(citation.text)}</b>${escapeHtml(after)}</q>`
    })
    const name = escapeHtml(anchor ? (names.get(anchor) ?? anchor) : view.words.wholePage)
    const open = backlinks.size === 1 && list.length <= 5 ? ' open' : ''
    return `<details${open}><summary>${name} <small>${list.length}</small></summary><ul id="${escapeHtml(`cited-by-${anchor}`)}">${items.join('')}</ul></details>`
  })
  return `<section class="backlinks"><h2>${view.words.citedBy}</h2>${groups.join('')}</section>`
}
