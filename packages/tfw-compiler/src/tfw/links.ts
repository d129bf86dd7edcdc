// The links to other pages that an author wrote by hand.
import type { Definition, Link, LinkReference } from 'mdast'
import { weakMemoize } from 'tfw-project/data'
import { oneLine, textOf, walk } from 'tfw-project/markdown'
import { decodePath } from 'tfw-project/paths'
import { followsTfw } from 'tfw-project/tfw'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page, projectOf, storedFor } from '../page.ts'

export interface WrittenLink {
  readonly text: string
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
  readonly output: string
  readonly anchor: string | undefined
}

/** Spares most pages their tree. */
const mayLink = /\](?:\(|:)\s*(?!https?:|#)/

export const linksIn = weakMemoize((page: Page): readonly WrittenLink[] =>
  page.source && followsTfw(projectOf(page)) && mayLink.test(page.text)
    ? storedFor(page, 'links', () => read(page))
    : [],
)

function read(page: Page): WrittenLink[] {
  const nodes: (Link | LinkReference)[] = []
  const definitions = new Map<string, Definition>()
  walk(page.tree, (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier))
      definitions.set(node.identifier, node)
    else if (node.type === 'linkReference' || (node.type === 'link' && !isCitation(node)))
      nodes.push(node)
    return node.type !== 'link'
  })
  return nodes.flatMap((node) => {
    const target = targetOf(
      page,
      (node.type === 'link' ? node : definitions.get(node.identifier))?.url ?? '',
    )
    const { start, end } = node.position ?? {}
    // A link from a snippet has no offsets, and is not this page's own.
    if (!target || target.output === page.output || start?.offset === undefined || !end) return []
    const anchor = decodePath(target.hash.slice(1)) || undefined
    const span = {
      line: start.line,
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
    }
    return { text: oneLine(textOf(node)), ...span, output: target.output, anchor }
  })
}
