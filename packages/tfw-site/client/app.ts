import { setUpPreviews } from '../../../reader/previews.ts'
import { addCopyButtons, focusScrollers, setUpTabs } from './blocks.ts'
import { setUpContents } from './contents.ts'
import { drawDiagrams, isDark } from './diagrams.ts'
import { loadPage, loadScript } from './load.ts'
import { markPage } from './marks.ts'
import { setUpMenu } from './menu.ts'
import { all, remember, themeUrl } from './page.ts'
import { setUpRegisters } from './registers.ts'

let search: Promise<unknown> | undefined
let typedAhead = ''

/** The search is a script of its own, which is loaded on first use. */
async function openSearch(query?: string): Promise<void> {
  const keep = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    if (key.length === 1 && !ctrlKey && !metaKey) typedAhead += key
  }
  addEventListener('keypress', keep)
  search ??= loadScript(themeUrl('search.js'))
  await search.finally(() => removeEventListener('keypress', keep))
  dispatchEvent(new CustomEvent('tfw-search', { detail: query ?? (typedAhead || undefined) }))
  typedAhead = ''
}

document.querySelector('.search-button')?.addEventListener('click', () => openSearch())
addEventListener('keydown', (event) => {
  const isTyping =
    event.target instanceof Element &&
    event.target.closest('input, textarea, select, [contenteditable]')
  // By `code` too, so that the keys work in a Russian layout.
  const isSlash = event.key === '/' || (event.code === 'Slash' && !event.shiftKey)
  const isModified = event.ctrlKey || event.metaKey
  if (isModified ? event.code !== 'KeyK' && event.key !== 'k' : !isSlash || isTyping) return
  event.preventDefault()
  openSearch()
})
document.querySelector('.theme-button')?.addEventListener('click', () => {
  remember('theme', isDark() ? 'light' : 'dark')
  drawDiagrams()
})
addEventListener('beforeprint', () => {
  for (const details of all<HTMLDetailsElement>('article details')) details.open = true
})

// From the disk, the address of a folder shows its list of files.
if (location.protocol === 'file:')
  for (const link of all<HTMLAnchorElement>('a[href]'))
    if (link.protocol === 'file:' && link.pathname.endsWith('/')) link.pathname += 'index.html'

setUpMenu()
setUpContents()
addCopyButtons()
setUpTabs()
setUpRegisters()
focusScrollers()
setUpPreviews({
  citation: 'a.cite',
  extras: '.permalink, .copy, .filters',
  cardClass: 'preview tfw-preview',
  loadPage,
})
drawDiagrams()

const parameters = new URLSearchParams(location.search)
const [query, marked] = [parameters.get('q'), parameters.get('h')]
if (marked) markPage(marked.split(' ').filter(Boolean).slice(0, 20))
if (query) openSearch(query)
