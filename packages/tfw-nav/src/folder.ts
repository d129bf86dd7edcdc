// The pages as a tree of output folders.

import { groupBy, weakMemoize } from 'tfw-project/data'
import { folderOf, isIndexName, nameOf, stemOf } from 'tfw-project/paths'

export interface PageNode {
  readonly kind: 'page'
  /** Its place in the tree. That is its output, unless it has moved. */
  readonly path: string
  readonly output: string
  readonly source: string | undefined
  readonly title: string
  /** The title that its metadata states. */
  readonly statedTitle: string | undefined
}

export interface FolderNode {
  readonly kind: 'folder'
  readonly path: string
  readonly children: Node[]
}

export type Node = PageNode | FolderNode

/** Every node by its path; the root is ''. */
export function toTree(pages: readonly PageNode[]): Map<string, Node> {
  const nodes = new Map<string, Node>([['', { kind: 'folder', path: '', children: [] }]])
  for (const page of pages) addNode(nodes, page)
  return nodes
}

export function addNode(nodes: Map<string, Node>, node: Node): void {
  nodes.set(node.path, node)
  const path = folderOf(node.path)
  if (!nodes.has(path)) addNode(nodes, { kind: 'folder', path, children: [] })
  const parent = nodes.get(path)
  if (parent?.kind === 'folder') parent.children.push(node)
}

/** A page that has no source. */
export function madeNode(path: string, title: string): PageNode {
  return { kind: 'page', path, output: path, source: undefined, title, statedTitle: title }
}

/** The page at a folder's address: its index, its README, or the page of its name, in any case. */
export function indexPageOf(
  nodes: ReadonlyMap<string, Node>,
  folder: FolderNode,
): PageNode | undefined {
  const page =
    twinsOf(nodes, folder)
      .flatMap(({ children }) => children)
      .find((child) => child.kind === 'page' && isIndexName(child.path)) ??
    byLowerCase(nodes).get(`${folder.path}.md`.toLowerCase())?.at(-1)
  return page?.kind === 'page' ? page : undefined
}

/** As MkDocs does it: `getting-started` gives `Getting started`. */
export function titleFromName(path: string): string {
  const words = (path.endsWith('.md') ? stemOf(path) : nameOf(path)).replace(/[-_]/g, ' ')
  return words === words.toLowerCase()
    ? words.replace(/^./u, (first) => first.toUpperCase())
    : words
}

const byLowerCase = weakMemoize((nodes: ReadonlyMap<string, Node>) =>
  groupBy(nodes.values(), ({ path }) => path.toLowerCase()),
)

/** The folder, then those that are one with it on Windows, such as `REVIEW/` for `review/`. */
export function twinsOf(nodes: ReadonlyMap<string, Node>, folder: FolderNode): FolderNode[] {
  const all = byLowerCase(nodes).get(folder.path.toLowerCase()) ?? []
  return [folder, ...all.flatMap((each) => (each.kind === 'folder' && each !== folder ? each : []))]
}
