// Python-Markdown's block syntax is rewritten as Markdown that our parsers know. The tree then gets
// the positions of the author's text back, so messages and edits land where they should.
import type { Nodes, Root } from 'mdast'
import { type Parser, type Point, type Splice, spanOf, walk } from 'tfw-project/internal'
import { location } from 'vfile-location'

/** One piece of syntax, which starts at `at`. */
export interface Rewrite {
  readonly at: number
  readonly splices: readonly Splice[]
  /** It is about raw HTML, inside which nothing else is syntax. */
  readonly isHtml?: boolean
}

/** Parse with the rewrites made, but for those that turn out to stand in code or in HTML. */
export function parseRewritten<Each extends Rewrite>(
  text: string,
  wanted: readonly Each[],
  parse: Parser,
): { tree: Root; made: readonly Each[] } {
  let made = wanted
  for (let attempt = 0; made.length > 0 && attempt < 4; attempt++) {
    const tree = parseSpliced(
      text,
      made.flatMap(({ splices }) => splices),
      parse,
    )
    const [inCode, inHtml] = [new Uint8Array(text.length), new Uint8Array(text.length)]
    walk(tree, (node) => {
      const span = /^(?:code|inlineCode|yaml|html)$/.test(node.type) && spanOf(node)
      if (span) (node.type === 'html' ? inHtml : inCode).fill(1, span.start, span.end)
    })
    const kept = made.filter(({ at, isHtml }) => !inCode[at] && (isHtml || !inHtml[at]))
    if (kept.length === made.length) return { tree, made }
    made = kept
  }
  return { tree: parse(text), made: [] }
}

/** With `isIncluded`, the splices bring other files' text, whose nodes keep a line and no offsets. */
export function parseSpliced(
  text: string,
  splices: readonly Splice[],
  parse: Parser,
  isIncluded = false,
): Root {
  if (splices.length === 0) return parse(text)
  const made: (Splice & { from: number; to: number })[] = []
  let spliced = ''
  for (const splice of splices.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    const done = made.at(-1)?.end ?? 0
    if (splice.start < done) continue
    spliced += text.slice(done, splice.start)
    made.push({ ...splice, from: spliced.length, to: spliced.length + splice.text.length })
    spliced += splice.text
  }
  const tree = parse(spliced + text.slice(made.at(-1)?.end))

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
  const { toPoint } = location(text)
  const pointAt = (offset: number): Point => toPoint(offset) ?? { line: 1, column: 1 }
  function restore(position: NonNullable<Nodes['position']>): NonNullable<Nodes['position']> {
    const [from = 0, to = 0] = [position.start.offset, position.end.offset]
    const [first, last] = [spliceAt(from), spliceAt(to - 1)]
    const start = pointAt(
      !first ? from : from < first.to ? first.start : first.end + from - first.to,
    )
    const end = pointAt(!last ? to : last.end + Math.max(0, to - last.to))
    if (!isIncluded || !first || from >= first.to || to > first.to) return { start, end }
    return {
      start: { line: start.line, column: start.column },
      end: { line: end.line, column: end.column },
    }
  }
  walk(tree, (node) => {
    node.position &&= restore(node.position)
  })
  if (tree.data?.tfwFindings)
    tree.data.tfwFindings = tree.data.tfwFindings.map(({ place, ...finding }) => ({
      ...finding,
      place: place && 'start' in place ? restore(place) : place,
    }))
  return tree
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text })
