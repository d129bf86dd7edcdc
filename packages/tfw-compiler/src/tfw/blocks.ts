// The nodes of a compiled page's rows, items and sections, to quote with their links.
import type { Heading, ListItem, Nodes, RootContent, TableRow } from 'mdast'
import { weakMemoize } from 'tfw-project/data'
import { holdsText, lineOf, textOf, walk } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import type { Page } from '../page.ts'

export interface Block {
  readonly node: TableRow | ListItem | Heading
  /** Of a row: the names of its table's columns. */
  readonly columns: readonly string[]
}

const statementColumn = new RegExp(`^${words('statementColumn', 'decision', 'criterion')}$`, 'iu')

export const nodesByLine = weakMemoize((page: Page): Map<number, Block> => {
  const blocks = new Map<number, Block>()
  walk(page.tree, (node) => {
    if (node.type === 'table') {
      const columns = node.children[0]?.children.map((cell) => textOf(cell)) ?? []
      for (const row of node.children.slice(1)) blocks.set(lineOf(row), { node: row, columns })
    } else if ((node.type === 'listItem' || node.type === 'heading') && !blocks.has(lineOf(node)))
      blocks.set(lineOf(node), { node, columns: [] })
    return node.type !== 'table' && !holdsText(node)
  })
  return blocks
})

/** What a block says, less the id that it starts with. Of a row, that is the cell named for it, or its first sentence. */
export function statementOf({ node, columns }: Block, id = ''): Nodes[] {
  if (node.type === 'tableRow') {
    const cells = node.children.filter((cell) => !(id && textOf(cell).trim().endsWith(id)))
    const wordsIn = (cell: Nodes): number => ownText(cell).match(/\p{L}{2,}/gu)?.length ?? 0
    const named = node.children[columns.findIndex((name) => statementColumn.test(name.trim()))]
    if (named && cells.includes(named)) return named.children
    const most = Math.max(...cells.map(wordsIn))
    return cells.find((cell) => wordsIn(cell) >= Math.min(5, most / 3))?.children ?? []
  }
  const lead = node.type === 'heading' ? node : node.children[0]
  const inline = lead?.type === 'paragraph' || lead?.type === 'heading' ? lead.children : []
  return id ? withoutLead(inline, id) : inline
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

function withoutLead(nodes: readonly Nodes[], id: string): Nodes[] {
  const flat = nodes
    .flatMap((node): Nodes[] => (node.type === 'strong' ? node.children : [node]))
    .filter((node) => textOf(node) !== '')
  const unmarked = (node: Nodes): string => textOf(node).replace(/^✅\uFE0F?\s*/, '')
  const [first, second, ...rest] = flat[0] && !unmarked(flat[0]) ? flat.slice(1) : flat
  if (first?.type !== 'text' || !unmarked(first).startsWith(id)) return flat
  const after = unmarked(first).slice(id.length) + (second?.type === 'text' ? second.value : '')
  const value = after.replace(/^[\s:.—–-]+/, '')
  return [{ type: 'text', value }, ...(second && second.type !== 'text' ? [second] : []), ...rest]
}

/** The first section whose heading fits, with all that stands under it. */
export function nodesUnder(
  { tree: { children } }: Page,
  fits: (text: string) => boolean,
): { heading: Heading; body: RootContent[] } | undefined {
  const at = children.findIndex(
    (node) => node.type === 'heading' && node.depth > 1 && fits(textOf(node)),
  )
  const heading = children[at]
  if (heading?.type !== 'heading') return undefined
  const rest = children.slice(at + 1)
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= heading.depth)
  return { heading, body: end < 0 ? rest : rest.slice(0, end) }
}
