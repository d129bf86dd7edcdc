// `/// note | Title` blocks and `NOTE:` callouts, rewritten as the `!!!` blocks that every page has.
import type { Blockquote } from 'mdast'
import type { Splice } from 'tfw-project/markdown'
import { contentAt, type Line } from './lines.ts'
import { insertion, type Rewrite } from './rewrite.ts'
import type { Syntax } from './syntax.ts'

const indent = '    '

export function slashBlocks(lines: readonly Line[], { extensions }: Syntax): Rewrite[] {
  if (![...extensions.keys()].some((name) => name.startsWith('blocks.'))) return []
  const rewrites: Rewrite[] = []
  const open: { index: number; marks: string }[] = []
  for (const [index, { content, isLiteral }] of lines.entries()) {
    const [, marks, name] =
      (!isLiteral && /^(\/{3,})(?: *([\w-]+) *(?:\|.*)?)?$/.exec(content)) || []
    if (marks && name) open.push({ index, marks })
    const last = marks && !name && open.at(-1)?.marks === marks ? open.pop() : undefined
    if (last) rewrites.push(slashBlock(lines.slice(last.index, index + 1)))
  }
  return rewrites
}

function slashBlock([first, ...rest]: readonly Line[]): Rewrite {
  const head = first as Line
  const at = contentAt(head)
  const [lead = '', name = ''] = /^\/+ *([\w-]+) *(?:\| *)?/.exec(head.content) ?? []
  const count = rest.findIndex(
    ({ margin, content }) => !content || margin.length < head.margin.length + 4,
  )
  const optionLines = /^\w+:/.test(rest[0]?.content ?? '') ? rest.slice(0, count) : []
  const options = new Map(
    optionLines.map(({ content }) => content.split(/: *["']?|["']?$/) as [string, string]),
  )
  const isOn = (key: string): boolean => /^true$/i.test(options.get(key) ?? '')
  const type = /^[\w-]+$/.exec(options.get('type') ?? '')?.[0] ?? 'note'
  const marker =
    name === 'tab'
      ? `===${isOn('new') ? '!' : ''}${isOn('select') ? '+' : ''}`
      : name === 'details'
        ? `???${isOn('open') ? '+' : ''} ${type}`
        : `!!! ${name === 'admonition' ? type : plainBlocks.test(name) ? `tfw-${name}` : name}`
  const quote = lead.length < head.content.length || name === 'tab' ? '"' : ''
  // The block's margin is the opening line's, and its body stands four columns further in.
  const inner = (line: Line): number =>
    line.start + Math.min(head.margin.length, line.margin.length)
  const body = rest.map(
    (line, index): Splice =>
      index < optionLines.length || index === rest.length - 1
        ? { start: contentAt(line), end: line.end, text: '' }
        : insertion(inner(line), line.content ? indent : ''),
  )
  return {
    at,
    splices: [
      { start: at, end: at + lead.length, text: `${marker} ${quote}` },
      insertion(at + head.content.length, quote),
      ...body,
    ],
  }
}

const plainBlocks = /^(?:html|define|(?:figure-|table-)?caption)$/

/** Those blocks have no frame and no title. `/// html | div.grid` gives its classes. */
export function unframe(node: Blockquote): void {
  const { type = '', title = '' } = node.data?.tfwBlock ?? {}
  if (!type.startsWith('tfw-')) return
  const className = type.endsWith('caption') ? ['caption'] : (title.match(/(?<=\.)[\w-]+/g) ?? [])
  node.data = { hName: 'div', hProperties: { className } }
  node.children = node.children.filter(
    (child) => !(child.type === 'paragraph' && child.data?.tfwIsTitle),
  )
}

/** markdown-callouts: a paragraph or a quote that starts `NOTE: **Title.**`. */
export function callouts(lines: readonly Line[], { extensions }: Syntax): Rewrite[] {
  if (!extensions.has('callouts')) return []
  return lines.flatMap((line, index): Rewrite[] => {
    const [, fold = '', word] = /^(\?|!)? *([A-Z]{2,}):(?: |$)/.exec(line.content) ?? []
    const isQuote = /> *$/.test(line.margin)
    const before = lines[index - 1]
    if (!word || line.isLiteral || (fold && !isQuote)) return []
    if (before?.content || (isQuote && before?.margin.includes('>'))) return []
    const outer = isQuote ? line.margin.replace(/> *$/, '') : line.margin
    const [lead = '', title] =
      /^[^:]*: *(?:\*\*((?:(?!\*\*).)+?)\.?\*\*(?: +|$))?/.exec(line.content) ?? []
    const marker = fold ? `???${fold === '!' ? '+' : ''}` : '!!!'
    const splices: Splice[] = [
      {
        start: line.start + outer.length,
        end: contentAt(line) + lead.length,
        text: `${marker} ${word.toLowerCase()}${title ? ` "${title}"` : ''}\n${outer}${indent}`,
      },
    ]
    for (let at = index + 1; at < lines.length; at++) {
      const next = lines[at] as Line
      const mark = isQuote ? (/^> ?/.exec(next.margin.slice(outer.length))?.[0] ?? '') : ''
      if (!next.content && !mark) break
      const start = next.start + Math.min(outer.length, next.margin.length)
      splices.push({ start, end: start + mark.length, text: indent })
    }
    return [{ at: contentAt(line), splices }]
  })
}
