// GitHub's alerts, and MkDocs's admonitions and tabs.

import type { Element } from 'hast'
import type { Blockquote } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { alertMarker, toneOf } from 'tfw-project/internal/callouts'
import type { SiteStrings } from 'tfw-project/internal/languages'
import { element, text } from './element.ts'

export function quoteToHast(state: State, node: Blockquote, words: SiteStrings): Element {
  const block = node.data?.tfwBlock
  const children = state.all(node)
  const [opening] = node.children
  const written = opening?.type === 'paragraph' && opening.data?.tfwIsTitle && children.shift()
  const [first] = children
  const lead = first?.type === 'element' && first.tagName === 'p' ? first.children[0] : undefined
  const [marker, marked] = (!block && lead?.type === 'text' && alertMarker.exec(lead.value)) || []
  if (marker && first?.type === 'element' && lead?.type === 'text') {
    lead.value = lead.value.slice(marker.length)
    if (first.children.length === 1 && lead.value === '') children.shift()
  }
  const type = block?.type ?? marked?.toLowerCase()
  if (type === undefined) return state.applyData(node, element('blockquote', {}, children))

  const title =
    block?.title ??
    (/^(?:note|tip|important|warning|caution)$/.test(type)
      ? words[type as keyof SiteStrings]
      : type.charAt(0).toUpperCase() + type.slice(1))
  const label = written && 'children' in written ? written.children : [text(title || type)]
  if (block?.kind === 'tab') {
    const className = [
      'tab',
      ...(block.isFirst ? ['first'] : []),
      ...(block.isOpen ? ['chosen'] : []),
    ]
    return element('div', { className, id: node.data?.hProperties?.id }, [
      element('p', { className: ['tab-title'] }, label),
      ...children,
    ])
  }
  const className = ['callout', toneOf(type)]
  if (block?.kind === 'details')
    return element('details', { className, open: block.isOpen }, [
      element('summary', {}, label),
      ...children,
    ])
  return element(
    'div',
    { className },
    title ? [element('p', { className: ['callout-title'] }, label), ...children] : children,
  )
}
