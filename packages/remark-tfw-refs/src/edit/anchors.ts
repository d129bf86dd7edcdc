import type { Text } from 'mdast'
import { outlineOf, type StagePage } from 'tfw-project/internal'
import type { Summary } from '../definitions.ts'

// An anchor is an empty text node that mdast-util-to-hast turns into `<a id>`. An `html` node
// would be dropped by pipelines that allow no raw HTML, and refused by MDX.
function anchorNode(id: string): Text {
  return { type: 'text', value: '', data: { hName: 'a', hProperties: { id } } as Text['data'] }
}

function anchorId(node: { type: string; data?: unknown }): string | undefined {
  const data = node.data as { hName?: string; hProperties?: { id?: string } } | undefined
  return node.type === 'text' && data?.hName === 'a' ? data.hProperties?.id : undefined
}

function anchorHtml(id: string): string {
  return `<a id="${id.replace(/[&"<>|]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"></a>`
}

/** For remark-stringify, which writes any other text as it always does. */
export const anchorsToMarkdown = {
  handlers: {
    text(
      node: Text,
      _: unknown,
      state: { safe(value: string, info: unknown): string },
      info: unknown,
    ): string {
      const id = anchorId(node)
      return id === undefined ? state.safe(node.value, info) : anchorHtml(id)
    },
  },
}

/** Put an anchor on each definition that the source gave none. */
export function addAnchors(page: StagePage, summary: Summary): void {
  const written = outlineOf(page.document).anchors
  for (const { anchor, block } of new Set(summary.definitions.values())) {
    if (written.has(anchor) || block.children.some((child) => anchorId(child) === anchor)) continue
    const start = block.children[0]?.position?.start.offset
    block.children.unshift(anchorNode(anchor))
    if (start !== undefined)
      page.changes.push({ kind: 'replace', start, end: start, text: anchorHtml(anchor) })
  }
}
