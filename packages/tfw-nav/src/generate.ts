// Which index pages to write.

import { naturalKey, sortBy } from 'tfw-project/data'
import { joinPath } from 'tfw-project/paths'
import type { Base } from './base.ts'
import { type FolderNode, indexPageOf, type Node, titleFromName, twinsOf } from './folder.ts'
import { folderIndex, type Listed } from './index-pages.ts'
import type { GeneratedPage, MenuItem } from './menu.ts'

export interface Material {
  readonly nodes: ReadonlyMap<string, Node>
  /** Each folder as the menu has it, where it has it. */
  readonly sections: ReadonlyMap<
    string,
    { readonly title: string; readonly children: readonly MenuItem[] }
  >
  readonly base: Base
  /** False for a folder that is to get no list of its pages. */
  hasIndex(folder: FolderNode): boolean
}

export function generateIndexes({ nodes, sections, base, hasIndex }: Material): GeneratedPage[] {
  const indexOf = (path: string): string => {
    const folder = nodes.get(path)
    return (
      (folder?.kind === 'folder' && indexPageOf(nodes, folder)?.output) ||
      joinPath(path, 'index.md')
    )
  }
  const titleOf = (path: string): string => {
    const node = nodes.get(path)
    return node?.kind === 'page'
      ? node.title
      : (sections.get(path)?.title ?? base.titles.get(path) ?? titleFromName(path))
  }

  function listed(folder: FolderNode): Listed[] {
    const inMenu = (items: readonly MenuItem[]): Listed[] =>
      items.flatMap((item) =>
        item.kind === 'page'
          ? item
          : item.kind === 'link'
            ? []
            : item.index
              ? { title: item.title, output: item.index.output }
              : inMenu(item.children),
      )
    const items = inMenu(sections.get(folder.path)?.children ?? [])
    if (items.length > 0) return items
    const children = sortBy(folder.children, ({ path }) => naturalKey(path))
    return children.flatMap((child) => {
      const title = titleOf(child.path)
      if (child.kind === 'page') return { title, output: child.output }
      const hasPage = hasIndex(child) || indexPageOf(nodes, child)
      return hasPage ? { title, output: indexOf(child.path) } : []
    })
  }

  const own = base.indexes?.({ titleOf, indexOf }) ?? []
  const written = new Map(own.map((page) => [page.output, page]))
  for (const node of nodes.values()) {
    const output = joinPath(node.path, 'index.md')
    if (node.kind !== 'folder' || !hasIndex(node)) continue
    if (indexPageOf(nodes, node) || written.has(output)) continue
    // Where a disk keeps only one of two twins' pages, that one lists all.
    written.set(
      output,
      folderIndex(output, titleOf(node.path), twinsOf(nodes, node).flatMap(listed)),
    )
  }
  return [...written.values()]
}
