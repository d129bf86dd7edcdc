import type { Link, Nodes, Parents, PhrasingContent, Text } from 'mdast'
import { type Change, groupBy } from 'tfw-project/internal'
import { type Block, marker, type Segment } from '../scan/blocks.ts'
import type { SourceMap } from './source-map.ts'

/** A stretch of a block's text under one parent, with the segments that it touches. */
export interface Span {
  readonly start: number
  readonly end: number
  readonly segments: readonly Segment[]
}

/** A span to link, or with no URL to mark as unresolved. */
export interface Edit extends Span {
  readonly url: string | undefined
}

export function segmentsIn({ segments }: Block, start: number, end: number): Segment[] {
  let low = 0
  for (let high = segments.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((segments[middle]?.end ?? 0) <= start) low = middle + 1
    else high = middle
  }
  let last = low
  while ((segments[last]?.start ?? end) < end) last++
  return segments.slice(low, last)
}

/** The part of a citation that can become one link: all of it, or else its last piece. */
export function linkableSpan(block: Block, start: number, end: number): Span | undefined {
  const segments = segmentsIn(block, start, end)
  const last = segments.at(-1)
  if (!last || last.isLocked) return undefined
  const isWhole = segments.every(
    (each, index) =>
      each.parent === last.parent &&
      !each.isLocked &&
      (segments[index + 1]?.start ?? each.end) === each.end,
  )
  if (isWhole) return { start, end, segments }
  const from = last.start + Math.max(0, block.text.slice(last.start, end).search(/[^\s/—–-]/))
  return { start: from, end, segments: [last] }
}

export function placeOfSpan(
  block: Block,
  { start, end, segments }: Span,
  map: SourceMap,
): ReturnType<SourceMap['placeOf']> {
  const [first, last] = [segments[0], segments.at(-1)].map(
    (each) =>
      each &&
      map.placeOf(
        each.node,
        Math.max(start, each.start) - each.start,
        Math.min(end, each.end) - each.start,
        block.node,
      ),
  )
  return first && last && { start: first.start, end: last.end }
}

/** Make the edits, which are in order and don't overlap. */
export function applyEdits(
  block: Block,
  edits: readonly Edit[],
  map: SourceMap,
  changes: Change[],
): void {
  for (const [parent, own] of groupBy(edits, (edit) => edit.segments[0]?.parent)) {
    const byNode = groupBy(
      own.flatMap((edit) => edit.segments.map((segment) => ({ edit, segment }))),
      ({ segment }): Nodes => segment.node,
    )
    const children: Nodes[] = []
    let link: Link | undefined

    for (const child of parent.children) {
      const touches = byNode.get(child)
      if (!touches || (child.type !== 'text' && child.type !== 'inlineCode')) {
        ;(link?.children ?? children).push(child as PhrasingContent)
        continue
      }
      const piece = (start: number, end: number): PhrasingContent[] => {
        if (start === end) return []
        if (child.type === 'inlineCode') return [child]
        const position = map.placeOf(child, start, end, block.node)
        return [{ type: 'text', value: child.value.slice(start, end), position } satisfies Text]
      }
      let at = 0
      for (const { edit, segment } of touches) {
        const start = Math.max(edit.start, segment.start) - segment.start
        const end = Math.min(edit.end, segment.end) - segment.start
        const position = placeOfSpan(block, edit, map)
        children.push(...piece(at, start))
        if (edit.url !== undefined && !link) {
          link = { type: 'link', url: edit.url, title: null, children: [], position }
          children.push(link)
          changes.push({ kind: 'wrap', node: link })
        }
        ;(link?.children ?? children).push(...piece(start, end))
        at = end
        if (segment !== edit.segments.at(-1)) continue
        link = undefined
        if (edit.url === undefined) children.push(...markerAt(position?.end.offset, changes))
      }
      children.push(...piece(at, child.value.length))
    }
    ;(parent as Parents).children = children as PhrasingContent[]
  }
}

function markerAt(offset: number | undefined, changes: Change[]): PhrasingContent[] {
  if (offset !== undefined)
    changes.push({
      kind: 'replace',
      start: offset,
      end: offset,
      text: `${marker.sign}*${marker.word}*`,
    })
  return [
    { type: 'text', value: marker.sign },
    { type: 'emphasis', children: [{ type: 'text', value: marker.word }] },
  ]
}
