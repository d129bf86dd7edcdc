// Previews, counts of backlinks and the cited row's highlight, in another site's pages.
import { badge, blockOf, countIn, listPrefix } from '../../../reader/content.ts'
import { all, anchorOf, create } from '../../../reader/dom.ts'
import { fetchText, pageLoader } from '../../../reader/pages.ts'
import { setUpPreviews } from '../../../reader/previews.ts'
import { strings } from '../../../reader/strings.ts'

let closePreviews: (() => void) | undefined

/** Call it for each page that is shown. A router changes the page, and the hash, with no event. */
export function update(): void {
  if (!closePreviews) addEventListener('hashchange', highlight)
  closePreviews ??= setUpPreviews({
    citation: 'a.tfw-citation',
    extras: '.hash-link, .sl-anchor-link, button',
    cardClass: 'tfw-preview',
    loadPage: pageLoader(loadHtml),
  })
  closePreviews()
  addBadges()
  highlight()
}

function addBadges(): void {
  for (const old of all(badge)) old.remove()
  for (const list of all(`.tfw-backlinks ul[id^="${listPrefix}"]`)) {
    const spot = document.getElementById(list.id.slice(listPrefix.length))
    const count = String(countIn(list))
    const label = `${strings().citedBy}: ${count}`
    const href = `#${encodeURIComponent(list.id)}`
    const holder = spot?.closest('td, th, h2, h3, h4, h5, h6, p, li')
    const link = create('a', { href, 'data-count': count, 'aria-label': label })
    holder?.insertBefore(link, holder.querySelector(':scope > :is(ul, ol, .hash-link)'))
  }
}

function highlight(): void {
  for (const old of all('.tfw-target')) old.classList.remove('tfw-target')
  const target = document.getElementById(anchorOf(location))
  if (!target?.matches('main a[id]:empty')) return
  const block = blockOf(target)
  block.classList.add('tfw-target')
  // A host scrolls to the anchor, which in a tall row stands halfway down.
  requestAnimationFrame(() => block.scrollIntoView())
}

/** A dev server may send an empty shell, which has to run before it has any text. */
async function loadHtml(url: URL): Promise<string> {
  const html = await fetchText(url)
  if (html.includes('<main')) return html
  const frame = create('iframe', { src: url.href, hidden: '' })
  document.body.append(frame)
  const page = (): Document | null => frame.contentDocument
  for (let tries = 0; tries < 100 && !page()?.querySelector('main h1'); tries++)
    await new Promise((resolve) => setTimeout(resolve, 100))
  const rendered = page()?.documentElement.outerHTML ?? ''
  frame.remove()
  return rendered
}
