// Lines that stand for a list: of the page's headings, or of the site's tags.
import type { Blockquote, List, Root } from 'mdast'
import { textsOf } from 'tfw-project/data'
import { limits } from 'tfw-project/files'
import { PastLimit } from 'tfw-project/internal/markdown'
import { type Heading, textOf, walk } from 'tfw-project/markdown'
import { encodePath, joinPath } from 'tfw-project/paths'
import type { Syntax } from './syntax.ts'

export function fillContents(
  tree: Root,
  headings: readonly Heading[],
  { extensions }: Syntax,
): void {
  const marker = textsOf(extensions.get('toc')?.marker)[0] ?? '[TOC]'
  let entries = 0
  walk(tree, (node, parent) => {
    if (node.type !== 'paragraph' || node.children.length > 1 || !parent) return true
    if (marker && node.children[0]?.type === 'text' && textOf(node) === marker) {
      entries += headings.length
      if (entries > limits.addedNodes)
        throw new PastLimit(
          `The lists of contents go past the limit of ${limits.addedNodes} entries to a page. Keep one \`${marker}\`.`,
        )
      Object.assign(node, contentsOf(headings))
    }
    return false
  })
}

function contentsOf(headings: readonly Heading[]): List {
  const newList = (): List => ({ type: 'list', spread: false, children: [] })
  const top = newList()
  const open = [{ depth: 0, list: top }]
  for (const { depth, text, anchor } of headings) {
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop()
    const list = newList()
    const link = {
      type: 'link',
      url: `#${encodePath(anchor)}`,
      children: [{ type: 'text', value: text }],
    }
    const children = [{ type: 'paragraph', children: [link] }, list] as Blockquote['children']
    open.at(-1)?.list.children.push({ type: 'listItem', spread: false, children })
    open.push({ depth, list })
  }
  walk(top, (node) => {
    if (node.type === 'listItem')
      node.children = node.children.filter(
        (child) => child.type !== 'list' || child.children.length > 0,
      )
  })
  return top
}

/** The site fills the box, as only it knows every page. Returns whether the page has one. */
export function placeTagIndex(tree: Root, path: string, { plugins, docs }: Syntax): boolean {
  const options = plugins.get('tags')
  if (!options) return false
  const at = tree.children.findIndex((node) =>
    node.type === 'html'
      ? /^<!--\s*material\/tags\b/.test(node.value)
      : node.type === 'paragraph' && textOf(node) === '[TAGS]',
  )
  if (at < 0 && !textsOf(options.tags_file).some((name) => joinPath(docs, name) === path))
    return false
  const data = { hName: 'div', hProperties: { className: ['tfw-tags'] } }
  const isText = tree.children[at]?.type === 'paragraph'
  tree.children.splice(at < 0 ? tree.children.length : at, Number(isText), {
    type: 'blockquote',
    data,
    children: [],
  })
  return true
}
