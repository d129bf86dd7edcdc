// What a preview shows: a row with its column names, the opening of a section, or backlinks.
import { loadPage } from './load.ts'
import { all, anchorOf, create, words } from './page.ts'

export async function contentFor(link: HTMLAnchorElement): Promise<Node[] | undefined> {
  const page = await loadPage(link.href)
  const anchor = anchorOf(link)
  const title = page.querySelector('article h1')
  const target = anchor ? page.getElementById(anchor) : title
  if (!target) return undefined
  if (link.matches('.cited'))
    return [
      create('p', { class: 'preview-title' }, words.citedBy),
      create('div', { class: 'backlinks' }, copy(target)),
    ]
  const head = create('a', { class: 'preview-title', href: link.href }, title?.textContent ?? '')
  const block = target.closest('tr, h1, h2, h3, h4, h5, h6, li, p') ?? target
  if (block.matches('tr')) return [head, fieldsOf(block)]
  return [
    head,
    create(
      'div',
      { class: 'preview-text' },
      ...(/^H\d$/.test(block.tagName)
        ? openingOf(block)
        : [create('div', {}, ...copy(block).childNodes)]),
    ),
  ]
}

function copy(node: Element): Element {
  const clone = node.cloneNode(true) as Element
  for (const extra of all('.cited, .permalink, .copy, script', clone)) extra.remove()
  for (const each of [clone, ...all('[id]', clone)]) each.removeAttribute('id')
  return clone
}

function fieldsOf(row: Element): Element {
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

function openingOf(heading: Element): Element[] {
  const parts = heading.matches('h1')
    ? []
    : [create('strong', { class: 'preview-heading' }, heading.textContent ?? '')]
  const opening: Element[] = parts
  let length = 0
  for (
    let next = heading.nextElementSibling;
    next && length < 500;
    next = next.nextElementSibling
  ) {
    if (/^H\d$/.test(next.tagName) && next.tagName <= heading.tagName) break
    if (next.matches('hr, .diagram')) continue
    const part = copy(next)
    for (const row of all('tbody tr:nth-child(n + 5), li:nth-child(n + 7)', part)) row.remove()
    length += part.textContent?.length ?? 0
    opening.push(part)
  }
  return opening
}
