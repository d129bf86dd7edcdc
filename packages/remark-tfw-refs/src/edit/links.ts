import type { Link, Nodes, Parents, PhrasingContent } from 'mdast'
import { groupBy } from 'tfw-project/data'
import { spanOf } from 'tfw-project/markdown'
import type { SourceEdit } from 'tfw-project/stage'
import type { Citation } from '../citation.ts'
import { marker, type Run, type Segment } from '../scan/read.ts'
import type { SourceMap } from './source-map.ts'

/** A stretch of a run's text under one parent, with the segments that it touches. */
export interface Span {
  readonly start: number
  readonly end: number
  readonly segments: readonly Segment[]
}

/** A span to link, or with no URL to mark as unresolved. */
export interface Edit {
  readonly span: Span
  readonly url: string | undefined
  readonly title: string | undefined
  readonly citation: Citation
}

export function segmentsIn({ segments }: Run, start: number, end: number): Segment[] {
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
export function linkableSpan(run: Run, start: number, end: number): Span | undefined {
  const segments = segmentsIn(run, start, end)
  const last = segments.at(-1)
  if (!last || last.isLocked) return undefined
  const isWhole = segments.every(
    (each, index) =>
      each.parent === last.parent &&
      !each.isLocked &&
      (segments[index + 1]?.start ?? each.end) === each.end,
  )
  if (isWhole) return { start, end, segments }
  const from = last.start + Math.max(0, run.text.slice(last.start, end).search(/[^\s/—–-]/))
  return { start: from, end, segments: [last] }
}

export function positionOfSpan(
  run: Run,
  { start, end, segments }: Span,
  map: SourceMap,
): ReturnType<SourceMap['positionOf']> {
  const placeIn = (segment: Segment | undefined) =>
    segment &&
    map.positionOf(
      segment.node,
      Math.max(start, segment.start) - segment.start,
      Math.min(end, segment.end) - segment.start,
      run.node,
    )
  const first = placeIn(segments[0])
  if (segments.length === 1) return first
  const last = placeIn(segments.at(-1))
  return first && last && { start: first.start, end: last.end }
}

/** Make the edits, which are in order and don't overlap. */
export function applyEdits(
  run: Run,
  edits: readonly Edit[],
  map: SourceMap,
  changes: SourceEdit[],
): void {
  groupBy(edits, ({ span }) => span.segments[0]?.parent).forEach((own, parent) => {
    parent.children = editChildren(parent, own, run, map, changes) as PhrasingContent[]
  })
}

function editChildren(
  parent: Parents,
  edits: readonly Edit[],
  run: Run,
  map: SourceMap,
  changes: SourceEdit[],
): Nodes[] {
  const children: Nodes[] = []
  let link: Link | undefined
  let next = 0
  let part = 0

  /** Pass on a stretch of a node, into the link that is open if one is. */
  function keep(node: Nodes, start: number, end: number): void {
    const into: Nodes[] = link?.children ?? children
    if (node.type !== 'text' || end - start === node.value.length) into.push(node)
    else
      into.push({
        type: 'text',
        value: node.value.slice(start, end),
        position: map.positionOf(node, start, end, run.node),
      })
  }

  for (const child of parent.children) {
    const length = 'value' in child ? child.value.length : 0
    let at = 0
    for (
      let edit = edits[next];
      edit && edit.span.segments[part]?.node === child;
      edit = edits[next]
    ) {
      const { span, url, title, citation } = edit
      const segment = span.segments[part] as Segment
      const start = Math.max(span.start - segment.start, 0)
      if (start > at) keep(child, at, start)
      if (url !== undefined && !link) {
        link = {
          type: 'link',
          url,
          title: title ?? null,
          children: [],
          position: positionOfSpan(run, span, map),
          data: { tfwCitation: citation, hProperties: attributesOf(citation) } as Link['data'],
        }
        children.push(link)
        const place = spanOf(link)
        if (place) changes.push({ kind: 'link', start: place.start, end: place.end, url })
      }
      at = Math.min(span.end, segment.end) - segment.start
      keep(child, start, at)
      if (++part < span.segments.length) break
      if (link) link.children = link.children.slice()
      link = undefined
      part = 0
      next++
      if (url === undefined)
        children.push(...markerAt(positionOfSpan(run, span, map)?.end.offset, changes))
    }
    if (at === 0 || at < length) keep(child, at, length)
  }
  // A copy has no spare room, which adds up over a whole project.
  return children.slice()
}

/** What a site's styles and scripts can build on. */
function attributesOf({ target }: Citation): Record<string, string | string[]> {
  const attributes: Record<string, string | string[]> = { className: ['tfw-citation'] }
  if (target) attributes.dataTfwSource = target.source
  if (target?.anchor) attributes.dataTfwAnchor = target.anchor
  return attributes
}

function markerAt(offset: number | undefined, changes: SourceEdit[]): PhrasingContent[] {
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
