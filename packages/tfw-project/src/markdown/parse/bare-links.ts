// remark-gfm finds some bare URLs only in the finished tree, such as one after a quote mark or an
// open bracket. The nodes that it then cuts a text into have no positions, and no edit could be
// spliced into them. satteri's have.
import type { Nodes, Root } from 'mdast'
import type { Processor } from 'unified'
import type { Point } from '../../messages/finding.ts'
import { spanOf, textOf, walk } from '../tree.ts'

const formerChildren = new WeakMap<Nodes, readonly Nodes[]>()

/** To be used before remark-gfm. */
export function rememberTexts(this: Processor): void {
  const remember = (tree: Root): void =>
    walk(tree, (node) => 'children' in node && formerChildren.set(node, [...node.children]))
  const data = this.data()
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), { transforms: [remember] }]
}

export function placeBareLinks(tree: Root, source: string): Root {
  walk(tree, (parent) => {
    if (!('children' in parent)) return
    const children: readonly Nodes[] = parent.children
    let at = 0
    for (const former of formerChildren.get(parent) ?? []) {
      const from = at++
      if (children[from] === former) continue
      while (children[at] && !children[at]?.position) at++
      place(children.slice(from, at), former, source)
    }
  })
  return tree
}

function place(parts: readonly Nodes[], whole: Nodes, source: string): void {
  const { start, end } = spanOf(whole) ?? { start: 0, end: 0 }
  const written = source.slice(start, end)
  let [from, point] = [0, whole.position?.start as Point]
  for (const [index, part] of parts.entries()) {
    const [own, next] = [textOf(part), parts[index + 1]]
    // A text is at least as long in the source, with its escapes and the margins of its lines.
    const textEnd = next ? written.indexOf(textOf(next), from + own.length) : written.length
    const to = part.type === 'link' ? from + own.length : textEnd
    if (to < 0 || (part.type === 'link' && !written.startsWith(own, from))) return
    const lines = written.slice(from, to).split(/\r\n?|\n/)
    const column = (lines.length > 1 ? 1 : point.column) + (lines.at(-1)?.length ?? 0)
    const position = {
      start: point,
      end: { line: point.line + lines.length - 1, column, offset: start + to },
    }
    walk(part, (node) => {
      node.position = structuredClone(position)
    })
    from = to
    point = position.end
  }
}
