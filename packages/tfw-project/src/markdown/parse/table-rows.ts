// GFM drops the cells of a row past its header's, and splits a code span at a pipe. We read such
// pipes as text: first those in code and comments, then any that are still too many.
import type { Root, TableRow } from 'mdast'
import { holdsText, walk } from '../tree.ts'
import { parseMasked } from './mask.ts'

declare module 'mdast' {
  interface TableRowData {
    /** The offsets of the pipes that were read as text. */
    tfwPipes?: readonly number[]
  }
}

export function parseWithWholeRows(text: string, parse: (text: string) => Root): Root {
  const first = parse(text)
  const fixed = new Map<number | undefined, number[]>()
  forEachRow(first, (row, columns) => {
    const pipes = row.children.length > columns ? textPipes(text, row, columns) : []
    if (pipes.length > 0) fixed.set(row.position?.start.offset, pipes)
  })
  if (fixed.size === 0) return first
  const tree = parseMasked(text, '|', [...fixed.values()].flat(), parse)
  forEachRow(tree, (row) => {
    const tfwPipes = fixed.get(row.position?.start.offset)
    if (tfwPipes) row.data = { tfwPipes }
  })
  return tree
}

export function forEachRow(tree: Root, visit: (row: TableRow, columns: number) => void): void {
  walk(tree, (node) => {
    if (node.type !== 'table') return !holdsText(node)
    for (const row of node.children) visit(row, node.children[0]?.children.length ?? 0)
    return false
  })
}

function textPipes(text: string, { position }: TableRow, columns: number): number[] {
  const start = position?.start.offset ?? 0
  const row = text.slice(start, position?.end.offset).trimEnd()
  const pipesIn = (part: string, from = 0): number[] =>
    [...part.matchAll(/\\.|\|/g)].flatMap((match) => (match[0] === '|' ? from + match.index : []))
  const inner = pipesIn(row).filter((at) => at > row.search(/\S/) && at < row.length - 1)
  const quoted = new Set(
    [...row.matchAll(/\\.|(`+)(?!`).{1,2000}?(?<!`)\1(?!`)|`+|<!--.{0,2000}?-->/g)].flatMap(
      (match) => pipesIn(match[0], match.index),
    ),
  )
  const bare = inner.filter((at) => !quoted.has(at))
  // Stray backticks in two cells only look like a code span.
  const isSpan = bare.length >= columns - 1
  let end = row.length
  while (/[\s|]/.test(row[end - 1] ?? '')) end--
  const excess = (isSpan ? bare : inner).slice(columns - 1).filter((at) => at < end)
  return [...(isSpan ? quoted : []), ...excess]
    .sort((left, right) => left - right)
    .map((at) => start + at)
}
