// Plain data can't hold a node, so it names a block of text by its place among them all. An offset
// would not do: what comes from a snippet has none.
import type { Heading, Nodes, Paragraph, Root, TableCell } from 'mdast'
import { holdsText, walk } from 'tfw-project/internal'

export type TextBlock = TableCell | Heading | Paragraph

const isTextBlock = (node: Nodes): node is TextBlock => holdsText(node)

/** A tree's paragraphs, headings and cells, in order. */
export function textBlocksOf(tree: Root): TextBlock[] {
  const blocks: TextBlock[] = []
  walk(tree, (node) => !(isTextBlock(node) && blocks.push(node)))
  return blocks
}

export function endLineOf(node: Nodes): number {
  return node.position?.end.line ?? 0
}
