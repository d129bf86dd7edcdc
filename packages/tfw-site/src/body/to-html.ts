// hast-util-to-html works out a schema for every attribute, which took a tenth of a build. The few
// plain elements that make up nearly all of a page are written here, and the rest is left to it.
import type { Element, Nodes } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { escapeHtml } from 'tfw-compiler/html'

const plainTags = new Set(
  'a blockquote code del div em h1 h2 h3 h4 h5 h6 li ol p pre strong table tbody td th thead tr ul'.split(
    ' ',
  ),
)
const attributes = new Map(
  Object.entries({
    href: 'href',
    id: 'id',
    className: 'class',
    align: 'align',
    style: 'style',
    ariaLabel: 'aria-label',
    dataCount: 'data-count',
  }),
)
const options = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } }

export function serialize(node: Nodes): string {
  if (node.type === 'text')
    return /[&<]/.test(node.value)
      ? node.value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
      : node.value
  const opening = node.type === 'root' ? '' : node.type === 'element' ? openingTag(node) : undefined
  if (opening === undefined || !('children' in node)) return toHtml(node, options)
  let html = opening
  for (const child of node.children) html += serialize(child)
  return node.type === 'element' ? `${html}</${node.tagName}>` : html
}

function openingTag({ tagName, properties }: Element): string | undefined {
  if (!plainTags.has(tagName)) return undefined
  let tag = `<${tagName}`
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null) continue
    const name = attributes.get(key)
    if (!name || typeof value === 'boolean') return undefined
    tag += ` ${name}="${escapeHtml(Array.isArray(value) ? value.join(' ') : String(value))}"`
  }
  return `${tag}>`
}
