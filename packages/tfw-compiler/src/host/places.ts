import type { MenuItem, MenuPage } from 'tfw-nav'

/** An output's path in a host, whose router reads these marks as syntax. No two come to the same. */
export function placeOf(output: string): string {
  return output.replace(/[()[\]{}+^`!$&;=@,'~]/g, (mark) => `~${mark.charCodeAt(0).toString(16)}`)
}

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
