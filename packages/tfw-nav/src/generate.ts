// Which index pages to write.

import { naturalKey, sortBy } from 'tfw-project/data'
import type { MenuStrings } from 'tfw-project/internal/languages'
import { folderOf, isIndexName, joinPath } from 'tfw-project/paths'
import { type FolderNode, indexPageOf, type Node, titleFromName } from './folder.ts'
import {
  folderIndex,
  type Listed,
  phaseIndex,
  taskIndex,
  taskOverview,
  type Writer,
} from './index-pages.ts'
import type { GeneratedPage, MenuItem } from './menu.ts'
import type { PlannedTask, TaskOutline } from './task-outline.ts'

export interface Material {
  readonly nodes: ReadonlyMap<string, Node>
  /** Each folder as the menu has it, where it has it. */
  readonly sections: ReadonlyMap<
    string,
    { readonly title: string; readonly children: readonly MenuItem[] }
  >
  readonly titles: ReadonlyMap<string, string>
  readonly tasks: readonly TaskOutline[]
  readonly planned: readonly PlannedTask[]
  /** Where the overview of tasks goes, if there is to be one. */
  readonly overview: string | undefined
  readonly words: MenuStrings
}

export function generateIndexes({
  nodes,
  sections,
  titles,
  tasks,
  planned,
  overview,
  words,
}: Material): GeneratedPage[] {
  const indexOf = (path: string): string => {
    const folder = nodes.get(path)
    return (
      (folder?.kind === 'folder' && indexPageOf(nodes, folder)?.path) || joinPath(path, 'index.md')
    )
  }
  const titleOf = (path: string): string => {
    const node = nodes.get(path)
    return node?.kind === 'page'
      ? node.title
      : (sections.get(path)?.title ?? titles.get(path) ?? titleFromName(path))
  }
  const writer: Writer = { words, titleOf, indexOf }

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
    return children.map(({ kind, path }) => ({
      title: titleOf(path),
      output: kind === 'page' ? path : indexOf(path),
    }))
  }

  const pages = tasks.flatMap((task) => [
    taskIndex(task, writer),
    ...task.phases.map((phase) => phaseIndex(task, phase, writer)),
  ])
  if (overview) {
    const root = nodes.get('tasks')
    const loose =
      root?.kind === 'folder'
        ? root.children.filter(
            ({ kind, path }) => kind === 'page' && path !== overview && !isIndexName(path),
          )
        : []
    const title = isIndexName(overview) ? titleOf('tasks') : words.overview
    pages.push(
      taskOverview(
        overview,
        title,
        tasks,
        planned,
        loose.map(({ path }) => ({ title: titleOf(path), output: path })),
        writer,
      ),
    )
  }
  const written = new Map(
    pages
      .filter(({ output }) => output === overview || indexOf(folderOf(output)) === output)
      .filter(({ output }) => output === overview || !nodes.has(output))
      .map((page) => [page.output, page]),
  )
  for (const node of nodes.values()) {
    const output = joinPath(node.path, 'index.md')
    if (node.kind !== 'folder' || indexPageOf(nodes, node) || written.has(output)) continue
    written.set(
      output,
      folderIndex(output, node.path === '' ? words.home : titleOf(node.path), listed(node)),
    )
  }
  return [...written.values()]
}
