// The nodes of a compiled page's rows, items and sections, to quote with their links.
import type { Heading, ListItem, Nodes, RootContent, TableRow } from 'mdast'
import { holdsText, lineOf, oneLine, textOf, walk } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import { type Page, treeMemoize } from '../page.ts'

export interface Block {
  readonly node: TableRow | ListItem | Heading
  /** Of a row: the names of its table's columns. */
  readonly columns: readonly string[]
}

const leadingId = /^[^\p{L}\p{N}]*([\p{L}\p{N}]+(?:[-.][\p{N}]+\p{Ll}?)*)[:.]?\s*(?:[—–-]\s+)?/u
const statementColumn = new RegExp(`^${words('statementColumn', 'decision', 'criterion')}$`, 'iu')

/** A copy without the markers that the compiler put after dead citations, which the author didn't write. */
export function asWritten<Node extends Nodes>(node: Node): Node {
  if (!('children' in node)) return node
  const all: readonly Nodes[] = node.children
  const isMarker = (at: number): boolean => {
    const [sign, word] = [all[at], all[at + 1]]
    return (
      sign?.type === 'text' &&
      sign.value === ' ⚠️ ' &&
      word?.type === 'emphasis' &&
      textOf(word) === '(unresolved)'
    )
  }
  return {
    ...node,
    children: all.filter((_, at) => !isMarker(at) && !isMarker(at - 1)).map(asWritten),
  }
}

export const nodesByLine = treeMemoize((page: Page): Map<number, Block> => {
  const blocks = new Map<number, Block>()
  const marked = new Set(
    page.tally.unresolved > 0
      ? page.citations.flatMap(({ target, line }) => (target ? [] : line))
      : [],
  )
  const written = <Node extends Nodes>(node: Node): Node =>
    [...marked].some((line) => lineOf(node) <= line && line <= (node.position?.end.line ?? 0))
      ? asWritten(node)
      : node
  walk(page.tree, (node) => {
    if (node.type === 'table') {
      const columns = node.children[0]?.children.map((cell) => textOf(cell)) ?? []
      for (const row of node.children.slice(1))
        blocks.set(lineOf(row), { node: written(row), columns })
    } else if ((node.type === 'listItem' || node.type === 'heading') && !blocks.has(lineOf(node)))
      blocks.set(lineOf(node), { node: written(node), columns: [] })
    return node.type !== 'table' && !holdsText(node)
  })
  return blocks
})

/** What a block says, less the id that it starts with. Of a row, that is the cell named for it, or its first sentence. */
export function statementOf({ node, columns }: Block, id = ''): Nodes[] {
  if (node.type === 'tableRow') {
    const cells = node.children.filter(
      (cell, at) => !(id && at < 2 && !/[\p{L}\p{N}]/u.test(textOf(cell).replace(id, ''))),
    )
    const named = node.children[columns.findIndex((name) => statementColumn.test(name.trim()))]
    if (named && cells.includes(named)) return named.children
    const counts = cells.map((cell) => ownText(cell).match(/\p{L}{2,}/gu)?.length ?? 0)
    const enough = Math.min(5, Math.max(...counts) / 3)
    return cells[counts.findIndex((count) => count >= enough)]?.children ?? []
  }
  const lead = node.type === 'heading' ? node : node.children[0]
  const inline = lead?.type === 'paragraph' || lead?.type === 'heading' ? lead.children : []
  const own =
    id && leadingId.exec(textOf(lead ?? node))?.[1] === id
      ? withoutStart(inline, leadingId)
      : inline
  // An item that ends in a colon goes on in its own list.
  const list = node.type === 'listItem' && plainText(own).endsWith(':') && node.children[1]
  return list ? joined([{ type: 'root', children: own } as Nodes, list], ' ') : own
}

/** Blocks as one line, with `value` between them. */
export function joined(nodes: readonly Nodes[], value: string): Nodes[] {
  return nodes.flatMap((node, at): Nodes[] => [
    ...(at > 0 ? [{ type: 'text', value } as const] : []),
    ...(node.type === 'list' || node.type === 'listItem'
      ? joined(node.children, node.type === 'list' ? '; ' : ' ')
      : [node]),
  ])
}

/** The start of what the definition at an anchor says, as plain text. */
export function statementAt(page: Page, anchor: string): string | undefined {
  const defined = page.definitions.find((each) => each.anchor === anchor)
  const block = defined && nodesByLine(page).get(defined.line)
  const text = block && statementOf(block, defined.id).map((node) => textOf(node))
  return text?.join('').replace(/^(.{80}\S{0,20}).+/su, '$1…') || undefined
}

/** Less its links and its code, which a column of sources or of files is full of. */
function ownText(node: Nodes): string {
  if (node.type === 'text') return node.value
  return 'children' in node && node.type !== 'link' ? node.children.map(ownText).join(' ') : ''
}

/** The headings that a line stands under, the nearest first. */
export function headingsOver({ headings }: Page, line: number): Page['headings'] {
  const over: Page['headings'][number][] = []
  for (const each of headings) {
    if (each.line >= line) break
    while ((over[0]?.depth ?? 0) >= each.depth) over.shift()
    over.unshift(each)
  }
  return over
}

/** Of a row, the first cell whose column's name fits. */
export function cellUnder({ node, columns }: Block, name: RegExp): Nodes | undefined {
  return node.children[columns.findIndex((each) => name.test(each.trim()))]
}

export const plainText = (nodes: readonly Nodes[]): string =>
  oneLine(nodes.map((node) => textOf(node)).join(''))

/** Inline nodes less the start of their text that a pattern matches. */
export function withoutStart(nodes: readonly Nodes[], start: RegExp): Nodes[] {
  let left = start.exec(nodes.map((node) => textOf(node)).join(''))?.[0].length ?? 0
  const rest = (node: Nodes): Nodes[] => {
    if (left <= 0) return [node]
    if ('children' in node) return node.children.flatMap(rest)
    const text = textOf(node)
    const value = text.slice(left)
    left -= text.length
    return value ? [{ type: 'text', value }] : []
  }
  return nodes.flatMap(rest)
}

/** The first section whose heading fits, with all that stands under it. */
export function nodesUnder(
  { tree: { children } }: Page,
  fits: (text: string, line: number) => boolean,
): { heading: Heading; body: RootContent[] } | undefined {
  const at = children.findIndex(
    (node) => node.type === 'heading' && node.depth > 1 && fits(textOf(node), lineOf(node)),
  )
  const heading = children[at]
  if (heading?.type !== 'heading') return undefined
  const rest = children.slice(at + 1)
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= heading.depth)
  return { heading, body: end < 0 ? rest : rest.slice(0, end) }
}
