// What a preview shows: a row with its column names, the opening of a section, or a trace.
import { all, anchorOf, create, withoutHash } from './dom.ts'
import { strings } from './strings.ts'

/** What differs from one site's theme to another's. */
export interface Theme {
  /** Selects the links that were made from citations. */
  readonly citation: string
  /** Selects the buttons and marks that the theme adds to a page's text. */
  readonly extras: string
  readonly cardClass: string
  loadPage(href: string): Promise<Document>
}

/** The id of the list of what cites an anchor is this, and then the anchor. */
export const listPrefix = 'cited-by-'
export const badge = `a[data-count][href*="#${listPrefix}"]`

export function blockOf(target: Element): Element {
  return target.closest('tr, h1, h2, h3, h4, h5, h6, li, p') ?? target
}

export function countIn(list: Element): number {
  return all('li:not(.group)', list).length
}

export async function contentFor(link: Element, theme: Theme): Promise<Node[] | undefined> {
  // A link in an SVG picture has no `href` of text.
  const url = new URL(link.getAttribute('href') ?? '', location.href)
  const page = await theme.loadPage(url.href)
  const anchor = anchorOf(url)
  const title = page.querySelector('main h1')
  const target = anchor ? page.getElementById(anchor) : title
  if (!target) return undefined
  const copy = (node: Element): Element => copyOf(node, theme)
  if (anchor.startsWith(listPrefix)) {
    const spot = page.getElementById(anchor.slice(listPrefix.length))
    return traceOf(copy(target), spot ? all(theme.citation, copy(blockOf(spot))) : [])
  }
  const head = create('a', { class: 'preview-title', href: url.href }, title?.textContent ?? '')
  const block = blockOf(target)
  const parts = /^H\d$/.test(block.tagName)
    ? openingOf(block, copy)
    : [create('div', {}, ...copy(block).childNodes)]
  const body = block.matches('tr')
    ? fieldsOf(block, copy)
    : create('div', { class: 'preview-text' }, ...parts)
  const list = anchor && page.getElementById(listPrefix + anchor)
  if (!list) return [head, body]
  const href = `${withoutHash(url.href)}#${encodeURIComponent(list.id)}`
  return [
    head,
    body,
    create('a', { class: 'preview-more', href }, `${strings().citedBy}: ${countIn(list)}`),
  ]
}

function traceOf(citedBy: Element, cites: readonly Element[]): Node[] {
  const words = strings()
  const once = new Map(cites.map((link) => [link.getAttribute('href'), link]))
  const own = [
    create('p', { class: 'preview-title' }, words.cites),
    create('p', { class: 'preview-cites' }, ...once.values()),
  ]
  return [
    ...(once.size > 0 ? own : []),
    create('p', { class: 'preview-title' }, words.citedBy),
    create('div', { class: 'tfw-backlinks' }, citedBy),
  ]
}

function copyOf(node: Element, { extras }: Theme): Element {
  const clone = node.cloneNode(true) as Element
  for (const extra of all(`${badge}, script, ${extras}`, clone)) extra.remove()
  for (const each of [clone, ...all('[id], [aria-describedby]', clone)])
    for (const name of ['id', 'aria-describedby', 'hidden']) each.removeAttribute(name)
  return clone
}

function fieldsOf(row: Element, copy: (node: Element) => Element): Element {
  const names = all('tr:first-child > th', row.closest('table') ?? row)
  const fields = [...row.children].flatMap((cell, index) =>
    cell.textContent?.trim()
      ? [
          create('dt', {}, names[index]?.textContent ?? ''),
          create('dd', {}, ...copy(cell).childNodes),
        ]
      : [],
  )
  return create('dl', {}, ...fields)
}

/** A theme may wrap each heading in a box of its own, or show the title apart from the text. */
function firstAfter(heading: Element): Element | null {
  let node: Element | null = heading
  while (node && !node.nextElementSibling) node = node.parentElement
  const next = node?.nextElementSibling ?? null
  if (next?.matches('a, span')) return next.parentElement?.nextElementSibling ?? null
  const isApart = heading.matches('h1') && node !== heading && node !== heading.parentElement
  return isApart ? (next?.querySelector('p, h2, table, ul, ol') ?? next) : next
}

function openingOf(heading: Element, copy: (node: Element) => Element): Element[] {
  const opening: Element[] = heading.matches('h1')
    ? []
    : [create('strong', { class: 'preview-heading' }, copy(heading).textContent ?? '')]
  let length = 0
  for (let next = firstAfter(heading); next && length < 500; next = next.nextElementSibling) {
    const [tag = ''] = [next.tagName, next.firstElementChild?.tagName].filter((name) =>
      /^H\d$/.test(name ?? ''),
    )
    if ((tag && tag <= heading.tagName) || next.matches('.tfw-backlinks')) break
    if (next.matches('hr, .diagram')) continue
    const part = copy(next)
    for (const row of all('tbody tr:nth-child(n + 5), li:nth-child(n + 7)', part)) row.remove()
    length += part.textContent?.length ?? 0
    opening.push(part)
  }
  return opening
}
