// One change to a page's tree, as a plugin for whichever Markdown processor the site has.

import { fileURLToPath } from 'node:url'
import type { Nodes, Root } from 'mdast'
import type { SitePage } from 'tfw-host'
import type { MarkdownProcessor } from './starlight.ts'

type Transform = (tree: Root, page: SitePage, frontMatter: Record<string, unknown>) => void

interface AstroData {
  readonly astro?: { readonly frontmatter?: Record<string, unknown> }
}

/** The part of satteri's plugin context that we use. */
interface Context {
  readonly fileURL: URL | undefined
  readonly source: string
  readonly data: AstroData
  setProperty(node: Nodes, key: string, value: unknown): void
}

/** Astro's cache of pages is keyed by its config, and so by `digest`. False for an unknown processor. */
export function addTransform(
  processor: MarkdownProcessor | undefined,
  transform: Transform,
  digest: string,
): boolean {
  const { mdastPlugins, remarkPlugins } = processor?.options ?? {}
  const remarkTfw =
    () =>
    (tree: Root, { path, value, data }: SitePage & { data: AstroData }) => {
      if (path) transform(tree, { path, value: String(value) }, data.astro?.frontmatter ?? {})
    }
  remarkPlugins?.push([remarkTfw, { digest }])
  mdastPlugins?.push({
    name: `astro-tfw-${digest}`,
    options: { position: true },
    before(root: Root, context: Context) {
      if (!context.fileURL) return
      const tree = copyOf(root) as Root
      const page = { path: fileURLToPath(context.fileURL), value: context.source }
      transform(tree, page, context.data.astro?.frontmatter ?? {})
      applyChanges(root, tree, context)
    },
  })
  return Boolean(mdastPlugins ?? remarkPlugins)
}

/** satteri's nodes are read-only views of a tree outside JavaScript. */
function copyOf(node: Nodes): Nodes {
  const own = Object.entries(node).filter(([key]) => !key.startsWith('_'))
  const children = 'children' in node ? { children: node.children.map(copyOf) } : {}
  return { ...Object.fromEntries(own), ...children } as Nodes
}

function applyChanges(node: Nodes, changed: Nodes, context: Context): void {
  if (node.type === 'link' && changed.data && changed.data !== node.data)
    context.setProperty(node, 'data', changed.data)
  if (!('children' in node) || !('children' in changed)) return
  const isSame =
    node.children.length === changed.children.length &&
    node.children.every(({ type }, index) => type === changed.children[index]?.type)
  if (!isSame) context.setProperty(node, 'children', changed.children)
  else
    for (const [index, child] of node.children.entries())
      applyChanges(child, changed.children[index] as Nodes, context)
}
