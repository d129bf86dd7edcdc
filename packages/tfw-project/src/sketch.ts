// The default parser for pages that are only looked into. markdown-it finds the blocks some
// thirty times quicker than remark-parse, and inline markup is parsed only where it is read.
// Nodes carry lines but no columns.
import { createRequire } from 'node:module'
import type MarkdownIt from 'markdown-it'
import type { Token } from 'markdown-it'
import type { Root } from 'mdast'

interface Sketch {
  type: string
  children?: Sketch[]
  [field: string]: unknown
}

const types: Record<string, string> = {
  blockquote: 'blockquote',
  bullet_list: 'list',
  ordered_list: 'list',
  list_item: 'listItem',
  heading: 'heading',
  paragraph: 'paragraph',
  table: 'table',
  tr: 'tableRow',
  th: 'tableCell',
  td: 'tableCell',
  em: 'emphasis',
  strong: 'strong',
  s: 'delete',
  link: 'link',
  text: 'text',
  text_special: 'text',
  code_inline: 'inlineCode',
  fence: 'code',
  code_block: 'code',
  html_block: 'html',
  html_inline: 'html',
  hardbreak: 'break',
  hr: 'thematicBreak',
}

let parser: MarkdownIt | undefined

export function sketch(text: string): Root {
  // Loaded on first use: the compiler brings its own parser.
  parser ??= createRequire(import.meta.url)('markdown-it')({ html: true }) as MarkdownIt
  const body = text
    .replace(/\r\n/g, '\n')
    .replace(/^---[ \t]*\n(?:.*\n)*?---[ \t]*$/m, (block, at) =>
      at ? block : block.replace(/.+/g, ''),
    )
  const tokens: Token[] = []
  const references = {}
  parser.block.parse(body, parser, references, tokens)
  return { type: 'root', children: nest(tokens, parser, references) } as Root
}

function nest(tokens: readonly Token[], markdown: MarkdownIt, references: object): Sketch[] {
  const root: Sketch = { type: 'root', children: [] }
  const open = [root]
  for (const token of tokens) {
    const parent = open.at(-1) ?? root
    const type = types[token.type.replace(/_(?:open|close)$/, '')]
    if (token.type === 'inline') {
      const isFirstInItem = open.at(-2)?.type === 'listItem'
      const content = isFirstInItem ? token.content.replace(/^\[[ xX]\]\s+/, '') : token.content
      let children: Sketch[] | undefined
      Object.defineProperty(parent, 'children', {
        get(): Sketch[] {
          children ??= nest(
            markdown.parseInline(content, references)[0]?.children ?? [],
            markdown,
            references,
          )
          return children
        },
      })
    } else if (token.type === 'softbreak') {
      parent.children?.push({ type: 'text', value: '\n' })
    } else if (type && token.nesting < 0) {
      open.pop()
    } else if (type && (type !== 'text' || token.content)) {
      const node = toNode(type, token)
      parent.children?.push(node)
      if (token.nesting > 0) open.push(node)
    }
  }
  return root.children ?? []
}

function toNode(type: string, token: Token): Sketch {
  const node: Sketch = token.nesting > 0 ? { type, children: [] } : { type, value: token.content }
  if (token.map) {
    node.position = {
      start: { line: token.map[0] + 1, column: 1 },
      end: { line: token.map[1], column: 1 },
    }
  }
  if (type === 'heading') node.depth = Number(token.tag.slice(1))
  if (type === 'link') node.url = token.attrGet('href')
  if (token.type === 'ordered_list_open') {
    node.ordered = true
    node.start = Number(token.attrGet('start') ?? 1)
  }
  return node
}
