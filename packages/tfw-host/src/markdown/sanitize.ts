// Raw HTML in Markdown, held to the schema of our own site. A host renders the page itself, so
// this works on the text, a tag at a time.

import type { Element } from 'hast'
import { sanitize } from 'hast-util-sanitize'
import type { Root } from 'mdast'
import { find, html } from 'property-information'
import { escapeHtml } from 'tfw-compiler/html'
import { htmlSchema } from 'tfw-compiler/internal/html'
import { requireEngine } from 'tfw-project/internal/markdown'
import {
  applySplices,
  type HtmlToken,
  type Splice,
  type StartTag,
  spanOf,
  tokenizeHtml,
  walk,
} from 'tfw-project/markdown'

/** A tag is seen without its ancestors. */
const schema = { ...htmlSchema, ancestors: {} }
const tagNames = new Set(schema.tagNames)

let engine: ReturnType<typeof requireEngine> | undefined

export function sanitized(markdown: string): string {
  let text = markdown
  // Taking a tag out can change what the rest is parsed as, so it goes on until nothing changes.
  for (let pass = 0; pass < 10; pass++) {
    const before = text
    // A host may or may not read maths, and what is maths to one is HTML to the other.
    for (const dollars of ['none', 'double', 'single'] as const) {
      if (dollars !== 'none' && !text.includes('$')) continue
      engine ??= requireEngine()
      const tree = engine(
        dollars === 'none' ? text.replaceAll('$', 'S') : text,
        dollars === 'single',
      )
      text = applySplices(text, unsafeIn(tree, text))
    }
    if (text === before) return text
  }
  return text.replaceAll('<', '&lt;')
}

function unsafeIn(tree: Root, text: string): Splice[] {
  const splices: Splice[] = []

  walk(tree, (node) => {
    const span = spanOf(node)
    if (span && node.type === 'html') {
      const lines = text.slice(span.start, span.end).split('\n')
      // In a quote or a list, the later lines of the source have a margin that the value lacks.
      const margin =
        lines[1]?.slice(0, lines[1].length - (node.value.split('\n')[1]?.length ?? 0)) ?? ''
      const value = lines
        .map((line, index) =>
          index > 0 && line.startsWith(margin) ? line.slice(margin.length) : line,
        )
        .join('\n')
      const safe = sanitizeHtml(value)
      if (safe !== value) splices.push({ ...span, text: safe.replaceAll('\n', `\n${margin}`) })
    }
  })

  // Docusaurus takes the fences off such a block before it parses anything.
  for (const { index } of text.matchAll(/(?<=`{3})mdx-code-block/g))
    splices.push({ start: index, end: index + 'mdx-code-block'.length, text: 'mdx' })
  return splices
}

function sanitizeHtml(value: string): string {
  let safe = ''
  let at = 0
  let isStripped = false
  const asText = (written: string): string => written.replaceAll('<', '&lt;')
  for (const token of tokenizeHtml(value)) {
    if (token.kind === 'text') continue
    if (!isStripped) safe += asText(value.slice(at, token.start))
    at = token.end
    if ('name' in token && schema.strip?.includes(token.name)) isStripped = token.kind === 'start'
    else if (!isStripped) safe += safeTag(token, value.slice(token.start, token.end))
  }
  return isStripped ? safe : safe + asText(value.slice(at))
}

function safeTag(token: HtmlToken, written: string): string {
  // An empty one is left, as it may be all that ends a list or a paragraph.
  if (token.kind === 'comment') return '<!-- -->'
  if (token.kind === 'text' || !tagNames.has(token.name)) return ''
  if (token.kind === 'end') return `</${token.name}>`
  const kept = token.attributes.filter((attribute) => isAllowed(token, attribute))
  if (kept.length === token.attributes.length && !written.includes('<', 1)) return written
  const attributes = kept.map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
  return `<${token.name}${attributes.join('')}>`
}

function isAllowed(
  { name: tagName }: StartTag,
  { name, value }: StartTag['attributes'][number],
): boolean {
  const { property } = find(html, name)
  // Docusaurus's way to link to a file past its router.
  const url = value.replace(/^pathname:\/\/(?=\/)/, '')
  const element: Element = {
    type: 'element',
    tagName,
    properties: { [property]: url },
    children: [],
  }
  return (sanitize(element, schema) as Element).properties?.[property] === url
}
