import type { Element } from 'hast'
import { closingList, leadingList, parseAttributes } from 'tfw-project/internal/markdown'
import { classesOf, element, textIn } from './element.ts'

const blocks = /^(?:h[1-6]|p|li|td|th|dt|dd)$/

/** Turn MkDocs's `{ #id .class key=value }` among a node's children into attributes. */
export function applyAttributeLists(node: Element): void {
  if (node.tagName === 'code') return
  for (const [index, child] of node.children.entries()) {
    const previous = node.children[index - 1]
    if (child.type !== 'text' || !child.value.includes('{')) continue
    const leading = previous?.type === 'element' && leadingList.exec(child.value)
    if (leading && apply(previous, leading[1] ?? ''))
      child.value = child.value.slice(leading[0].length)
    // In a tight list, an item's text is followed by its sublist.
    const next = node.children.slice(index + 1, index + 3).find((each) => textIn(each) !== '\n')
    const endsBlock = !next || (next.type === 'element' && /^[uo]l$/.test(next.tagName))
    const closing =
      endsBlock && blocks.test(node.tagName) && closingList.exec(child.value.trimEnd())
    if (closing && apply(node, closing[1] ?? '')) child.value = child.value.slice(0, closing.index)
  }
}

function apply(node: Element, list: string): boolean {
  const attributes = parseAttributes(list)
  if (!attributes) return false
  const { id, ...values } = attributes.values
  const className = [...classesOf(node), ...attributes.classes]
  // Links may lead to the id that it has already.
  if (id && node.properties.id && node.properties.id !== id)
    node.children.push(element('span', { id }))
  else if (id) node.properties.id = id
  Object.assign(node.properties, values, className.length > 0 && { className })
  return true
}
