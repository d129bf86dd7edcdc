import type { Nodes, Parents } from 'mdast'
import { isTagName, tagNameOf } from './html.ts'
import type { Stretch } from './splice.ts'

/**
 * Call `visit` on each node in document order; `false` skips a node's children.
 * For the passes that every page goes through. Others use unist-util-visit-parents.
 */
export function walk(
  node: Nodes,
  visit: (node: Nodes, parent: Parents | undefined) => unknown,
  parent?: Parents,
): void {
  if (visit(node, parent) === false || !('children' in node)) return
  const { children } = node
  for (let index = 0; index < children.length; index++) walk(children[index] as Nodes, visit, node)
}

/** What a reader sees of a node: placeholders such as `<name>`, but no HTML tags or image text. */
export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (node.type === 'html') {
    const name = tagNameOf(node.value)
    return name === 'br' ? ' ' : name && !isTagName(name) ? node.value : ''
  }
  if (node.type === 'break') return '\n'
  // Some hosts parse `ref:D24` as a directive.
  const { type, name } = node as { type: string; name?: string }
  let text = type === 'textDirective' ? `:${name}` : ''
  if ('value' in node) return node.value
  if ('children' in node) for (const child of node.children) text += textOf(child)
  return text
}

/** Whether a node holds text and inline markup, not blocks. */
export function holdsText(node: Nodes): boolean {
  return node.type === 'paragraph' || node.type === 'tableCell' || node.type === 'heading'
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 0
}

/** A node's offsets in the source, where it has them. */
export function spanOf({ position }: Nodes): Stretch | undefined {
  const start = position?.start.offset
  const end = position?.end.offset
  return start === undefined || end === undefined ? undefined : { start, end }
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}

/** Text as Markdown that shows just that text, in CommonMark, Python-Markdown and MDX alike. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[&<>|{}~$@]|:(?=\S)|(?<=www)\./g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(
      /[\\`*[\]!]|(?<!&)#|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+]|(?<=^\d+)[.)]/gu,
      '\\$&',
    )
}
