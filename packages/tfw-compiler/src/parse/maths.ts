// `$x$` is maths and `$5 and $10` is not. Pandoc's rule tells them apart: no space just inside
// either dollar, and no digit after the second.
import type { Root } from 'mdast'
import { walk } from 'tfw-project/internal'

const formula = String.raw`\$[^\s$](?:[^$\n|]{0,400}[^\s$\\])?\$(?![\d$\w])`
const anywhere = new RegExp(String.raw`(?<![\\$\w])${formula}`)
const atStart = new RegExp(`^${formula.replace('|', '')}`)

export function usesInlineMaths(text: string): boolean {
  return (
    text.includes('$') &&
    anywhere.test(text) &&
    anywhere.test(text.replace(/```[\s\S]*?```|`[^`\n]*`/g, ''))
  )
}

export function withoutFalseMaths(tree: Root, text: string): void {
  walk(tree, (node) => {
    if ((node.type as string) !== 'inlineMath') return
    const { start, end } = node.position ?? {}
    const written = text.slice(start?.offset, (end?.offset ?? 0) + 1)
    if (written.startsWith('$$') || atStart.test(written)) return
    Object.assign(node, {
      type: 'text',
      value: text.slice(start?.offset, end?.offset),
      data: undefined,
    })
  })
}
