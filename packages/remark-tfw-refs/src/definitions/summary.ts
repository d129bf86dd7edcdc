// The start of what a citation leads to, as plain text.
import type { Nodes } from 'mdast'
import type { Project } from 'tfw-project'
import { forEachRow } from 'tfw-project/internal/markdown'
import { documentReader, oneLine, outlineOf, textOf } from 'tfw-project/markdown'
import { ownerOf } from 'tfw-project/site'
import type { Target } from '../options.ts'
import { indexOf } from './file-index.ts'
import { textBlocksOf } from './text-blocks.ts'

/** By anchor. */
const sayingsOf = documentReader((document, tree): ReadonlyMap<string, string> => {
  const blocks = textBlocksOf(tree)
  const rests = new Map<Nodes | undefined, readonly Nodes[]>()
  forEachRow(tree, ({ children }) => {
    // An id stands in the first cell, or in the second after a number.
    for (const at of [0, 1]) rests.set(children[at], children.slice(at + 1))
  })
  return new Map(
    Array.from(indexOf(document).anchored, ([anchor, { block }]) => {
      const own = blocks[block]
      const parts = rests.get(own) ?? (own ? [own] : [])
      const text = parts
        .map((part) => oneLine(textOf(part)))
        .filter(Boolean)
        .join(' · ')
      return [anchor, text.replace(/^(.{160}\S{0,30}).+/su, '$1…')]
    }),
  )
})

/** A row's cells after its id, an item's or a heading's text, or the page's title. */
export function summaryOf(from: Project, { source, anchor }: Target): string | undefined {
  const { project, path } = ownerOf(from, source)
  const document = project.document(path)
  if (!document) return undefined
  const { title, headings } = outlineOf(document)
  if (anchor !== undefined && indexOf(document).anchored.has(anchor))
    return sayingsOf(document).get(anchor) || undefined
  return headings.find((each) => each.anchor === anchor)?.text ?? title
}
