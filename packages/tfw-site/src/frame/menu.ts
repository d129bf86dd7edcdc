// Each page holds only the open branch of the menu, and only the entries near its own. The rest
// is on one page, from which the script takes a branch when the reader opens it.
import {
  indexIn,
  type MenuItem,
  type MenuPage,
  type MenuSection,
  pagesIn,
  unitOf,
} from 'tfw-compiler'
import { escapeHtml, link } from 'tfw-compiler/html'
import { weakMemoize } from 'tfw-project/data'
import { encodePath } from 'tfw-project/paths'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

export interface Menu {
  readonly items: readonly MenuItem[]
  readonly order: readonly { readonly page: MenuPage; readonly trail: readonly MenuSection[] }[]
  /** Each page's place in `order`. */
  readonly places: ReadonlyMap<string, number>
  /** Each item's place among its siblings. */
  readonly positions: ReadonlyMap<MenuItem, number>
}

const shownSiblings = 16

const indexMenu = weakMemoize((items: readonly MenuItem[]): Menu => {
  const order = [...pagesIn(items)].filter(({ page }) => !page.anchor)
  const positions = new Map<MenuItem, number>()
  const number = (list: readonly MenuItem[]): void => {
    for (const [index, item] of list.entries()) {
      positions.set(item, index)
      if (item.kind === 'section') number(item.children)
    }
  }
  number(items)
  return {
    items,
    order,
    positions,
    places: new Map(order.map(({ page }, index) => [page.output, index] as const).reverse()),
  }
})

const menusOf = weakMemoize((_: Context) => new Map<string, Menu>())

export function menuFor(context: Context, { language }: View): Menu {
  const menus = menusOf(context)
  const menu = menus.get(language) ?? indexMenu(context.menuIn(language))
  menus.set(language, menu)
  return menu
}

export function contentsPath({ languages }: Context, language: string): string {
  return language === languages[0] ? '_tfw/pages/index.html' : `_tfw/pages/${language}/index.html`
}

export function titleIn(context: Context, view: View, { output, title }: MenuPage): string {
  const local = context.viewOf(output, view.language)?.page
  return local?.translation && title === context.pages.get(output)?.title ? local.title : title
}

/** With no view's page to open it at, and `isWhole`, every entry. */
export function renderMenu(context: Context, view: View, isWhole = false): string {
  const menu = menuFor(context, view)
  const here = menu.order[menu.places.get(view.original) ?? -1]
  const way: readonly MenuItem[] = here ? [...here.trail, here.page] : []
  const toPage = (page: MenuPage, title: string): string => {
    const isCurrent = page.output === view.original && !page.anchor
    return link(
      context.toPage(view, page.output, page.anchor ? `#${encodePath(page.anchor)}` : ''),
      title,
      isCurrent ? ' aria-current="page"' : '',
    )
  }

  function isUnit(item: MenuItem): boolean {
    const output = item.kind === 'section' ? item.index?.output : undefined
    const unit = output && unitOf(context.compilation, output)
    return Boolean(unit && indexIn(context.compilation, unit.folder) === output)
  }

  function renderItem(item: MenuItem, path: string, depth: number): string {
    if (item.kind === 'page') return `<li>${toPage(item, titleIn(context, view, item))}`
    if (item.kind === 'link') {
      // As in MkDocs, a relative link is from the root of the site.
      const isRelative = !/^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(item.url)
      return item.isDead
        ? '<li hidden>'
        : `<li>${link((isRelative ? context.toFile(view, 'x').slice(0, -1) : '') + item.url, item.title)}`
    }
    const isOpen = isWhole || way[depth] === item
    const first = item.index ?? (isOpen ? undefined : pagesIn(item.children).next().value?.page)
    const head = first ? toPage(first, item.title) : `<span>${escapeHtml(item.title)}</span>`
    if (item.children.length === 0) return `<li>${head}`
    return `<li data-at="${path}">${head}${isOpen ? renderList(item.children, `${path}.`, depth + 1) : ''}`
  }

  function renderList(items: readonly MenuItem[], prefix: string, depth: number): string {
    const own = way[depth]
    const isCut = !isWhole && items.length > shownSiblings + 4
    // Units stand oldest first, and it is the newest that a reader wants.
    const lastUnit = isCut ? items.findLastIndex(isUnit) : -1
    const isAmong = own !== undefined && items[menu.positions.get(own) ?? -1] === own
    const middle = isAmong ? (menu.positions.get(own) ?? 0) : lastUnit + 1 - shownSiblings / 2
    const from = isCut
      ? Math.max(0, Math.min(middle - shownSiblings / 2, items.length - shownSiblings))
      : 0
    const to = isCut ? from + shownSiblings : items.length
    const all = isCut ? context.toFile(view, contentsPath(context, view.language)) : ''
    const more = (count: number): string =>
      count > 0 ? `<li class="more">${link(all, `${view.words.more}: ${count}`)}` : ''
    const shown = items
      .slice(from, to)
      .map((item, index) => renderItem(item, `${prefix}${from + index}`, depth))
    return `<ul>${more(from)}${shown.join('')}${more(items.length - to)}</ul>`
  }

  return renderList(menu.items, '', 0)
}
