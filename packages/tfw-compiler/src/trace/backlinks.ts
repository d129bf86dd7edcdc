// Who cites a page and each of its rows, as data and as the HTML that every site shows.

import { groupBy, uniqueBy, weakMemoize } from 'tfw-project/data'
import { encodePath } from 'tfw-project/paths'
import { digestOf } from '../cache/digest.ts'
import type { Compilation } from '../compilation.ts'
import { sentenceOf } from '../excerpt.ts'
import type { Incoming } from '../graph.ts'
import { escapeHtml, link } from '../html.ts'
import { type Page, stamp, storedFor } from '../page.ts'
import { enclosingAnchor, idAt, isDefined, nameOfSpot, spotAt } from '../spots.ts'
import { titleInUnit } from '../tfw/tasks.ts'
import { unitOf } from '../units.ts'
import { incomingOf } from './incoming.ts'

/** For each anchor ('' is the page itself), a citation from each row, and one from each page's prose. */
export type Backlinks = ReadonlyMap<string, readonly Incoming[]>

export interface BacklinksStyle {
  readonly className: string
  /** The element for the heading, which a host would list in its contents if it were `h2`. */
  readonly heading: 'h2' | 'p'
  readonly words: { readonly citedBy: string; readonly wholePage: string }
  urlOf(output: string, hash: string): string
}

/** Past this many, the citing pages are named without their sentences. */
const quoted = 60

export function backlinksOf(
  compilation: Compilation,
  page: Page,
  isListed: (from: Page) => boolean = () => true,
): Backlinks {
  const original = (page.translation && compilation.page(page.translation.original)) ?? page
  const { source } = original
  const all = incomingOf(compilation, original)
  const isWorthListing = ({ page: from, citation }: Incoming): boolean =>
    !from.translation &&
    (from.source !== source || Boolean(citation.target?.anchor)) &&
    isListed(from)
  const byAnchor = groupBy(
    all.filter(isWorthListing),
    ({ citation }) => citation.target?.anchor ?? '',
  )
  const listed =
    byAnchor.size > 0 ? page.spots.filter((spot) => spot.kind === 'section' || isDefined(spot)) : []
  const inOrder = ['', ...listed.map(({ anchor }) => anchor)]
  const keyOf = ({ page: from, citation }: Incoming): string =>
    `${from.output}#${idAt(from, citation.line)?.anchor ?? ''}`
  return new Map(
    inOrder.flatMap((anchor) => {
      const list = byAnchor.get(anchor)
      return list ? [[anchor, uniqueBy(list, keyOf)] as const] : []
    }),
  )
}

const orderOfTasks = weakMemoize(
  ({ tasks }: Compilation) => new Map(tasks.map((task, index) => [task, index])),
)

const hasTranslations = weakMemoize(({ pages }: Compilation) =>
  pages.some((page) => page.translation),
)

export function backlinksHtml(
  compilation: Compilation,
  page: Page,
  backlinks: Backlinks,
  style: BacklinksStyle,
): string {
  if (backlinks.size === 0) return ''
  const write = (): string => writeBacklinks(compilation, page, backlinks, style)
  // Among translations, a link's address also depends on its anchor.
  if (!page[stamp] || hasTranslations(compilation)) return write()
  const citers = new Set([...backlinks.values()].flatMap((list) => list.map((each) => each.page)))
  const told = Array.from(citers, (from) => {
    const task = unitOf(compilation, from.output)
    const order = task && orderOfTasks(compilation).get(task)
    return [
      from[stamp],
      titleInUnit(compilation, from),
      style.urlOf(from.output, ''),
      order,
      task?.id,
      task?.title,
    ]
  })
  if (told.some(([own]) => own === undefined)) return write()
  const { className, heading, words } = style
  const given = digestOf(JSON.stringify([className, heading, words.citedBy, words.wholePage, told]))
  return storedFor(page, 'backlinks', write, { given })
}

/** All that it reads of other pages has to be among what `backlinksHtml` stores it under. */
function writeBacklinks(
  compilation: Compilation,
  page: Page,
  backlinks: Backlinks,
  { className, heading, words, urlOf }: BacklinksStyle,
): string {
  const names = new Map(page.spots.map((spot) => [spot.anchor, nameOfSpot(spot)]))
  const order = orderOfTasks(compilation)

  function entry({ page: from, citation }: Incoming, isQuoted: boolean): string {
    const row = spotAt(from, citation.line)
    const place = enclosingAnchor(from, citation.line)
    const title = titleInUnit(compilation, from)
    const label = isDefined(row) ? `${nameOfSpot(row)} · ${title}` : title
    const head = link(urlOf(from.output, place ? `#${encodePath(place)}` : ''), label)
    if (!isQuoted) return `<li>${head}`
    const { before, after } = sentenceOf(from, citation)
    return `<li>${head} <q>${escapeHtml(before)}<b>${escapeHtml(citation.text)}</b>${escapeHtml(after)}</q>`
  }

  /** The project's own pages, and then each task's under its name. */
  function itemsOf(list: readonly Incoming[]): string {
    let count = 0
    const byTask = groupBy(list, ({ page: from }) => {
      const task = unitOf(compilation, from.output)
      return task ? order.get(task) : -1
    })
    const groups = [...byTask]
      .sort(([left], [right]) => left - right)
      .map(([index, own]) => {
        const items = own.map((each) => entry(each, count++ < quoted)).join('')
        const task = compilation.tasks[index]
        const name = task && [task.id, task.title].filter(Boolean).join(' ')
        return name ? `<li class="group">${escapeHtml(name)}<ul>${items}</ul>` : items
      })
    return groups.join('')
  }

  const spots = [...backlinks].map(([anchor, list]) => {
    const name = escapeHtml(anchor ? (names.get(anchor) ?? anchor) : words.wholePage)
    const open = backlinks.size === 1 && list.length <= 5 ? ' open' : ''
    return `<details${open}><summary>${name} <small>${list.length}</small></summary><ul id="${escapeHtml(`cited-by-${anchor}`)}">${itemsOf(list)}</ul></details>`
  })
  return `<section class="${className}" data-pagefind-ignore><${heading}>${words.citedBy}</${heading}>${spots.join('')}</section>`
}
