// Lines that Python-Markdown and CommonMark read differently.
import { contentAt, type Line } from './lines.ts'
import { insertion, type Rewrite } from './rewrite.ts'
import type { Syntax } from './syntax.ts'

/** `##Title` is a heading too. */
export function tightHeadings(lines: readonly Line[], { extensions }: Syntax): Rewrite[] {
  return (extensions.has('saneheaders') ? [] : lines).flatMap((line) => {
    const marks =
      !line.isLiteral && !line.margin && /^#{1,6}(?=[\p{L}`*[])/u.exec(line.content)?.[0]
    return marks ? [{ at: line.start, splices: [insertion(line.start + marks.length, ' ')] }] : []
  })
}

/** `Title: Oars` at the very top is metadata, with no `---` around it. */
export function bareMetadata(lines: readonly Line[]): Rewrite[] {
  const count = lines.findIndex(
    ({ margin, content }) => margin !== '' || !/^[\w-]+:(?!\/\/)/.test(content),
  )
  const own = lines.slice(0, Math.max(0, count))
  // MkDocs hides any such line. We keep to those that are surely no sentence.
  const isMeant = own.some(({ content }) =>
    /^(?:title|description|summary|authors?|template):/i.test(content),
  )
  return isMeant ? [{ at: 0, splices: [{ start: 0, end: own.at(-1)?.end ?? 0, text: '' }] }] : []
}

/** arithmatex's `\(a\)`, `\[a\]` and `\begin{…}`, between the dollars that our parsers know. */
export function bracketedMaths(
  text: string,
  lines: readonly Line[],
  { extensions }: Syntax,
): Rewrite[] {
  if (!extensions.has('arithmatex')) return []
  const inline = Array.from(
    text.matchAll(/(?<!\\)\\\((?:[^\n`]|\n(?!\s*\n)){1,1000}?\\\)/g),
    ({ 0: { length }, index }) => ({
      at: index,
      splices: [index, index + length - 2].map((start) => ({ start, end: start + 2, text: '$$' })),
    }),
  )
  const blocks = lines.flatMap((line, index): Rewrite[] => {
    const [opening, name] = /^\\(?:\[|begin(\{[a-z*]+\}))/.exec(line.content) ?? []
    if (!opening || line.isLiteral || lines[index - 1]?.content) return []
    const closing = name ? `\\end${name}` : '\\]'
    const last = lines
      .slice(index, index + 200)
      .find(({ content }) => !content || content.endsWith(closing))
    if (!last?.content) return []
    const [at, end, cut] = [contentAt(line), contentAt(last) + last.content.length, name ? 0 : 2]
    const splices = [
      { start: at, end: at + cut, text: `$$\n${line.margin}` },
      { start: end - cut, end, text: `\n${line.margin}$$` },
    ]
    return [{ at, splices }]
  })
  return [...inline, ...blocks]
}
