// `go/td-59/` leads to that row wherever it has moved, so it is the address to put in a ticket.
import { type Compilation, indexIn } from 'tfw-compiler'
import { weakMemoize } from 'tfw-project/data'
import { encodePath, routeOf } from 'tfw-project/paths'
import type { Context } from './context.ts'
import { sharedIdsOf } from './tfw/shared-ids.ts'

export interface ShortAddress {
  readonly id: string
  readonly output: string
  readonly hash: string
}

/** By route. A page of the project's own keeps its address. */
export const shortAddressesOf = weakMemoize((compilation: Compilation) => {
  const { pages, tasks } = compilation
  const routes = new Set(pages.map(({ output }) => routeOf(output).toLowerCase()))
  const addresses = new Map<string, ShortAddress>()
  const isFree = (id: string): boolean =>
    /^[\p{L}\p{N}][\p{L}\p{N}_.-]*\d[\p{L}\p{N}_-]*$/u.test(id) &&
    !routes.has(shortRoute(id)) &&
    !addresses.has(shortRoute(id))
  for (const { id, folder } of tasks)
    if (isFree(id))
      addresses.set(shortRoute(id), { id, output: indexIn(compilation, folder), hash: '' })

  // An id is project-wide if a citation with no page around it finds it.
  for (const id of new Set(sharedIdsOf(compilation))) {
    const [found] = isFree(id) ? compilation.resolve(id) : []
    const page = found?.text === id && found.target && compilation.page(found.target.source)
    const anchor = found?.target?.anchor
    if (page)
      addresses.set(shortRoute(id), {
        id,
        output: page.output,
        hash: anchor ? `#${encodePath(anchor)}` : '',
      })
  }
  return addresses
})

export function shortRoute(id: string): string {
  return `go/${id.toLowerCase()}/`
}

/** Every address with its title, for the 404 page to choose the nearest from. */
export function addressList({ compilation }: Context): string {
  return JSON.stringify([
    ...compilation.pages.map(({ url, title }) => [url, title]),
    ...[...shortAddressesOf(compilation)].map(([route, { id }]) => [encodePath(route), id]),
  ])
}
