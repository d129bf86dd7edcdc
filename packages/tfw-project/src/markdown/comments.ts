// What an author wrote for no reader: `<!-- … -->`, and the `[//]: # (…)` idiom.
import type { Root } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import { tokenizeHtml } from './html.ts'

export interface Comment {
  readonly start: number
  readonly end: number
}

/** In order, as offsets in `text`. A `<!--` in code or after a backslash opens none. */
export function commentsIn(text: string, tree: Root): Comment[] {
  if (!text.includes('<!--') && !/\]:[ \t]*(?:#|<>)\s/.test(text)) return []
  const comments: Comment[] = []
  const unused: (Comment & { readonly identifier: string })[] = []
  const used = new Set<string>()
  visitParents(tree, (node) => {
    const start = node.position?.start.offset
    const end = node.position?.end.offset
    if (node.type === 'linkReference' || node.type === 'imageReference') used.add(node.identifier)
    if (start === undefined || end === undefined) return
    if (node.type === 'definition' && /^#?$/.test(node.url))
      unused.push({ start, end, identifier: node.identifier })
    // An image's alternative text is made of its inline nodes, HTML too.
    const isImage = node.type === 'image' || node.type === 'imageReference'
    if (node.type !== 'html' && !(isImage && node.alt?.includes('-->'))) return
    for (const token of tokenizeHtml(text.slice(start, end)))
      if (token.kind === 'comment')
        comments.push({ start: start + token.start, end: start + token.end })
  })
  return [...comments, ...unused.filter(({ identifier }) => !used.has(identifier))].sort(
    (left, right) => left.start - right.start,
  )
}
