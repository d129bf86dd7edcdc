import type { MenuItem, MenuPage } from 'tfw-nav'
import { routeOf } from 'tfw-project/internal'
import type { Compilation } from '../compilation.ts'

/** The path that each page's output has in a host. */
export function placesOf({ pages }: Compilation): (output: string) => string {
  // A router may overlook case, so the index made for `review/` must yield to `REVIEW.md`.
  const keyOf = (output: string): string => routeOf(output).toLowerCase()
  const owners = new Map<string, string>()
  for (const { source, output } of pages)
    if (source || !owners.has(keyOf(output))) owners.set(keyOf(output), output)
  return (output) => {
    const isOwner = (owners.get(keyOf(output)) ?? output) === output
    return isOwner ? safeOutput(output) : safeOutput(output).replace(/\.md$/, '~.md')
  }
}

/** Routers and bundlers read these marks as syntax. No two outputs come to the same path. */
function safeOutput(output: string): string {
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
