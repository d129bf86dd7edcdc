// Loaded only for a page that has raw HTML, which few do.
import type { Parents, Root } from 'hast'
import { raw } from 'hast-util-raw'
import { sanitize } from 'hast-util-sanitize'
import { htmlSchema } from 'tfw-compiler/internal'

export function parseRaw(tree: Root, isTrusted: boolean): Root {
  const parsed = raw(tree)
  return (isTrusted ? withoutComments(parsed as Root) : sanitize(parsed, htmlSchema)) as Root
}

function withoutComments<Node extends Parents>(node: Node): Node {
  node.children = node.children.filter(({ type }) => type !== 'comment') as Node['children']
  for (const child of node.children) {
    if (child.type === 'element') withoutComments(child.content ?? child)
  }
  return node
}
