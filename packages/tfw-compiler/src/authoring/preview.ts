// Read from the cited file alone: compiling it would read all that it cites in turn.
import type { Nodes } from 'mdast'
import { lineOfTarget } from 'remark-tfw-refs/internal'
import { holdsText, lineOf, oneLine, outlineOf, textOf, walk } from 'tfw-project/markdown'
import { ownerOf } from 'tfw-project/site'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'

/** A spot as plain text. */
export interface Preview {
  /** A row's cells under their columns' names; else the first blocks, with no names. */
  readonly parts: readonly { readonly name: string; readonly text: string }[]
  readonly isCut: boolean
}

const most = { blocks: 8, characters: 700 }
const plain = (node: Nodes | undefined): string => (node ? oneLine(textOf(node)) : '')
const endOf = ({ position }: Nodes): number => position?.end.line ?? 0

/** The row, item or section at a target; with no anchor, the start of the page. */
export function previewOf({ project: first }: Compiler, target: Target): Preview | undefined {
  const { project, path } = ownerOf(first, target.source)
  const document = project.document(path)
  if (!document) return undefined
  const line = lineOfTarget(first, target) ?? 0
  const { headings } = outlineOf(document)
  const depth = headings.find((each) => each.line === line)?.depth ?? 0
  const next = headings.find((each) => each.line > line && each.depth <= depth)
  let last = line && !depth ? line : (next?.line ?? Number.POSITIVE_INFINITY) - 1
  let row: Preview['parts'] | undefined
  const texts: string[] = []
  walk(document.tree(), (node, parent) => {
    if (node.type !== 'root' && (lineOf(node) > last || endOf(node) < line)) return false
    if (node.type === 'listItem' && lineOf(node) === line) last = endOf(node)
    if (node.type === 'tableRow' && lineOf(node) === line) {
      const head = parent?.type === 'table' ? parent.children[0]?.children : []
      row = node.children.map((cell, at) => ({ name: plain(head?.[at]), text: plain(cell) }))
    } else if (node.type === 'tableRow') texts.push(node.children.map(plain).join(' · '))
    else if (holdsText(node)) texts.push(plain(node))
    else return texts.length <= most.blocks
    return false
  })
  if (row) return { parts: row.filter(({ text }) => text), isCut: false }

  let left = most.characters
  const parts = texts.slice(0, most.blocks).flatMap((text) => {
    const kept = text.length > left ? text.slice(0, Math.max(left, 0)).replace(/\S*$/, '') : text
    left -= text.length
    return kept ? { name: '', text: kept } : []
  })
  return { parts, isCut: left < 0 || texts.length > most.blocks }
}
