// Loaded only for a page that has raw HTML, which few do.
import type { Nodes, Parents, Root } from 'hast'
import { raw } from 'hast-util-raw'
import { sanitize } from 'hast-util-sanitize'
import { toHtml } from 'hast-util-to-html'
import { htmlSchema } from 'tfw-compiler/internal/html'
import type { Project } from 'tfw-project'
import { element, textIn } from './element.ts'

export function parseRaw(tree: Root, { settings, layout }: Project): Root {
  dropPositions(tree)
  const parsed = raw(tree) as Root
  if (settings.html === 'trusted') return withoutComments(parsed)
  if (layout.syntax.drawings === 'images') drawingsToImages(parsed)
  keepHidden(parsed)
  return sanitize(parsed, htmlSchema) as Root
}

/** Styles are taken out, and what one hid must not come to show. */
function keepHidden({ children }: Parents): void {
  for (const child of children) {
    if (child.type !== 'element') continue
    if (/\b(?:display\s*:\s*none|visibility\s*:\s*hidden)/i.test(String(child.properties.style)))
      child.properties.hidden = true
    keepHidden(child)
  }
}

/** A node from a snippet has a line but no offsets, which the HTML parser asserts against. */
function dropPositions(node: Nodes): void {
  if (node.position?.start.offset === undefined) node.position = undefined
  if ('children' in node) for (const child of node.children) dropPositions(child)
}

/** As an image, an `<svg>` shows and can run nothing. */
function drawingsToImages({ children }: Parents): void {
  for (const [index, child] of children.entries()) {
    if (child.type !== 'element') continue
    if (child.tagName !== 'svg') {
      drawingsToImages(child)
      continue
    }
    const namespaces = {
      xmlns: 'http://www.w3.org/2000/svg',
      xmlnsXLink: 'http://www.w3.org/1999/xlink',
    }
    const drawing = {
      ...withoutComments(child),
      properties: { ...child.properties, ...namespaces },
    }
    const src = `data:image/svg+xml;base64,${Buffer.from(toHtml(drawing, { space: 'svg' })).toString('base64')}`
    const title = child.children.find((each) => each.type === 'element' && each.tagName === 'title')
    children[index] = element('img', { src, alt: title ? textIn(title) : '' })
  }
}

function withoutComments<Node extends Parents>(node: Node): Node {
  node.children = node.children.filter(({ type }) => type !== 'comment') as Node['children']
  for (const child of node.children) {
    if (child.type === 'element') withoutComments(child.content ?? child)
  }
  return node
}
