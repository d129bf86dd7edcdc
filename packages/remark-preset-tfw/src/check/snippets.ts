// Snippets in our own dialect.
import type { Root, RootContent } from 'mdast'
import type { Document, Project } from 'tfw-project'
import {
  createSnippets,
  folderOf,
  joinPath,
  type Snippets,
  snippetLine,
} from 'tfw-project/internal'
import { visitParents } from 'unist-util-visit-parents'

/** Put each snippet in its place. `compile` makes nodes of Markdown as if the page held it. */
export function expandSnippets(
  tree: Root,
  project: Project,
  source: string,
  compile: (markdown: string, included: string[]) => RootContent[],
): Snippets {
  const snippets = createSnippets(source, (name): Document | undefined => {
    const path = [name, joinPath(folderOf(source), name), name.replace(/^docs\//, '')]
      .map((each) => joinPath(each))
      .find((each) => project.has(each))
    return path && project.isPublic(path, 'included') ? project.document(path) : undefined
  })
  const replaced = new Map<RootContent, RootContent[]>()
  const parents = new Set<{ children: RootContent[] }>()
  visitParents(tree, 'code', (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (!parent || !snippetLine.test(node.value)) return
    node.value = snippets.expand(node.value.split(/\r?\n/), node.position).join('\n')
    if (!node.data?.tfwSnippet) return
    const included = Array.from(snippets.files.values(), ({ path }) => path)
    replaced.set(node, compile(node.value, included))
    parents.add(parent)
  })
  for (const parent of parents)
    parent.children = parent.children.flatMap((child) => replaced.get(child) ?? child)
  return snippets
}
