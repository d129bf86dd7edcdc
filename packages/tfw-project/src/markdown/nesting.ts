import { location } from 'vfile-location'
import { limits } from '../files/limits.ts'

const most = limits.nesting
const containers = new RegExp(
  `^(?:[ \\t]{0,8}(?:>|(?:[-+*]|\\d{1,9}[.)])[ \\t])){${most + 1}}`,
  'gm',
)
const indented = new RegExp(`^[ \\t]{${most * 4},}(?:[-+*>]|\\d{1,9}[.)])\\s`, 'm')
const rule = /^(?:[-*][ \t]*)+$/

/** The offset at which Markdown nests past the limit. Parsers take quadratic time on that. */
export function tooDeepMarkdown(text: string): number | undefined {
  for (const match of text.matchAll(containers)) {
    const line = text.slice(match.index).split(/[\r\n]/, 1)[0] ?? ''
    if (line.length > most * 10 || !rule.test(line)) return match.index
  }
  return indented.exec(text)?.index ?? tooDeep(text, /[[\]]|\n\s*?\n/g, most * 10)
}

/** The same for YAML, whose parser recurses. */
export function tooDeepYaml(text: string): number | undefined {
  const block = new RegExp(`^(?: {${most * 4}}| *(?:[-?] +){${most}})`, 'm')
  return block.exec(text)?.index ?? tooDeep(text, /[[\]{}]/g, most)
}

function tooDeep(text: string, marks: RegExp, limit: number): number | undefined {
  let depth = 0
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1]
    if (mark === '[' || mark === '{') depth++
    else depth = mark === '\n' ? 0 : Math.max(0, depth - 1)
    if (depth > limit) return marks.lastIndex - 1
  }
  return undefined
}

export function lineAt(text: string, offset: number): number {
  return location(text).toPoint(Math.min(Math.max(offset, 0), text.length))?.line ?? 1
}
