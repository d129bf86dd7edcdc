import type { Nodes, Paragraph, Parents, Root, Text } from 'mdast'
import { anchorHtml, holdsText, lineOf, outlineOf } from 'tfw-project/markdown'
import type { StagePage } from 'tfw-project/stage'
import type { Processor } from 'unified'
import type { SymbolTable } from '../definitions/symbols.ts'
import type { TextBlock } from '../definitions/text-blocks.ts'

// An anchor is an empty text node that mdast-util-to-hast turns into `<a id>`. An `html` node
// would be dropped by pipelines that allow no raw HTML, and refused by MDX.
function anchorNode(id: string): Text {
  return { type: 'text', value: '', data: { hName: 'a', hProperties: { id } } as Text['data'] }
}

function anchorId(node: Nodes): string | undefined {
  const data = node.data as { hName?: string; hProperties?: { id?: string } } | undefined
  return node.type === 'text' && data?.hName === 'a' ? data.hProperties?.id : undefined
}

/** Hand the processor's compiler the anchors as HTML, where it is one that writes Markdown. */
export function writeAnchorsAsHtml(processor: Processor): void {
  // A new plugin is attached after all others, so the compiler is known by then.
  processor.use(function (this: Processor) {
    const { compiler } = this
    if (compiler) this.compiler = (tree, file) => compiler(withHtmlAnchors(tree as Nodes), file)
  })
}

/** Copies only the nodes above an anchor. */
function withHtmlAnchors(node: Nodes): Nodes {
  const id = anchorId(node)
  if (id !== undefined) return { type: 'html', value: anchorHtml(id) }
  if (!('children' in node)) return node
  const children = node.children.map(withHtmlAnchors)
  return children.every((child, index) => child === node.children[index])
    ? node
    : ({ ...node, children } as Nodes)
}

/**
 * Put an anchor on each definition that the source gave none. Other pages link to those of
 * `cited`, which are of the same text as those `inTree`, unless the host parsed it otherwise.
 */
export function addAnchors(
  tree: Root,
  page: StagePage,
  cited: SymbolTable,
  inTree: SymbolTable,
  blocks: readonly TextBlock[],
): void {
  const done = new Set(outlineOf(page.document).anchors)
  for (const [anchor, { line }] of inTree === cited
    ? cited.anchored
    : [...cited.anchored, ...inTree.anchored]) {
    if (done.has(anchor)) continue
    done.add(anchor)
    const own = inTree.anchored.get(anchor)
    const block = (own?.line === line && blocks[own.block]) || blockAt(tree, line)
    if (block.children.some((child) => anchorId(child) === anchor)) continue
    const start = block.children[0]?.position?.start.offset
    block.children.unshift(anchorNode(anchor))
    if (start !== undefined)
      page.edits.push({ kind: 'replace', start, end: start, text: anchorHtml(anchor) })
  }
}

/** The block of text at a line, or a new one before whatever else is there. */
function blockAt(parent: Parents, line: number): TextBlock {
  const children: Nodes[] = parent.children
  const index = Math.max(
    0,
    children.findLastIndex((child) => child.position && lineOf(child) <= line),
  )
  const node = children[index]
  if (node && holdsText(node)) return node as TextBlock
  if (node && 'children' in node && node.children.length > 0) return blockAt(node, line)
  const before = children[index - 1]
  if (before?.type === 'paragraph' && before.children.every(anchorId)) return before
  const paragraph: Paragraph = { type: 'paragraph', children: [] }
  children.splice(index, 0, paragraph)
  return paragraph
}
