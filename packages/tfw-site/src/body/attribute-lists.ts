// MkDocs's `{ #id .class key=value }`: at the end of a block, or straight after an inline element.
import type { Element, Properties } from 'hast'
import { attributeList } from 'tfw-project/internal'
import { classesOf } from './element.ts'

const atEnd = new RegExp(String.raw`\s${attributeList}$`, 'u')
const atStart = new RegExp(`^${attributeList}`, 'u')
const allowed = /^(?:width|height|title|align|loading|lang|target|rel|download|data-[a-z-]+)$/
const blocks = /^(?:h[1-6]|p|li|td|th)$/

export function applyAttributeLists(node: Element): void {
  if (node.tagName === 'code') return
  for (const [index, child] of node.children.entries()) {
    const previous = node.children[index - 1]
    if (child.type !== 'text' || !child.value.includes('{')) continue
    const leading = previous?.type === 'element' && atStart.exec(child.value)
    if (leading && apply(previous, leading[1] ?? ''))
      child.value = child.value.slice(leading[0].length)
    const closing =
      index === node.children.length - 1 && blocks.test(node.tagName) && atEnd.exec(child.value)
    if (closing && apply(node, closing[1] ?? '')) child.value = child.value.slice(0, closing.index)
  }
}

/** A list with a key that we don't allow stays text, so that nothing is lost or run. */
function apply(node: Element, list: string): boolean {
  const properties: Properties = {}
  const className = classesOf(node)
  for (const [, mark, name = '', double, single, bare] of list.matchAll(
    /([#.]?)([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g,
  )) {
    if (mark === '#') properties.id = name
    else if (mark === '.') className.push(name)
    else if (allowed.test(name)) properties[name] = double ?? single ?? bare ?? ''
    else return false
  }
  Object.assign(node.properties, properties, className.length > 0 && { className })
  return true
}
