import { loadPage } from './load.ts'
import { all, create, remember, words } from './page.ts'

export function setUpMenu(): void {
  const menu = document.getElementById('tfw-menu')
  if (!menu) return
  const contents = menu.querySelector<HTMLAnchorElement>('.all-pages')?.href ?? ''

  /** A section's entries, from the page that has them all. Their own branches start closed. */
  async function entriesOf(section: HTMLElement | null): Promise<Element[]> {
    const page = await loadPage(contents)
    const list = page.querySelector(
      section ? `.contents [data-at="${section.dataset.at}"] > ul` : '.contents > ul',
    )
    const entries = [...(list?.children ?? [])].map((entry) => entry.cloneNode(true) as Element)
    for (const entry of entries) entry.querySelector('ul')?.remove()
    return entries
  }

  function addButtons(): void {
    for (const section of all('li[data-at]:not(:has(> button))', menu ?? document)) {
      const label = `${words.expand}: ${section.firstElementChild?.textContent}`
      const button = create('button', {
        'aria-expanded': String(section.querySelector('ul') !== null),
        'aria-label': label,
      })
      section.firstElementChild?.after(button)
    }
  }

  async function toggle(button: HTMLElement, section: HTMLElement): Promise<void> {
    const isOpen = button.ariaExpanded === 'true'
    if (!isOpen && !section.querySelector('ul'))
      section.append(create('ul', {}, ...(await entriesOf(section))))
    button.ariaExpanded = String(!isOpen)
  }

  async function showAll(list: HTMLElement): Promise<void> {
    const entries = await entriesOf(list.closest('li'))
    const shown = all(':scope > li:not(.more)', list)
    const before = Number(
      list.firstElementChild?.matches('.more') &&
        list.firstElementChild.textContent?.replace(/\D/g, ''),
    )
    const wasAbove = before > 0 && list.firstElementChild?.contains(document.activeElement)
    for (const more of all(':scope > .more', list)) more.remove()
    list.prepend(...entries.slice(0, before))
    list.append(...entries.slice(before + shown.length))
    list.children[wasAbove ? before - 1 : before + shown.length]?.querySelector('a')?.focus()
  }

  menu.addEventListener('click', (event) => {
    const target = (event.target as Element).closest<HTMLElement>('button, .more a, li > span')
    const item = target?.closest('li')
    const button = item?.querySelector<HTMLElement>(':scope > button')
    if (!target || !item?.parentElement || !(button ?? item.matches('.more'))) return
    event.preventDefault()
    const action = button ? toggle(button, item) : showAll(item.parentElement)
    // Where the list can't be loaded, the page that has it will do.
    action.then(addButtons, () => location.assign(contents))
  })
  addButtons()

  // On a wide screen the menu is a column, which the button folds away.
  document.querySelector('.menu-button')?.addEventListener('click', (event) => {
    if (!matchMedia('(min-width: 60rem)').matches) return
    event.preventDefault()
    remember('menu', document.documentElement.dataset.menu ? '' : 'closed')
  })
  const centre = (): void => {
    const current = menu.querySelector('[aria-current]')
    if (current) menu.scrollTop += current.getBoundingClientRect().top - menu.clientHeight * 0.6
  }
  menu.addEventListener('toggle', centre)
  centre()
}
