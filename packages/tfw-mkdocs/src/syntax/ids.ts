// The anchors that a page has in MkDocs, beside our own, so that links from elsewhere still land.
import Slugger from 'github-slugger'
import type { Heading as HeadingNode, Nodes, Root } from 'mdast'
import { closingList, listedIds, parseAttributes, readHeading } from 'tfw-project/internal/markdown'
import { type Heading, textOf, walk } from 'tfw-project/markdown'
import { element } from './element.ts'
import { slugifierOf, uniqueIds } from './slug.ts'
import type { Syntax } from './syntax.ts'

declare module 'mdast' {
  interface HeadingData {
    mkdocsId?: string
  }
}

const anchor = (id: string) => element('span', [], { id })

/** Returns the headings, and the ids that it added. */
export function addHeadingIds(
  tree: Root,
  { extensions, plugins }: Syntax,
): { headings: Heading[]; ids: string[] } {
  const nodes: HeadingNode[] = []
  const taken = new Set<string>()
  walk(tree, (node, parent) => {
    if (node.type === 'heading') nodes.push(node)
    if (node.type === 'text' && parent) for (const { id } of listedIds(node, parent)) taken.add(id)
  })
  const slugify = slugifierOf(extensions.get('toc') ?? {})
  const unique = uniqueIds(taken)
  const theirs = nodes.map((node) => {
    const written = slugText(node)
    const list = node.children.at(-1)?.type === 'text' ? closingList.exec(written) : null
    const linked = plugins.has('autorefs') || plugins.has('mkdocstrings')
    const text = written
      .slice(0, list?.index)
      .replace(/\]\[[^\]]*\]/g, (target) => (linked ? '' : target))
    const typeset = extensions.has('smarty') ? text.replace(/-{2,3}/g, '–') : text
    return parseAttributes(list?.[1] ?? '')?.values.id ?? unique(slugify(typeset))
  })
  const slugger = new Slugger()
  const ids: string[] = []
  const headings = nodes.map((node, index) => {
    const heading = readHeading(node, slugger)
    const id = theirs[index] ?? ''
    // Where our id is one that MkDocs gives to something else, that keeps it.
    const own = heading.anchor && !taken.has(heading.anchor) ? heading.anchor : id
    node.data = { ...node.data, tfwAnchor: own, mkdocsId: id }
    if (own !== id && !textOf(node).endsWith(`id="${id}" }`)) {
      node.children.unshift(anchor(id))
      ids.push(id)
    }
    return { ...heading, anchor: own }
  })
  return { headings, ids }
}

/** MkDocs draws an emoji as an image, and takes a placeholder such as `<name>` for a tag. */
function slugText(node: Nodes): string {
  const { hProperties } = (node.data ?? {}) as { hProperties?: { className?: string[] } }
  if (node.type === 'html' || hProperties?.className?.includes('emoji')) return ''
  if (!('children' in node)) return textOf(node)
  return node.children
    .map((child, index) => {
      const text = slugText(child)
      return index > 0 && child.type === 'text' ? text.replace(/^\{ [^{}]* \}/, '') : text
    })
    .join('')
}

/** `fn:1` at a footnote, and `fnref:1` at the first mention of it. */
export function addFootnoteIds(tree: Root): string[] {
  const ids = new Set<string>()
  walk(tree, (node) => {
    if (!('children' in node)) return
    const [first] = node.children
    if (node.type === 'footnoteDefinition' && first?.type === 'paragraph') {
      ids.add(`fn:${node.label}`)
      first.children.unshift(anchor(`fn:${node.label}`))
    }
    if (!node.children.some(({ type }) => type === 'footnoteReference')) return
    node.children = node.children.flatMap((child) => {
      const id = child.type === 'footnoteReference' && `fnref:${child.label}`
      if (!id || ids.has(id)) return child
      ids.add(id)
      return [anchor(id), child]
    }) as typeof node.children
  })
  return [...ids]
}

/** `__tabbed_2_1` for the first tab of the second set, or its title where the config asks for that. */
export function addTabIds(tree: Root, { extensions }: Syntax, taken: readonly string[]): string[] {
  const options = { ...extensions.get('tabbed'), ...extensions.get('blocks.tab') }
  const unique = uniqueIds(new Set(taken))
  const ids: string[] = []
  const places = new Map<Nodes | undefined, { set: number; tab: number }>()
  let sets = 0
  let prefix = ''
  walk(tree, (node, parent) => {
    if (node.type === 'heading' && options.combine_header_slug) prefix = `${node.data?.mkdocsId}-`
    const block = node.type === 'blockquote' ? node.data?.tfwBlock : undefined
    const known = places.get(parent)
    if (node.type !== 'blockquote' || block?.kind !== 'tab') return void places.delete(parent)
    const place =
      known && !block.isFirst ? { ...known, tab: known.tab + 1 } : { set: ++sets, tab: 1 }
    places.set(parent, place)
    const id = options.slugify
      ? unique(prefix + slugifierOf(options)(block.title ?? ''))
      : `__tabbed_${place.set}_${place.tab}`
    node.data = { ...node.data, hProperties: { id } }
    ids.push(id)
    return undefined
  })
  return ids
}
