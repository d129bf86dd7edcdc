// A page as the sections and rows that a search can find.
import type { Nodes } from 'mdast'
import { isRecord } from 'tfw-project/data'
import {
  attributeOf,
  holdsText,
  lineOf,
  startTagsIn,
  textOf,
  textOfHtml,
  tokenizeHtml,
  walk,
} from 'tfw-project/markdown'
import { encodePath, nameOf } from 'tfw-project/paths'
import { type Page, storedFor } from '../page.ts'
import { idAt, nameOfSpot } from '../spots.ts'

export interface PageEntry {
  readonly hash: string
  readonly heading: string
  text: string
  /** The id that it defines. */
  readonly id?: string | undefined
}

const excluded = /\{[^{}]*data-search-exclude[^{}]*\}\s*$/

export function searchSettings({ frontMatter: { search } }: Page): {
  boost: number
  isExcluded: boolean
} {
  const { boost, exclude } = isRecord(search) ? search : ({} as Record<string, unknown>)
  return {
    boost: Number(boost) > 0 ? Number(boost) : 1,
    isExcluded: /^(?:true|yes)$/i.test(String(exclude)),
  }
}

export const entriesOf = (page: Page): PageEntry[] => storedFor(page, 'entries', () => cut(page))

function cut(page: Page): PageEntry[] {
  if (searchSettings(page).isExcluded) return []
  const headings = new Map(page.headings.map(({ anchor, text }) => [anchor, text]))
  const mayExclude = page.text.includes('data-search-exclude') || page.text.includes('8<-')
  const isGlossary = /glossary/i.test(nameOf(page.output))
  let section: PageEntry = { hash: '', heading: '', text: '' }
  const entries = [section]
  let hiddenBelow: number | undefined
  let hiddenTag: string | undefined

  const isHidden = (node: Nodes): boolean => mayExclude && excluded.test(textOf(node))
  const textIn = (node: Nodes): string =>
    node.type === 'tableRow' ? node.children.map(textOf).filter(Boolean).join(' · ') : textOf(node)

  walk(page.tree, (node) => {
    if (node.type === 'heading') {
      if (node.depth <= (hiddenBelow ?? 0)) hiddenBelow = undefined
      if (isHidden(node)) hiddenBelow ??= node.depth
      const anchor = node.data?.id ?? ''
      if (hiddenBelow || hiddenTag || (node.depth === 1 && entries.length === 1)) return false
      section = {
        hash: `#${encodePath(anchor)}`,
        heading: headings.get(anchor) ?? '',
        text: '',
        id: idAt(page, lineOf(node))?.id,
      }
      entries.push(section)
    } else if (node.type === 'html') {
      if (mayExclude)
        hiddenTag ??= startTagsIn(node.value).find(
          (tag) => attributeOf(tag, 'data-search-exclude') !== undefined,
        )?.name
      if (!hiddenBelow && !hiddenTag) section.text += ` ${textOfHtml(node.value)}`
      const tokens = hiddenTag ? tokenizeHtml(node.value) : []
      if (tokens.some((token) => token.kind === 'end' && token.name === hiddenTag))
        hiddenTag = undefined
    } else if (holdsText(node) || node.type === 'tableRow' || node.type === 'code') {
      if (hiddenBelow || hiddenTag || (node.type === 'paragraph' && isHidden(node))) return false
      const defined = idAt(page, lineOf(node))
      if (defined)
        entries.push({
          hash: `#${encodePath(defined.anchor)}`,
          heading: nameOfSpot(defined),
          text: textIn(node),
          id: defined.id,
        })
      else if (isGlossary && termIn(node))
        entries.push({ hash: section.hash, heading: termIn(node), text: textIn(node) })
      else section.text += ` ${textIn(node)}`
    } else return true
    return false
  })
  return entries
}

/** What an entry of a glossary defines: its row's first cell, or the bold words that it starts with. */
function termIn(node: Nodes): string {
  const [first] = 'children' in node ? node.children : []
  const isTerm = first && (first.type === 'strong' || first.type === 'tableCell')
  return isTerm && textOf(first).length <= 60 ? textOf(first).replace(/[:.\s]+$/, '') : ''
}
