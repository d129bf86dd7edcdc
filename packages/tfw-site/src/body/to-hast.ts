import type { Element, ElementContent, Root as HastRoot } from 'hast'
import type { List, Root, RootContent, Table } from 'mdast'
import { defaultHandlers, type Handlers, type State, toHast } from 'mdast-util-to-hast'
import { isCitation, type Page } from 'tfw-compiler'
import { weakMemoize } from 'tfw-project/data'
import { holdsText, textOf, tokenizeHtml, walk } from 'tfw-project/markdown'
import type { View } from '../view.ts'
import { quoteToHast } from './callouts.ts'
import { element, text } from './element.ts'

const lineBreaks = new Set(['<br>', '<br/>', '<br />', '<br >'])

const unix = (value: string): string =>
  value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value

/** `hasRaw` tells whether the author's own HTML is in the tree, yet to be parsed. */
export function pageToHast(page: Page, words: View['words']): { tree: HastRoot; hasRaw: boolean } {
  let hasRaw = false
  let body: ElementContent[] = []

  const handlers: Handlers & Record<string, Handlers['root']> = {
    // Not returned: toHast would spread it into a call, which overflows the stack for a long page.
    body(state) {
      body = state.wrap(state.all(page.tree))
      return undefined
    },
    listItem: (state, node, list) =>
      defaultHandlers.listItem(state, node, list && outlineOfList(list as List)),
    blockquote: (state, node) => quoteToHast(state, node, words),
    text: (state, node) =>
      node.data || node.value.includes('\n')
        ? defaultHandlers.text(state, { ...node, value: unix(node.value) })
        : text(node.value),
    // The usual handlers copy each node's position, which shows in a build of many tables.
    inlineCode: (state, node) =>
      node.data || node.value.includes('\n')
        ? defaultHandlers.inlineCode(state, node)
        : element('code', {}, [text(node.value)]),
    strong: (state, node) => state.applyData(node, element('strong', {}, state.all(node))),
    table: tableToHast,
    heading: (state, node) =>
      state.applyData(
        node,
        element(`h${node.depth}`, { id: node.data?.id || undefined }, state.all(node)),
      ),
    link(state, node) {
      if (!isCitation(node)) return defaultHandlers.link(state, node)
      const isShortId = /^(?=.*-).{3,18}$/.test(textOf(node))
      return element(
        'a',
        { href: node.url, className: isShortId ? ['cite', 'tight'] : ['cite'] },
        state.all(node),
      )
    },
    code(state, node) {
      const pre = defaultHandlers.code(state, { ...node, value: unix(node.value) })
      const title = /\btitle="([^"]*)"/.exec(node.meta ?? '')?.[1]
      return title ? [element('p', { className: ['code-title'] }, [text(title)]), pre] : pre
    },
    math: (_, node) =>
      element('pre', {}, [
        element('code', { className: ['language-math'] }, [text(unix(node.value))]),
      ]),
    inlineMath: (_, node) => element('code', { className: ['language-math'] }, [text(node.value)]),
    html(_, node) {
      if (lineBreaks.has(node.value.toLowerCase())) return element('br', {})
      if (isOnlyComments(node.value)) return undefined
      hasRaw = true
      return { type: 'raw', value: unix(node.value) }
    },
  }

  // toHast looks for definitions with a slow visit of every node, so it is shown only those.
  const definitions: RootContent[] = []
  walk(page.tree, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.push(node)
    return node.type !== 'table' && !holdsText(node)
  })
  const root = { type: 'root', children: [...definitions, { type: 'body' }] } as Root
  const tree = toHast(root, {
    handlers,
    footnoteLabel: words.footnotes,
    footnoteBackLabel: words.back,
  }) as HastRoot
  tree.children = [...body, ...tree.children]
  return { tree, hasRaw }
}

/** The usual handler looks through the whole list for each item, only to learn whether it is loose. */
const outlineOfList = weakMemoize(
  ({ spread, children }: List): List => ({
    type: 'list',
    spread: spread || children.some((item) => item.spread ?? item.children.length > 1),
    children: [],
  }),
)

function tableToHast(state: State, table: Table): Element {
  const rows = table.children.map((row, index) => {
    // A row has as many cells as the header, whatever was typed.
    const cells = (table.align ?? row.children.map(() => null)).map((align, column) => {
      const cell = row.children[column]
      const made = element(
        index === 0 ? 'th' : 'td',
        align ? { align } : {},
        cell ? state.all(cell) : [],
      )
      return cell?.data ? state.applyData(cell, made) : made
    })
    return state.applyData(row, element('tr', {}, cells))
  })
  const body = rows.length > 1 ? [element('tbody', {}, rows.slice(1))] : []
  return state.applyData(
    table,
    element('table', {}, [element('thead', {}, rows.slice(0, 1)), ...body]),
  )
}

/** Whether it is closed comments and nothing else. */
function isOnlyComments(html: string): boolean {
  return (
    html.startsWith('<!--') &&
    html.trimEnd().endsWith('-->') &&
    tokenizeHtml(html).every(
      (token) => token.kind === 'comment' || (token.kind === 'text' && !token.value.trim()),
    )
  )
}
