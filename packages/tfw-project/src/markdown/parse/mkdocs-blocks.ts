// MkDocs's `!!!`, `???` and `===` blocks have an indented body, which CommonMark takes for code.
// So each opening line is respelt as a list item of the same length, whose body is indented
// just so. Every offset stays true, and links and citations in the body work as anywhere else.
import type { Blockquote, List, Paragraph, Root, RootContent } from 'mdast'
import type { Point } from '../../messages/finding.ts'
import { holdsText, lineOf, spanOf, textOf, walk } from '../tree.ts'

type Parser = (text: string) => Root

export interface MkdocsBlock {
  readonly kind: 'admonition' | 'details' | 'tab'
  /** Such as `note`; none for a tab. */
  readonly type: string
  /** Empty for an admonition that wants no title bar. */
  readonly title: string | undefined
  readonly isOpen: boolean
  /** A tab that starts a new set. */
  readonly isFirst: boolean
}

declare module 'mdast' {
  interface BlockquoteData {
    tfwBlock?: MkdocsBlock
  }
}

const opening =
  /^([ \t>]{0,400})(?:(!!!|\?\?\?\+?) ?([\w-]{1,40})(?: [\w-]{1,40}){0,4}|(===[!+]{0,2})(?= +"))(?: +"(.*)")?[ \t]*(?=\r?$)/gm

const fence = /^([ \t>]{0,400})(`{3,}(?!.*`)|~{3,})(.*)/gm

interface Opening {
  readonly length: number
  /** From the marker to the title. */
  readonly lead: number
  readonly block: MkdocsBlock
}

export function mayHaveBlocks(text: string): boolean {
  return /!!!|\?\?\?|=== ?[!+" ]/.test(text) && text.search(opening) >= 0
}

export function parseWithBlocks(text: string, parse: Parser): Root {
  const openings = new Map<number, Opening>()
  for (const match of mayHaveBlocks(text) ? text.matchAll(opening) : []) {
    const [line, prefix = '', mark = '', type = '', tab, title] = match
    const kind = tab ? 'tab' : mark === '!!!' ? 'admonition' : 'details'
    const block = {
      kind,
      type: type.toLowerCase(),
      title,
      isOpen: (tab ?? mark).includes('+'),
      isFirst: tab?.includes('!') ?? false,
    } as const
    if (line.length - prefix.length >= 5)
      openings.set(match.index + prefix.length, {
        length: line.length - prefix.length,
        lead: line.indexOf('"') + 1 - prefix.length,
        block,
      })
  }
  // An opening inside code is none. The fences give a guess at which those are, and the tree tells.
  const fenced = openings.size > 0 ? takeFenced(openings, text) : openings
  for (let attempt = 0; attempt < 4; attempt++) {
    const tree = parse(mask(text, openings))
    if (attempt === 0 && !isAllCode(tree, [...fenced.keys()])) {
      for (const [offset, opening] of fenced) openings.set(offset, opening)
      continue
    }
    if (openings.size === 0) return tree
    const found = unmask(tree, openings, (title) => parse(title + definitionsFor(title, text)))
    if (found.size === openings.size) return tree
    for (const offset of openings.keys()) if (!found.has(offset)) openings.delete(offset)
  }
  return parse(text)
}

function takeFenced(openings: Map<number, Opening>, text: string): Map<number, Opening> {
  const isFenced = new Uint8Array(text.length)
  let open: { indent: number; marks: string; start: number } | undefined
  for (const { 1: margin = '', 2: marks = '', 3: info, index } of text.matchAll(fence)) {
    if (!open) open = { indent: margin.length, marks, start: index }
    else if (marks.startsWith(open.marks) && !info?.trim() && margin.length < open.indent + 4) {
      isFenced.fill(1, open.start, index)
      open = undefined
    }
  }
  const fenced = new Map([...openings].filter(([offset]) => isFenced[offset]))
  for (const offset of fenced.keys()) openings.delete(offset)
  return fenced
}

/** `offsets` are in order. */
function isAllCode(tree: Root, offsets: readonly number[]): boolean {
  let next = 0
  walk(tree, (node) => {
    const span = node.type === 'code' && spanOf(node)
    while (span && span.start < (offsets[next] ?? -1) && (offsets[next] ?? 0) < span.end) next++
    return next < offsets.length && !holdsText(node)
  })
  return next === offsets.length
}

function mask(text: string, openings: ReadonlyMap<number, Opening>): string {
  let masked = ''
  for (const [offset, { length }] of [...openings].sort(([left], [right]) => left - right))
    masked += text.slice(masked.length, offset) + '+   #'.padEnd(length)
  return masked + text.slice(masked.length)
}

/** A title is parsed by itself, and has to know which of its brackets the page defines. */
function definitionsFor(title: string, text: string): string {
  const labels = title.match(/\[[^[\]]+\]/g) ?? []
  return labels.map((label) => (text.includes(`${label}:`) ? `\n\n${label}: x` : '')).join('')
}

/** A title with inline Markdown, as the block's first paragraph. `marker` is where the block starts. */
function titleOf({ block: { title }, lead }: Opening, marker: Point, parse: Parser): Paragraph[] {
  const [heading] = title && /[`*_[<~$&\\]/.test(title) ? parse(`# ${title}`).children : []
  if (!heading || !('children' in heading) || textOf(heading) === title) return []
  const shift = lead - '# '.length
  const move = ({ offset = 0 }: Point): Point => ({
    line: marker.line,
    column: marker.column + shift + offset,
    offset: (marker.offset ?? 0) + shift + offset,
  })
  walk(heading, (node) => {
    node.position &&= { start: move(node.position.start), end: move(node.position.end) }
  })
  const { children, position } = heading
  return [{ type: 'paragraph', data: { tfwIsTitle: true }, children, position } as Paragraph]
}

function unmask(tree: Root, openings: ReadonlyMap<number, Opening>, parse: Parser): Set<number> {
  const found = new Set<number>()

  function split(list: List): RootContent[] {
    const parts: (List | Blockquote)[] = []
    for (const item of list.children) {
      // The empty heading stands four columns after the marker.
      const [first] = item.children
      const start = first?.type === 'heading' ? first.position?.start : undefined
      const offset = (start?.offset ?? 0) - 4
      const opening = openings.get(offset)
      const last = parts.at(-1)
      if (start && opening) {
        found.add(offset)
        const marker = { line: start.line, column: start.column - 4, offset }
        parts.push({
          type: 'blockquote',
          data: { tfwBlock: opening.block },
          children: [...titleOf(opening, marker, parse), ...item.children.slice(1)],
          position: item.position,
        })
      } else if (last?.type === 'list') last.children.push(item)
      else parts.push({ ...list, children: [item] })
    }
    for (const part of parts.length > 1 ? parts : []) {
      // The blank lines around a block don't make its neighbours loose.
      if (part.type === 'list')
        part.spread = part.children.some(
          (item, index) =>
            lineOf(item) > (part.children[index - 1]?.position?.end.line ?? lineOf(item)) + 1,
        )
    }
    return parts
  }

  walk(tree, (node) => {
    if (holdsText(node) || node.type === 'table' || !('children' in node)) return false
    node.children = node.children.flatMap((child): RootContent[] =>
      child.type === 'list' ? split(child) : [child],
    )
    return true
  })
  return found
}
