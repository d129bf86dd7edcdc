import type { Heading, Root, Text } from 'mdast'
import { anchorsIn } from 'tfw-host'
import { visitParents } from 'unist-util-visit-parents'

/** A remark plugin that puts anchors in the form that Docusaurus handles. */
export function remarkAnchors(): (tree: Root) => void {
  return (tree) => {
    visitParents(tree, 'heading', hideFromContents)
    // The check for broken anchors knows only `id`.
    visitParents(tree, 'html', (node) => {
      for (const { attribute, start } of anchorsIn(node.value).reverse())
        if (attribute === 'name')
          node.value = `${node.value.slice(0, start)}id${node.value.slice(start + attribute.length)}`
    })
  }
}

/** Raw HTML in a heading is copied into the table of contents, where its id would be a second. */
function hideFromContents({ children }: Heading): void {
  for (const [index, child] of children.entries()) {
    const next = children[index + 1]
    const id = child.type === 'html' && anchorsIn(child.value)[0]?.id
    if (!id || next?.type !== 'html' || next.value !== '</a>') continue
    const data = { hName: 'a', hProperties: { id } } as Text['data']
    children.splice(index, 2, { type: 'text', value: '', data })
  }
}
