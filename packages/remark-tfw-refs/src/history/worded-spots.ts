// A page's rows and sections as bags of words, by which they are known again in another version.
import type { Nodes } from 'mdast'
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { holdsText, lineOf, oneLine, textOf, walk } from 'tfw-project/markdown'
import { definedSpotsOf, type Spot, sectionSpotsOf } from '../definitions/spots.ts'
import { sectionName } from '../id.ts'
import { linesOf } from '../scope/sections.ts'

export interface WordedSpot {
  readonly kind: 'row' | 'section'
  /** `F11`, `§4`; for a section with no number, its title. */
  readonly name: string
  readonly anchor: string
  readonly line: number
  /** The first line that is no longer its own. */
  readonly end: number
  /** Of a section: the words of its heading. */
  readonly title: ReadonlySet<string>
  words(): ReadonlySet<string>
}

/** Cut short, so that the forms of a word are one. */
export function wordsIn(text: string): Set<string> {
  const words =
    text
      .toLowerCase()
      .replace(/\]\([^)]*\)/g, ' ')
      .match(/\p{L}{3,}/gu) ?? []
  return new Set(words.map((word) => word.slice(0, 5)))
}

export function shared(left: ReadonlySet<string>, right: ReadonlySet<string>): string[] {
  return [...left].filter((word) => right.has(word))
}

/** From 0 to 1. */
export function likeness(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  return (2 * shared(left, right).length) / (left.size + right.size || 1)
}

export const wordedSpotsOf = weakMemoize((document: Document): WordedSpot[] => {
  const lines = linesOf(document)
  const lazily = (line: number, end: number): WordedSpot['words'] => {
    let words: Set<string> | undefined
    return () => {
      words ??= wordsIn(lines.slice(line - 1, end - 1).join('\n'))
      return words
    }
  }
  const worded = (spot: Spot): WordedSpot => {
    const { anchor, line } = spot
    const end = (spot.kind === 'item' ? spot.leadEndLine : spot.endLine) + 1
    const words = lazily(line, end)
    if (spot.kind !== 'section')
      return { kind: 'row', name: spot.id, anchor, line, end, title: new Set(), words }
    const title = wordsIn(spot.title)
    return { kind: 'section', name: sectionName(spot.title), anchor, line, end, title, words }
  }
  const sections = sectionSpotsOf(document).filter(({ depth }) => depth > 1)
  return [...definedSpotsOf(document), ...sections].map(worded)
})

/** The words that many of a page's items have, such as a column's usual values, tell none apart. */
export const commonIn = weakMemoize((document: Document): Set<string> => {
  const rows = wordedSpotsOf(document).filter(({ kind }) => kind === 'row')
  const counts = new Map<string, number>()
  for (const row of rows)
    for (const word of row.words()) counts.set(word, (counts.get(word) ?? 0) + 1)
  return new Set(
    [...counts].flatMap(([word, count]) => (count > Math.max(2, rows.length / 4) ? word : [])),
  )
})

const mostCharacters = 3000

/** As plain paragraphs, with no comment; a row's cells have their columns' names. With no item, the page. */
export function textsOf(document: Document, item: WordedSpot | undefined): string[] {
  const { line = 0, end = Number.POSITIVE_INFINITY } = item ?? {}
  const plain = (node: Nodes | undefined): string => (node ? oneLine(textOf(node)) : '')
  const texts: string[] = []
  walk(document.tree(), (node, parent) => {
    const isInside = lineOf(node) < end && (node.position?.end.line ?? 0) >= line
    if (node.type !== 'root' && !isInside) return false
    if (node.type === 'tableRow' && parent?.type === 'table') {
      const [head] = parent.children
      const cells = node.children.map((cell, at) => [plain(head?.children[at]), plain(cell)])
      if (lineOf(node) !== line) texts.push(cells.map(([, text]) => text).join(' · '))
      else
        texts.push(
          ...cells.flatMap(([name, text]) =>
            text && text !== item?.name ? `${name}: ${text}` : [],
          ),
        )
    } else if (node.type === 'paragraph' && end === line + 1) {
      // A blank line cuts a table, and leaves its later rows as the lines of one paragraph.
      const own = textOf(node).split('\n')[line - lineOf(node)] ?? ''
      texts.push(oneLine(own.replace(/^\s*\||\|\s*$/g, '').replaceAll(' | ', ' · ')))
    } else if (holdsText(node)) texts.push(plain(node))
    else return true
    return false
  })
  let left = mostCharacters
  const kept = texts.filter((text) => {
    left -= text.length
    return text && left + text.length > 0
  })
  return kept.length < texts.filter(Boolean).length ? [...kept, '…'] : kept
}
