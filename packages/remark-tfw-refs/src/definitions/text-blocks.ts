// Plain data can't hold a node, so it names a block of text by its place among them all. An offset
// would not do: what comes from a snippet has none.
import type { Heading, Nodes, Paragraph, Parents, TableCell } from 'mdast'

export type TextBlock = TableCell | Heading | Paragraph

/** A tree's paragraphs, headings and cells, in order. */
export function textBlocksOf({ children }: Parents, blocks: TextBlock[] = []): TextBlock[] {
  for (const node of children)
    if (node.type === 'tableRow') for (const cell of node.children) blocks.push(cell)
    else if (node.type === 'paragraph' || node.type === 'heading') blocks.push(node)
    else if ('children' in node) textBlocksOf(node, blocks)
  return blocks
}

export function endLineOf(node: Nodes): number {
  return node.position?.end.line ?? 0
}
