import type { Heading, Root, Text } from 'mdast'
import { walk } from 'tfw-project/internal'

/** A remark plugin that puts anchors in the form that Docusaurus handles. */
export function remarkAnchors(): (tree: Root) => void {
  return (tree) =>
    walk(tree, (node) => {
      if (node.type === 'heading') hideFromContents(node)
      // The check for broken anchors knows only `id`.
      else if (node.type === 'html')
        node.value = node.value.replace(/(?<=<a\s+)name(?=\s*=)(?![^<>]*\sid\s*=)/gi, 'id')
    })
}

/** Raw HTML in a heading is copied into the table of contents, where its id would be a second. */
function hideFromContents({ children }: Heading): void {
  for (const [index, child] of children.entries()) {
    const next = children[index + 1]
    const id = child.type === 'html' && /^<a (?:id|name)="([^"&]+)">$/.exec(child.value)?.[1]
    if (!id || next?.type !== 'html' || next.value !== '</a>') continue
    const data = { hName: 'a', hProperties: { id } } as Text['data']
    children.splice(index, 2, { type: 'text', value: '', data })
  }
}
