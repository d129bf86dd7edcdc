import { slug } from 'github-slugger'
import type { Root } from 'mdast'
import { groupBy } from 'tfw-project/data'
import { type Heading, holdsText, lineOf, oneLine, textOf, walk } from 'tfw-project/markdown'

/** Give each heading the id that links were checked against. A snippet's get free ones. */
export function assignHeadingIds(
  tree: Root,
  own: readonly Heading[],
  taken: Set<string>,
): Heading[] {
  // In a MkDocs site, all the headings of a snippet have its line.
  const byLine = groupBy(own, ({ line }) => line)
  const headings: Heading[] = []
  walk(tree, (node) => {
    if (node.type === 'heading') {
      let heading = byLine.get(lineOf(node))?.shift()
      if (!heading) {
        const text = oneLine(textOf(node))
        let anchor = slug(text)
        for (let count = 1; taken.has(anchor); count++) anchor = `${slug(text)}-${count}`
        taken.add(anchor)
        heading = { depth: node.depth, text, anchor, line: 0 }
      }
      node.data = { ...node.data, id: heading.anchor }
      headings.push(heading)
    }
    return node.type !== 'table' && !holdsText(node)
  })
  return headings
}
