import type { Html, Parents } from 'mdast'
import { applySplices } from 'tfw-project/markdown'
import type { StagePage } from 'tfw-project/stage'
import { placeholdersIn, rewriteHtml } from './raw-html.ts'
import type { Use } from './rewrite-url.ts'

/** Make a node's URLs follow and its placeholders text, and record the same for the source. */
export function editHtml(
  page: StagePage,
  node: Html,
  parent: Parents,
  closed: ReadonlySet<string>,
  rewrite: (use: Use) => string | undefined,
): void {
  const { value, position } = node
  const isBlock = /^(?:root|blockquote|listItem|footnoteDefinition)$/.test(parent.type)
  const isTrusted = page.project.settings.html === 'trusted'
  const placeholders = placeholdersIn(value, { closed, isTrusted, isBlock })
  const escapes = placeholders.map((start) => ({ start, end: start + 1, text: '&lt;' }))
  const isText = placeholders[0] === value.indexOf('<')
  const splices = [...escapes, ...rewriteHtml(value, rewrite)].sort(
    (left, right) => left.start - right.start,
  )
  node.value = applySplices(value, splices)
  if (isText && !node.value.includes('<')) {
    const text = { type: 'text', value }
    Reflect.deleteProperty(node, 'value')
    Object.assign(node, isBlock ? { type: 'paragraph', children: [text] } : text)
  }

  const start = position?.start.offset
  if (start === undefined || splices.length === 0) return
  // In a quote or a list, each line of the source has a prefix that the value lacks.
  const sourceLines = page.document.text.slice(start, position?.end.offset).split('\n')
  const lines = value.split('\n')
  // A snippet has added lines, so places in the value say nothing of the source.
  if (lines.length > sourceLines.length) return
  let line = 0
  let valueEnd = lines[0]?.length ?? 0
  let sourceEnd = start + (sourceLines[0]?.length ?? 0)
  const inSource = (offset: number): number => {
    while (offset > valueEnd && line + 1 < lines.length) {
      line++
      valueEnd += 1 + (lines[line]?.length ?? 0)
      sourceEnd += 1 + (sourceLines[line]?.length ?? 0)
    }
    return sourceEnd - (valueEnd - offset)
  }
  for (const splice of splices) {
    page.edits.push({
      kind: 'replace',
      start: inSource(splice.start),
      end: inSource(splice.end),
      text: splice.text,
    })
  }
}
