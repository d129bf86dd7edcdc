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

/** An admonition or a tab may start on the line of a bullet or of a definition's colon. */
export function blocksInItems(lines: readonly Line[]): Rewrite[] {
  return lines.flatMap((line) => {
    const bullet =
      !line.isLiteral && /^(?:[-*+:]|\d+\.) +(?=!!! |\?\?\?\+? |===[!+]* ")/.exec(line.content)?.[0]
    const at = contentAt(line)
    // A comment holds the item's first line, which may not be empty.
    return bullet
      ? [{ at, splices: [insertion(at + bullet.length, `<!---->\n${line.margin}    `)] }]
      : []
  })
}

/** A comment or an inline tag that starts a line makes no HTML block of the text after it. */
export function inlineHtml(lines: readonly Line[]): Rewrite[] {
  return lines.flatMap((line, index): Rewrite[] => {
    if (line.isLiteral || !line.content.includes('<')) return []
    const at = contentAt(line)
    const [lead, bullet = ''] =
      /^((?:[-*+:]|\d+\.) +)?(?:<!--(?:(?!-->).)*--> *)+(?=[^\s<])/.exec(line.content) ?? []
    if (lead)
      return [
        {
          at,
          isHtml: true,
          splices: [insertion(at + lead.length, `\n${line.margin}${' '.repeat(bullet.length)}`)],
        },
      ]
    const isAlone = /^<(?:a|b|br|em|i|img|small|span|strong|su[bp])\b[^<>]*>$/.test(line.content)
    const opensText =
      isAlone && !lines[index - 1]?.content && /^[^<]/.test(lines[index + 1]?.content ?? '')
    return opensText
      ? [{ at, isHtml: true, splices: [insertion(at + line.content.length, '<!---->')] }]
      : []
  })
}

/** A definition of a link or a footnote may follow any line, and its indent means nothing. */
export function looseDefinitions(lines: readonly Line[]): Rewrite[] {
  const isDefinition = (line?: Line): boolean =>
    line?.isLiteral === false &&
    /^\[(?:\^[^\]]+\]:|[^\]]+\]: +\S+(?: +["'(].*)?$)/.test(line.content)
  return lines.flatMap((line, index): Rewrite[] => {
    if (!isDefinition(line) || !/^ {0,3}$/.test(line.margin)) return []
    const before = lines[index - 1]
    const text = before?.content && !isDefinition(before) ? '\n' : ''
    const at = contentAt(line)
    return text || line.margin ? [{ at, splices: [{ start: line.start, end: at, text }] }] : []
  })
}

/** `[text] [label]` is a link, and so is the first part of `[label][^1]`. */
export function looseReferences(text: string, lines: readonly Line[]): Rewrite[] {
  const labels = new Set(
    lines.flatMap(({ content }) => /^\[([^\]]+)\]:/.exec(content)?.[1]?.toLowerCase() ?? []),
  )
  return [
    ...text.matchAll(/(?<=\[([^[\]]{1,200})\])(\r?\n[ \t]*| |)(?=\[([^[\]\n]{1,200})\](?![:([]))/g),
  ].flatMap(({ 1: first = '', 2: gap = '', 3: second = '', index: at }): Rewrite[] => {
    const [isFirstDefined, isSecondDefined] = [first, second].map((label) =>
      labels.has(label.toLowerCase()),
    )
    // Unless the first is itself the end of a link, or a footnote.
    if (text[at - first.length - 3] === ']' || first.startsWith('^')) return []
    const isMeant = second.startsWith('^') ? !gap && isFirstDefined : gap && isSecondDefined
    return isMeant
      ? [{ at, splices: [{ start: at, end: at + gap.length, text: gap ? '' : '[]' }] }]
      : []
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
