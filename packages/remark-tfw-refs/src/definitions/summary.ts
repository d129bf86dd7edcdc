// The start of what a citation leads to, as plain text.
import type { Nodes } from 'mdast'
import type { Project } from 'tfw-project'
import {
  type Document,
  lineOf,
  oneLine,
  outlineOf,
  ownerOf,
  textOf,
  walk,
  weakMemoize,
} from 'tfw-project/internal'
import type { Target } from '../options.ts'
import { symbolsOf } from './symbols.ts'

const rowsOf = weakMemoize((document: Document) => {
  const rows = new Map<number, readonly Nodes[]>()
  walk(symbolsOf(document).tree, (node) => {
    if (node.type === 'tableRow') rows.set(lineOf(node), node.children)
    return node.type !== 'tableRow' && node.type !== 'paragraph'
  })
  return rows
})

/** A row's cells after its id, an item's or a heading's text, or the page's title. */
export function summaryOf(from: Project, { source, anchor }: Target): string | undefined {
  const { project, path } = ownerOf(from, source)
  const document = project.document(path)
  if (!document) return undefined
  const { title, headings } = outlineOf(document)
  const defined = anchor === undefined ? undefined : symbolsOf(document).anchored.get(anchor)
  if (!defined) return headings.find((each) => each.anchor === anchor)?.text ?? title
  const cells = defined.kind === 'row' ? rowsOf(document).get(defined.line) : undefined
  const parts = cells?.slice(cells.indexOf(defined.block) + 1) ?? [defined.block]
  const text = parts
    .map((part) => oneLine(textOf(part)))
    .filter(Boolean)
    .join(' · ')
  return text.replace(/^(.{160}\S{0,30}).+/su, '$1…') || undefined
}
