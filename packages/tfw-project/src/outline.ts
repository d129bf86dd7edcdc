import { decodeHTML } from 'entities/decode'
import Slugger from 'github-slugger'
import type { Heading as HeadingNode } from 'mdast'
import type { Document } from './document.ts'
import { onceFor } from './memo.ts'
import { holdsText, lineOf, oneLine, textOf, walk } from './tree.ts'

export interface Heading {
  readonly depth: number
  readonly text: string
  /** GitHub's id, or the one given as `{ #id }`. */
  readonly anchor: string
  readonly line: number
}

export interface Outline {
  /** The first top-level heading. */
  readonly title: string | undefined
  readonly headings: readonly Heading[]
  /** Every id that the source itself gives the page. */
  readonly anchors: ReadonlySet<string>
}

const attribute = String.raw`(?:[#.][\p{L}\p{N}_:.-]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'}]+)|data-[\w-]+)`

/** The source of a pattern for MkDocs's `{ #id .class key=value }`. It needs the `u` flag. */
export const attributeList = String.raw`\{:? {0,4}(${attribute}(?: {1,4}${attribute}){0,20}) {0,4}\}`

const closingList = new RegExp(String.raw`\s${attributeList}$`, 'u')
const htmlAnchor = /<[a-z][^<>]*?\s(?:id|name)\s*=\s*["']?([^\s"'<>]+)/gi

/** Stages read this before they change the tree. */
export const outlineOf = onceFor((document: Document): Outline => {
  const slugger = new Slugger()
  const headings: Heading[] = []
  const anchors = new Set<string>()
  const hasInlineIds = mayHaveIds(document.text)
  let title: string | undefined

  walk(document.tree(), (node, parent) => {
    const isTop = parent?.type === 'root'
    if (node.type === 'heading') {
      const heading = readHeading(node, slugger)
      headings.push(heading)
      anchors.add(heading.anchor)
      if (isTop && node.depth === 1) title ||= heading.text
    } else if (node.type === 'html') {
      const html = node.value.replace(/<!--[\s\S]*?(?:-->|$)/g, '')
      for (const [, id = ''] of html.matchAll(htmlAnchor)) anchors.add(decodeHTML(id))
      const inner = isTop && !title && /<h1\b[^<>]*>([\s\S]{0,2000}?)<\/h1>/i.exec(html)?.[1]
      if (inner) title = oneLine(decodeHTML(inner.replace(/<[^<>]*>/g, '')))
    } else if (node.type === 'paragraph' && hasInlineIds) {
      const last = node.children.at(-1)
      const id = last?.type === 'text' && listedId(closingList.exec(last.value)?.[1])
      if (id) anchors.add(id)
    }
    return hasInlineIds || !(holdsText(node) || node.type === 'table')
  })
  return { title: title || undefined, headings, anchors }
})

function readHeading(node: HeadingNode, slugger: Slugger): Heading {
  const written = textOf(node).replaceAll('\r', '')
  const list =
    node.children.at(-1)?.type === 'text' && written.endsWith('}')
      ? closingList.exec(written)
      : null
  const text = list ? written.slice(0, list.index).trimEnd() : written
  const anchor = listedId(list?.[1]) ?? slugger.slug(text)
  return { depth: node.depth, text: oneLine(text), anchor, line: lineOf(node) }
}

function listedId(list: string | undefined): string | undefined {
  return list && /(?:^| )#(\S+)/.exec(list)?.[1]
}

/** Few pages do, and for the rest the inline markup need not be walked. */
function mayHaveIds(text: string): boolean {
  return (
    (text.includes('<') && /<[a-z][^<>]*\s(?:id|name)\s*=/i.test(text)) ||
    (text.includes('{') && /\{[^{}\n]*#/.test(text))
  )
}
