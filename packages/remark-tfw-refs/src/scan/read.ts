// A tree to passages, which are plain data, and to the nodes that each was read from.
// A citation may cross markup, as in `conventions.md` §8.
import type { InlineCode, Nodes, Parents, Root, Table, Text } from 'mdast'
import { mayHaveSpacedLink, spacedLink, tagNameOf } from 'tfw-project/internal/markdown'
import { attributeOf, holdsText, lineOf, textOf, tokenizeHtml } from 'tfw-project/markdown'
import { plainHyphens } from 'tfw-project/tfw'
import type { Mention } from './mention.ts'
import type { Passage } from './passage.ts'

export interface Segment {
  readonly node: Text | InlineCode
  readonly parent: Parents
  /** Offsets in the block's text. */
  readonly start: number
  readonly end: number
  /** It is in a link already. It is still read, as it may name the page for what follows. */
  readonly isLocked: boolean
}

/** A passage in the tree. */
export interface Run {
  readonly node: Nodes
  /** The passage's. */
  readonly text: string
  readonly segments: readonly Segment[]
  /** Offsets at which the plugin, used before, left its marker. The marker is not in `text`. */
  readonly marked: ReadonlySet<number> | undefined
}

export const marker = { sign: ' ⚠️ ', word: '(unresolved)' } as const

const blank = '\uFFFC'
/** In an HTML comment, or in one of MDX. */
const switches = /(?:<!--|\/\*)\s*citations:?\s*(on|off)\s*(?:-->|\*\/)/gi
const lockingTags = /^(?:a|code|kbd|pre|script|style)$/

export interface PassageReader {
  /** A quick test, which most prose fails. */
  mayCite(text: string): boolean
  atomsIn(text: string, segments: readonly Segment[]): Mention[]
  /** The nodes whose first id is their own. */
  readonly declaring: ReadonlySet<Nodes>
}

type Surroundings = Pick<Passage, 'above' | 'header'> & { readonly entry: Passage[] | undefined }

/** The paragraphs, cells and headings that may cite, from the offset `from` on. Headings aren't linked. */
export function readPassages(
  tree: Root,
  from: number,
  { mayCite, atomsIn, declaring }: PassageReader,
): { passages: Passage[]; runs: Run[] } {
  const passages: Passage[] = []
  const runs: Run[] = []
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

  let heading = ''

  function readBlock(node: Parents, { entry, above, header }: Surroundings): Passage[] {
    if ((node.position?.start.offset ?? from) < from) return []
    const outerTags = openTags
    const wasOff = isOff
    text = ''
    segments = []
    marked = undefined
    readInline(node, node.type === 'heading')
    openTags = Math.min(openTags, outerTags)
    if (node.type === 'heading') isOff = wasOff
    if (!mayCite(text)) return []
    const own = withoutSpacedLinks(plainHyphens(text))
    const atoms = atomsIn(own, segments)
    if (atoms.length === 0) return []
    const line = lineOf(node)
    const isDeclaring = declaring.has(node)
    const passage = {
      text: own,
      atoms,
      line,
      isDeclaring,
      entry,
      place: entry?.length ?? 0,
      above,
      header,
      heading,
    }
    passages.push(passage)
    runs.push({ node, text: own, segments, marked })
    entry?.push(passage)
    return [passage]
  }

  function readTable({ children: [head, ...rows] }: Table, { above }: Surroundings): void {
    const columns = (head?.children ?? []).map((cell) => ({
      header: textOf(cell),
      above: [...readBlock(cell, { entry: undefined, above, header: '' }), ...above],
    }))
    for (const row of rows) {
      const entry: Passage[] = []
      for (const [at, cell] of row.children.entries())
        readBlock(cell, {
          entry,
          above: columns[at]?.above ?? above,
          header: columns[at]?.header ?? '',
        })
    }
  }

  function readChildren(parent: Parents, outer: Surroundings): void {
    let around = outer
    let leadIn: Passage[] = []
    for (const node of parent.children as Nodes[]) {
      const introduced =
        leadIn.length > 0 ? { ...around, above: [...leadIn, ...around.above] } : around
      leadIn = []
      if (node.type === 'heading') {
        heading = textOf(node)
        around = { ...outer, above: node.depth > 1 ? readBlock(node, outer) : [] }
      } else if (holdsText(node)) {
        const read = readBlock(node as Parents, around)
        if (around.entry || /:\s*$/.test(read[0]?.text ?? '')) leadIn = read
      } else if (node.type === 'table') readTable(node, introduced)
      else if (node.type === 'listItem') readChildren(node, { ...around, entry: [] })
      else if ('children' in node) {
        if ((node as { name?: string }).name !== 'a') readChildren(node, introduced)
      } else if ('value' in node && node.type !== 'code' && node.type !== 'yaml')
        readRaw(node.value)
    }
  }

  readChildren(tree, { entry: undefined, above: [], header: '' })
  return { passages, runs }
}

/** The `notes.md` of `[plan](my notes.md)` is not the file that is meant. */
function withoutSpacedLinks(text: string): string {
  return mayHaveSpacedLink(text)
    ? text.replace(spacedLink, (link) => blank.repeat(link.length))
    : text
}

function isMarkerWord(node: Nodes | undefined): boolean {
  const [only] = node?.type === 'emphasis' ? node.children : []
  return only?.type === 'text' && only.value === marker.word
}
