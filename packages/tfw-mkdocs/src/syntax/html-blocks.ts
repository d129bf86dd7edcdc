// In Python-Markdown an HTML block ends at its end tag, and holds Markdown where it says `markdown`.
// In CommonMark a blank line decides both, and four spaces make code.
import { attributeOf, type Splice, type StartTag, tokenizeHtml } from 'tfw-project/markdown'
import { contentAt, type Line, withoutCode } from './lines.ts'
import { insertion, type Rewrite } from './rewrite.ts'
import type { Syntax } from './syntax.ts'

const blockTags =
  /^(?:article|aside|blockquote|center|dd|details|div|dl|dt|figcaption|figure|footer|form|h[1-6]|header|li|main|nav|ol|p|section|summary|table|tbody|td|th|thead|tr|ul|video)$/

interface Tag {
  readonly line: number
  readonly start: number
  readonly end: number
}

interface Block {
  readonly open: Tag
  close?: Tag
  readonly holdsMarkdown: boolean
}

export function htmlBlocks(lines: readonly Line[], { extensions }: Syntax): Rewrite[] {
  const blocks = blocksIn(lines, extensions.has('md_in_html'))
  // The outer ones come first, and take their lines' indents away before the inner ones look.
  const widths = lines.map(({ margin }) => margin.length)
  const rewrites: (Rewrite & { readonly splices: Splice[] })[] = []
  const owners: (Splice[] | undefined)[] = []
  const breaks: { owner: Splice[]; at: number; line: number }[] = []
  for (const { open, close, holdsMarkdown } of blocks) {
    if (!close) continue
    const owner = owners[open.line] ?? []
    if (!owners[open.line]) rewrites.push({ at: open.start, splices: owner })
    const width = widths[open.line] ?? 0
    const inner = lines
      .slice(open.line + 1, close.line + 1)
      .map((line, at) => ({ ...line, at: open.line + 1 + at }))
    const excess = inner.reduce(
      (least, { content, at }) =>
        content && at < close.line ? Math.min(least, (widths[at] ?? 0) - width) : least,
      1000,
    )
    for (const { at, content } of inner) {
      const own = widths[at] ?? 0
      const isTag = content.startsWith('<') && !lines[at - 1]?.content
      if (holdsMarkdown && at < close.line)
        widths[at] = Math.max(Math.min(own, width), own - Math.max(0, excess))
      else if (isTag || at === close.line) widths[at] = Math.min(own, width)
    }
    owners.length = Math.max(owners.length, close.line + 1)
    owners.fill(owner, open.line, close.line + 1)
    if (holdsMarkdown)
      breaks.push(
        { owner, at: open.end, line: open.line },
        { owner, at: close.start, line: open.line },
      )
  }
  const marginOf = (index: number): string => lines[index]?.margin.slice(0, widths[index]) ?? ''
  for (const { owner, at, line } of breaks)
    owner.push(insertion(at, `\n${marginOf(line)}\n${marginOf(line)}`))
  for (const [index, line] of lines.entries()) {
    // A `>` further in is the author's own quote, so the spaces go from before it.
    const cut = line.margin.length - (widths[index] ?? 0)
    const at = cut > 0 ? line.margin.search(new RegExp(`[ \\t]{${cut}}`)) : -1
    if (at >= 0)
      owners[index]?.push({ start: line.start + at, end: line.start + at + cut, text: '' })
    const next = lines[index + 1]
    const endsHtml =
      !line.isLiteral && /^<.*>$/.test(line.content) && !owners[index + 1] && next?.content
    if (
      endsHtml &&
      !next.content.startsWith('<') &&
      (owners[index] || next.content.startsWith('#'))
    )
      rewrites.push({ at: contentAt(line), splices: [insertion(line.end, `\n${marginOf(index)}`)] })
  }
  return rewrites
    .filter(({ splices }) => splices.length > 0)
    .map((each) => ({ ...each, isHtml: true }))
}

/** In the order in which they open. */
function blocksIn(lines: readonly Line[], readsMarkdown: boolean): Block[] {
  const blocks: Block[] = []
  const open: { name: string; block: Block }[] = []
  for (const [index, line] of lines.entries()) {
    const content = line.isLiteral ? '' : withoutCode(line.content)
    if (!(open.length > 0 ? content.includes('<') : content.startsWith('<'))) continue
    for (const token of tokenizeHtml(content)) {
      if (!('name' in token) || !blockTags.test(token.name)) continue
      const tag = {
        line: index,
        start: contentAt(line) + token.start,
        end: contentAt(line) + token.end,
      }
      if (token.kind === 'start' && open.length < 100) {
        const block = { open: tag, holdsMarkdown: readsMarkdown && asksForMarkdown(token) }
        blocks.push(block)
        open.push({ name: token.name, block })
      } else if (token.kind === 'end') {
        const at = open.findLastIndex(({ name }) => name === token.name)
        const [closed] = at < 0 ? [] : open.splice(at)
        if (closed) closed.block.close = tag
      }
    }
  }
  return blocks
}

export function asksForMarkdown(tag: StartTag): boolean {
  return (attributeOf(tag, 'markdown') ?? '0') !== '0'
}
