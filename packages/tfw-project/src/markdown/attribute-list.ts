// MkDocs's `{ #id .class key=value }`: at the end of a block, or straight after an inline element.
import type { Parents, Text } from 'mdast'
import { holdsText } from './tree.ts'

const attribute = String.raw`(?:[#.][\p{L}\p{N}_:.-]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'}]+)|data-[\w-]+)`
const list = String.raw`\{:? {0,4}(${attribute}(?: {1,4}${attribute}){0,20}) {0,4}\}`
const allowed = /^(?:id|width|height|title|align|loading|lang|target|rel|download|data-[a-z-]+)$/

/** The first group of each is the list without its braces. */
export const closingList = new RegExp(String.raw`\s${list}$`, 'u')
export const leadingList = new RegExp(`^${list}`, 'u')

export interface Attributes {
  readonly classes: string[]
  readonly values: Record<string, string>
}

/** Nothing where a key is not allowed: such a list stays text, so that nothing is lost or run. */
export function parseAttributes(list: string): Attributes | undefined {
  const attributes: Attributes = { classes: [], values: {} }
  for (const [, mark, name = '', double, single, bare] of list.matchAll(
    /([#.]?)([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g,
  )) {
    const value = double ?? single ?? bare ?? ''
    if (mark === '#') attributes.values.id = name
    else if (mark === '.') attributes.classes.push(name)
    else if (name === 'class') attributes.classes.push(...value.split(' '))
    else if (allowed.test(name)) attributes.values[name] = value
    else return undefined
  }
  return attributes
}

/** The ids that lists in a text node give, with their offsets in `value`, which is its text. */
export function listedIds(
  node: Text,
  parent: Parents,
  value = node.value,
): { id: string; start: number; end: number }[] {
  if (!value.includes('{')) return []
  const index = (parent.children as readonly unknown[]).indexOf(node)
  const followsElement = /^(?:inlineCode|emphasis|strong|delete|link|image)/.test(
    parent.children[index - 1]?.type ?? '',
  )
  const endsBlock = holdsText(parent) && index === parent.children.length - 1
  return [followsElement && leadingList.exec(value), endsBlock && closingList.exec(value)].flatMap(
    (match) => {
      const id = match && parseAttributes(match[1] ?? '')?.values.id
      return id ? { id, start: match.index, end: match.index + match[0].length } : []
    },
  )
}
