// Every page's tree stays in memory, and most of that is the positions of its smallest nodes.
import type { Nodes, Root } from 'mdast'
import { walk } from 'tfw-project/markdown'

/** Links, HTML and blocks keep theirs, and so does a heading's text, where anchors go. */
export function dropPositions(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === 'heading' || !('children' in node)) return false
    const children: Nodes[] = node.children
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes
      const { type } = child
      // A new node is half the size of the parser's.
      if ((type === 'text' || type === 'inlineCode') && !child.data)
        children[index] = { type, value: child.value }
      else if (type === 'tableCell' || type === 'strong') child.position = undefined
    }
    return true
  })
}

/** What a citation's link holds for other people's plugins, where none will see it. */
export function trimCitations(tree: Root): void {
  walk(tree, (node) => {
    const tfwCitation = node.type === 'link' && node.data?.tfwCitation
    if (!tfwCitation) return true
    node.data = { tfwCitation }
    node.position = undefined
    return false
  })
}
