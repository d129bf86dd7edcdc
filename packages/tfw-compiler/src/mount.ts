import type { MenuItem, MenuPage } from 'tfw-nav'

/** The same menu, with each page at another output path. */
export function moveMenu(items: readonly MenuItem[], move: (output: string) => string): MenuItem[] {
  const moved = <Item extends MenuPage>(page: Item): Item => ({
    ...page,
    output: move(page.output),
  })
  return items.map((item) => {
    if (item.kind !== 'section') return item.kind === 'page' ? moved(item) : item
    return {
      ...item,
      index: item.index && moved(item.index),
      children: moveMenu(item.children, move),
    }
  })
}
