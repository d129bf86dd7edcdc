// From an offset in a text node's value to its place in the source. They differ after an
// escape, an entity, or the prefix of a wrapped line.
import { decodeHTMLStrict } from 'entities/decode'
import type { InlineCode, Nodes, Text } from 'mdast'
import type { Point } from 'tfw-project/messages'
import { location } from 'vfile-location'

export interface SourceMap {
  /** The place of `node.value.slice(start, end)`; for code, of the whole span. */
  positionOf(
    node: Text | InlineCode,
    start: number,
    end: number,
    block: Nodes,
  ): { start: Point; end: Point } | undefined
}

interface Alignment {
  readonly starts: number[]
  readonly ends: number[]
}

export function createSourceMap(text: string): SourceMap {
  const alignments = new Map<Text, Alignment>()
  const { toPoint } = location(text)
  const pointAt = (offset: number): Point => toPoint(offset) ?? { line: 0, column: 0, offset }

  return {
    positionOf(node, start, end, block) {
      if (node.type === 'inlineCode') return node.position
      const { from, to } = rangeOf(text, node, block)
      if (from === undefined || to === undefined) return undefined
      if (to - from === node.value.length)
        return { start: pointAt(from + start), end: pointAt(from + end) }
      const alignment = alignments.get(node) ?? align(text, from, to, node.value)
      alignments.set(node, alignment)
      return {
        start: pointAt(alignment.starts[start] ?? to),
        end: pointAt(alignment.ends[end - 1] ?? to),
      }
    },
  }
}

function rangeOf(
  text: string,
  node: Text,
  block: Nodes,
): { from?: number | undefined; to?: number | undefined } {
  if (node.position) return { from: node.position.start.offset, to: node.position.end.offset }
  // Text that GFM split around a bare URL has lost its position.
  const from = block.position?.start.offset
  const at =
    from === undefined ? -1 : text.slice(from, block.position?.end.offset).indexOf(node.value)
  return from === undefined || at < 0 ? {} : { from: from + at, to: from + at + node.value.length }
}

function align(text: string, from: number, to: number, value: string): Alignment {
  const starts: number[] = []
  const ends: number[] = []
  for (let at = from; at < to && starts.length < value.length; ) {
    const written = /[\\&]/.test(text[at] ?? '')
      ? /^(?:\\[!-/:-@[-`{-~]|&#?\w{1,32};)/.exec(text.slice(at, at + 36))?.[0]
      : undefined
    const meant =
      written && (written.startsWith('&') ? decodeHTMLStrict(written) : written.slice(1))
    if (written && meant && meant !== written && value.startsWith(meant, starts.length)) {
      for (let unit = 0; unit < meant.length; unit++) {
        starts.push(at)
        ends.push(at + written.length)
      }
      at += written.length
      continue
    }
    if (text[at] === value[starts.length]) {
      starts.push(at)
      ends.push(at + 1)
    }
    at++
  }
  return { starts, ends }
}
