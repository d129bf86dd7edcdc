// A text with splices made, and the way back to the positions of the text as it was.
import type { Nodes, Root } from 'mdast'
import { type Splice, walk } from 'tfw-project/markdown'
import type { Point } from 'tfw-project/messages'
import { location } from 'vfile-location'

export interface Spliced {
  readonly text: string
  /** Where an offset came from, and how far it lies inside the text that a splice put there. */
  origin(offset: number): readonly [offset: number, inside: number]
  /** Give the tree of `text` the old positions. */
  restore(tree: Root): void
}

type Position = NonNullable<Nodes['position']>

/** With `isIncluded`, the splices bring other files' text, whose nodes keep a line and no offsets. */
export function splice(text: string, splices: readonly Splice[], isIncluded = false): Spliced {
  const made: (Splice & { from: number; to: number })[] = []
  let spliced = ''
  for (const each of splices.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    const done = made.at(-1)?.end ?? 0
    if (each.start < done) continue
    spliced += text.slice(done, each.start)
    made.push({ ...each, from: spliced.length, to: spliced.length + each.text.length })
    spliced += each.text
  }

  /** The last splice that starts at or before an offset. */
  function spliceAt(offset: number): (typeof made)[number] | undefined {
    let [low, high] = [0, made.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((made[middle]?.from ?? 0) <= offset) low = middle + 1
      else high = middle
    }
    return made[low - 1]
  }

  function origin(offset: number): readonly [number, number] {
    const last = spliceAt(offset)
    if (!last) return [offset, 0]
    return offset < last.to
      ? [last.start, offset - last.from + 1]
      : [last.end + offset - last.to, 0]
  }

  const { toPoint } = location(text)
  const pointAt = (offset: number): Point => toPoint(offset) ?? { line: 1, column: 1 }
  function oldPosition(position: Position): Position {
    const [from = 0, to = 0] = [position.start.offset, position.end.offset]
    const [first, last] = [spliceAt(from), spliceAt(to - 1)]
    const start = pointAt(origin(from)[0])
    const end = pointAt(!last ? to : last.end + Math.max(0, to - last.to))
    if (!isIncluded || !first || from >= first.to || to > first.to) return { start, end }
    return {
      start: { line: start.line, column: start.column },
      end: { line: end.line, column: end.column },
    }
  }

  function restore(tree: Root): void {
    if (made.length === 0) return
    walk(tree, (node) => {
      node.position &&= oldPosition(node.position)
    })
    if (tree.data?.tfwFindings)
      tree.data.tfwFindings = tree.data.tfwFindings.map(({ place, ...finding }) => ({
        ...finding,
        place: place && 'start' in place ? oldPosition(place) : place,
      }))
  }
  return { text: spliced + text.slice(made.at(-1)?.end), origin, restore }
}
