// The limits that show only once a page is parsed. A short text can make a huge or a deep page, and
// every later step would recurse into it or hold it in memory.
import type { Nodes, Root } from 'mdast'
import { defaultTreeAdapter, parse } from 'parse5'
import { limits } from '../files/limits.ts'
import type { Point } from '../messages/finding.ts'
import { isTagName, tokenizeHtml } from './html.ts'
import { walk } from './tree.ts'

/** Its message names the limit, and says what to do. */
export class PastLimit extends RangeError {
  readonly place: Point | undefined
  constructor(reason: string, node?: Nodes) {
    super(reason)
    this.place = node?.position && { line: node.position.start.line, column: 1 }
  }
}

export const tooDeep = `Quotes, lists, brackets or emphasis go past the nesting limit of ${limits.nesting} levels. Flatten them.`

/** Throws `PastLimit`. */
export function checkTree(tree: Root): void {
  let [cells, characters, tags] = [0, 0, 0]
  const sizes = new Map<string, number>()
  const references: (Nodes & { identifier: string })[] = []

  function repeat(length: number, node: Nodes): void {
    characters += length
    if (characters > limits.addedCharacters)
      throw new PastLimit(
        `Reference links and abbreviations repeat their definitions past the limit of ${limits.addedCharacters} characters. Shorten the definitions.`,
        node,
      )
  }

  function visit(node: Nodes, depth: number): void {
    const { type } = node
    if (type === 'text') return
    if (type === 'html') tags += node.value.split('<').length - 1
    else if (type === 'definition')
      sizes.set(
        node.identifier,
        Math.max(sizes.get(node.identifier) ?? 0, node.url.length + (node.title?.length ?? 0)),
      )
    else if (type === 'linkReference' || type === 'imageReference') references.push(node)
    else if (type === 'emphasis' && node.data)
      repeat(String(Reflect.get(node.data, 'hProperties')?.title ?? '').length, node)
    else if (type === 'table') {
      const columns = node.children[0]?.children.length ?? 0
      for (const row of node.children) cells += Math.max(0, columns - row.children.length)
      if (cells > limits.addedNodes)
        throw new PastLimit(
          `The rows of this table are shorter than its header, and filling them goes past the limit of ${limits.addedNodes} empty cells to a page. Shorten the header, or end the table with a blank line.`,
          node,
        )
    }
    if (!('children' in node)) return
    if (depth === 0) throw new PastLimit(tooDeep, node)
    for (const child of node.children) visit(child, depth - 1)
  }

  // A level of a list is three of the tree.
  visit(tree, limits.nesting * 3)
  for (const node of references) repeat(sizes.get(node.identifier) ?? 0, node)
  // One tag opens at most three elements, as a cell does in a bare table.
  if (tags * 3 > limits.htmlNesting) checkHtml(tree)
}

const elements: Partial<Record<Nodes['type'], string>> = {
  blockquote: 'blockquote',
  heading: 'h2',
  list: 'ul',
  listItem: 'li',
  paragraph: 'p',
  table: 'table',
  tableRow: 'tr',
  tableCell: 'td',
}

/** Only a browser's own rules tell which tags close others, so the page's tags are put through them. */
function checkHtml(tree: Root): void {
  const ended = new Set<string>()
  walk(tree, (node) => {
    if (node.type === 'html')
      for (const name of node.value.match(/(?<=<\/)[\w-]+/g) ?? []) ended.add(name.toLowerCase())
  })
  const tagsIn = (node: Nodes): string => {
    if (node.type === 'html')
      return (
        tokenizeHtml(node.value)
          // A placeholder such as `<name>` is shown as text.
          .filter((token) => 'name' in token && (isTagName(token.name) || ended.has(token.name)))
          .map(({ start, end }) => node.value.slice(start, end))
          .join('')
      )
    const inner = 'children' in node ? node.children.map(tagsIn).join('') : ''
    const name = elements[node.type]
    return name && inner ? `<${name}>x${inner}</${name}>` : inner
  }
  // `<html>` and `<body>` are not the page's.
  let depth = -2
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush() {
      if (++depth > limits.htmlNesting)
        throw new PastLimit(
          `Raw HTML goes past the nesting limit of ${limits.htmlNesting} elements. Look for a tag that is opened many times and never closed.`,
        )
    },
  }
  parse(tagsIn(tree), { treeAdapter })
}
