import type { Root } from 'mdast'
import { walk } from '../tree.ts'

declare module 'mdast' {
  interface CodeData {
    /** A paragraph of `--8<--` lines, kept as code until it is expanded. */
    tfwSnippet?: boolean
  }
}

export const snippetLine = /^[ \t]*;?-+8<-+(?:[ \t]+["'].*["'])?[ \t]*\r?$/m

/** As code, the file names in a snippet line are safe from the stages. */
export function markSnippets(tree: Root, text: string): void {
  walk(tree, (node) => {
    if (node.type !== 'paragraph') return
    const value = text
      .slice(node.position?.start.offset, node.position?.end.offset)
      .replace(/^[ \t>]+/gm, '')
    if (snippetLine.test(value))
      Object.assign(node, { type: 'code', value, children: undefined, data: { tfwSnippet: true } })
    if ('children' in node && !node.children) Reflect.deleteProperty(node, 'children')
  })
}
