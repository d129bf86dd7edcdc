import Slugger from 'github-slugger'
import type { Heading as HeadingNode } from 'mdast'
import { closingList, listedIds } from './attribute-list.ts'
import { documentReader } from './document.ts'
import { attributeOf, type HtmlToken, tokenizeHtml } from './html.ts'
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
  /** @internal The headings less their lines, which an edit of prose moves. */
  readonly titles: readonly Omit<Heading, 'line'>[]
  /** @internal Another tool would add more. */
  readonly isPartial: boolean
  /** @internal Whether the title is the first thing on the page. */
  readonly opensWithTitle: boolean
}

export const outlineOf = documentReader(
  (document, tree): Outline => {
    const slugger = new Slugger()
    const headings: Heading[] = []
    const anchors = new Set<string>(tree.data?.tfwAnchors)
    const hasInlineIds = mayHaveIds(document.text) || tree.data?.tfwIncluded !== undefined
    let title: string | undefined

    walk(tree, (node, parent) => {
      const isTop = parent?.type === 'root'
      if (node.type === 'heading') {
        const heading = readHeading(node, slugger)
        headings.push(heading)
        anchors.add(heading.anchor)
        if (isTop && node.depth === 1) title ||= heading.text
      } else if (node.type === 'html') {
        const tokens = tokenizeHtml(node.value)
        for (const tag of tokens.filter((token) => token.kind === 'start'))
          for (const id of [attributeOf(tag, 'id'), attributeOf(tag, 'name')])
            if (id) anchors.add(id)
        if (isTop) title ||= titleIn(tokens)
      } else if (node.type === 'text' && parent) {
        for (const { id } of listedIds(node, parent)) anchors.add(id)
      }
      return hasInlineIds || !(holdsText(node) || node.type === 'table')
    })
    const first = tree.children.find(({ type }) => type !== 'yaml' && type !== 'definition')
    return {
      title: title || undefined,
      headings,
      titles: headings.map(({ depth, text, anchor }) => ({ depth, text, anchor })),
      anchors,
      isPartial: tree.data?.tfwIsPartial ?? false,
      opensWithTitle: first?.type === 'heading' && first.depth === 1,
    }
  },
  { name: 'outline', isTable: true },
)

function titleIn(tokens: readonly HtmlToken[]): string | undefined {
  const [start = -1, end = -1] = (['start', 'end'] as const).map((kind) =>
    tokens.findIndex((token) => token.kind === kind && token.name === 'h1'),
  )
  if (start < 0 || end < start) return undefined
  return oneLine(
    tokens
      .slice(start, end)
      .map((token) => (token.kind === 'text' ? token.value : ''))
      .join(''),
  )
}

export function readHeading(node: HeadingNode, slugger: Slugger): Heading {
  const written = textOf(node).replaceAll('\r', '')
  const list =
    node.children.at(-1)?.type === 'text' && written.endsWith('}')
      ? closingList.exec(written)
      : null
  const text = list ? written.slice(0, list.index).trimEnd() : written
  // An id that is given as `id="x"` stands beside GitHub's, and doesn't replace it.
  const anchor =
    node.data?.tfwAnchor ?? /(?:^| )#(\S+)/.exec(list?.[1] ?? '')?.[1] ?? slugger.slug(text)
  return { depth: node.depth, text: oneLine(text), anchor, line: lineOf(node) }
}

/** Few pages do, and for the rest the inline markup need not be walked. */
function mayHaveIds(text: string): boolean {
  return (
    (text.includes('<') && /<[a-z][^<>]*\s(?:id|name)\s*=/i.test(text)) ||
    (text.includes('{') && /\{[^{}\n]*(?:#|id=)/.test(text))
  )
}

/** The anchor of a page's only heading with this text. */
export const slugOf = (text: string): string => new Slugger().slug(text)
