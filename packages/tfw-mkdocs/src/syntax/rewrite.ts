// Python-Markdown's block syntax is rewritten as Markdown that our parsers know. The tree then gets
// the positions of the author's text back, so messages and edits land where they should.
import type { Root } from 'mdast'
import type { Parser } from 'tfw-project'
import { type Splice, spanOf, walk } from 'tfw-project/markdown'
import { type Line, linesOf } from './lines.ts'
import { splice } from './spliced.ts'

/** One piece of syntax, which starts at `at`. */
export interface Rewrite {
  readonly at: number
  readonly splices: readonly Splice[]
  /** It is about raw HTML, inside which nothing else is syntax. */
  readonly isHtml?: boolean
}

/** Finds its syntax in the text that the steps before it have left. */
export type Step = (lines: readonly Line[], text: string) => Rewrite[]

interface Try {
  readonly rewrite: Rewrite
  /** Its step and its place in the source, which stay from one parse to the next. */
  readonly key: string
  readonly step: Step
  readonly isMade: boolean
  /** What the tree says of it. */
  readonly isSyntax: boolean
}

/** A step that has been wrong so often makes no rewrite. */
const mostMistakes = 6

/**
 * Parse with the rewrites made, but for those that stand in code or in HTML. The lines give a guess
 * at which those are, and the tree tells. Only after a wrong guess is the page parsed again.
 */
export function parseRewritten(
  source: string,
  steps: readonly Step[],
  parse: Parser,
): { tree: Root; made: readonly Rewrite[] } {
  const told = new Map<string, { readonly isMade: boolean; readonly isFinal: boolean }>()
  const mistakes = new Map<Step, number>()
  const tries: Try[] = []

  function run(index: number, text: string, lines: Line[], placeOf: (at: number) => string): Root {
    const step = steps[index]
    if (!step) return parse(text)
    const found = mistakes.get(step) === mostMistakes ? [] : step(lines, text)
    if (found.length === 0) return run(index + 1, text, lines, placeOf)
    const seemsLiteral = new Uint8Array(text.length)
    for (const line of lines) if (line.isLiteral) seemsLiteral.fill(1, line.start, line.end + 1)
    const own = found.map((rewrite) => {
      const key = `${index} ${rewrite.isHtml} ${placeOf(rewrite.at)}`
      return { rewrite, key, step, isMade: told.get(key)?.isMade ?? !seemsLiteral[rewrite.at] }
    })
    const next = splice(
      text,
      own.flatMap(({ rewrite, isMade }) => (isMade ? rewrite.splices : [])),
    )
    const tree = run(index + 1, next.text, linesOf(next.text), (at) => {
      const [offset, inside] = next.origin(at)
      return inside ? `${placeOf(offset)}+${inside}` : placeOf(offset)
    })
    next.restore(tree)
    const isSyntax = syntaxTest(tree, text.length)
    for (const each of own) tries.push({ ...each, isSyntax: isSyntax(each.rewrite) })
    return tree
  }

  const lines = linesOf(source)
  for (;;) {
    tries.length = 0
    const tree = run(0, source, lines, String)
    const wrong = tries.filter(
      (each) => each.isMade !== each.isSyntax && !told.get(each.key)?.isFinal,
    )
    if (wrong.length === 0)
      return { tree, made: tries.flatMap(({ rewrite, isMade }) => (isMade ? rewrite : [])) }
    const atFault = new Set(wrong.map(({ step }) => step))
    for (const step of atFault) mistakes.set(step, (mistakes.get(step) ?? 0) + 1)
    // Another step's mistake may be what put it in code. Then it gets one more try.
    for (const { key, isMade } of wrong)
      told.set(key, { isMade: !isMade, isFinal: isMade && (atFault.size === 1 || told.has(key)) })
  }
}

function syntaxTest(tree: Root, length: number): (rewrite: Rewrite) => boolean {
  const [inCode, inHtml] = [new Uint8Array(length), new Uint8Array(length)]
  walk(tree, (node) => {
    const span = /^(?:code|inlineCode|yaml|html)$/.test(node.type) && spanOf(node)
    if (span) (node.type === 'html' ? inHtml : inCode).fill(1, span.start, span.end)
  })
  return ({ at, isHtml }) => !inCode[at] && (isHtml || !inHtml[at])
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text })
