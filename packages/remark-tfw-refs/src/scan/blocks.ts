// The tree to runs of text. A citation may cross markup, as in `conventions.md` §8.
import type { InlineCode, Nodes, Parents, Root, Text } from 'mdast'
import {
  attributeOf,
  holdsText,
  plainHyphens,
  spacedLink,
  tagNameOf,
  tokenizeHtml,
  walk,
} from 'tfw-project/internal'

export interface Segment {
  readonly node: Text | InlineCode
  readonly parent: Parents
  /** Offsets in the block's text. */
  readonly start: number
  readonly end: number
  /** It is in a link already. It is still read, as it may name the page for what follows. */
  readonly isLocked: boolean
}

export interface Block {
  readonly node: Nodes
  /** Code spans, images and the like are blanked with U+FFFC. */
  readonly text: string
  readonly segments: readonly Segment[]
  /** Offsets at which an earlier run left its marker. The marker is not in `text`. */
  readonly marked: ReadonlySet<number> | undefined
}

export const marker = { sign: ' ⚠️ ', word: '(unresolved)' } as const

const mayCite = /[\d§_\uFFFC\u2010\u2011-]|\.[mM]|[A-Z]{2}/
const blank = '\uFFFC'
/** In an HTML comment, or in one of MDX. */
const switches = /(?:<!--|\/\*)\s*citations:?\s*(on|off)\s*(?:-->|\*\/)/gi
const lockingTags = /^(?:a|code|kbd|pre|script|style)$/

/** Paragraphs and cells, from the offset `from` on. Headings are never linked. */
export function blocksOf(tree: Root, from: number): Block[] {
  const blocks: Block[] = []
  let isOff = false
  let openTags = 0
  let text = ''
  let segments: Segment[] = []
  let marked: Set<number> | undefined

  function readRaw(value: string): void {
    for (const [, state] of value.matchAll(switches)) isOff = state?.toLowerCase() === 'off'
    for (const token of value.includes('<') ? tokenizeHtml(value) : []) {
      if (!('name' in token) || !lockingTags.test(token.name)) continue
      if (token.kind === 'end') openTags = Math.max(0, openTags - 1)
      else if (token.name !== 'a' || attributeOf(token, 'href') !== undefined) openTags++
    }
  }

  function readInline(parent: Parents, isLinked: boolean): void {
    const { children } = parent
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Nodes
      if (node.type === 'text' || node.type === 'inlineCode') {
        const start = text.length
        const isMarked = node.value.endsWith(marker.sign) && isMarkerWord(children[index + 1])
        const value = isMarked ? node.value.slice(0, -marker.sign.length) : node.value
        text += node.type === 'text' ? value : blank.repeat(value.length)
        if (value)
          segments.push({
            node,
            parent,
            start,
            end: text.length,
            isLocked: isLinked || isOff || openTags > 0,
          })
        if (isMarked) {
          marked = (marked ?? new Set()).add(text.length)
          index++
        }
      } else if ('children' in node && !node.type.endsWith('Directive')) {
        const name = (node as { name?: string }).name
        readInline(
          node,
          isLinked ||
            node.type === 'link' ||
            node.type === 'linkReference' ||
            name === 'a' ||
            name === 'code',
        )
      } else {
        if ('value' in node) readRaw(node.value)
        if (node.type !== 'html' || tagNameOf(node.value) !== 'a') text += blank
      }
    }
  }

  walk(tree, (node) => {
    if (!holdsText(node)) {
      if ('value' in node && node.type !== 'code' && node.type !== 'yaml') readRaw(node.value)
      return (node as { name?: string }).name !== 'a'
    }
    if (node.type === 'heading' || (node.position?.start.offset ?? from) < from) return false
    const outerTags = openTags
    text = ''
    segments = []
    marked = undefined
    readInline(node as Parents, false)
    openTags = Math.min(openTags, outerTags)
    // Most cells hold a few plain words.
    if (mayCite.test(text))
      blocks.push({ node, text: withoutSpacedLinks(plainHyphens(text)), segments, marked })
    return false
  })
  return blocks
}

/** The `notes.md` of `[plan](my notes.md)` is not the file that is meant. */
function withoutSpacedLinks(text: string): string {
  return text.includes('](') ? text.replace(spacedLink, (link) => blank.repeat(link.length)) : text
}

function isMarkerWord(node: Nodes | undefined): boolean {
  const [only] = node?.type === 'emphasis' ? node.children : []
  return only?.type === 'text' && only.value === marker.word
}
