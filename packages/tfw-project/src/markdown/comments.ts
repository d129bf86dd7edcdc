// What an author wrote for no reader: `<!-- … -->`, `[//]: # (…)`, and `#` in front matter.
import type { Root } from 'mdast'
import { Lexer } from 'yaml'
import { frontMatterOf, htmlComment } from './front-matter.ts'
import { tokenizeHtml } from './html.ts'
import { linkComment, linkCommentsIn, mayHaveLinkComments } from './parse/link-comments.ts'
import type { Stretch } from './splice.ts'
import { spanOf, walk } from './tree.ts'

/** In order, as offsets in `text`. A `<!--` in code or after a backslash opens none. */
export function commentsIn(text: string, tree: Root): Stretch[] {
  const all = [
    ...frontMatterComments(text),
    ...htmlComments(text, tree),
    ...linkCommentsIn(text, tree),
    ...unusedBlanks(text, tree),
  ]
  let end = 0
  return all
    .sort((left, right) => left.start - right.start || right.end - left.end)
    .flatMap((each) => {
      const start = Math.max(each.start, end)
      end = Math.max(each.end, end)
      return start < end ? { start, end } : []
    })
}

function htmlComments(text: string, tree: Root): Stretch[] {
  if (!text.includes('<!--')) return []
  // The definition of an abbreviation leaves no node.
  const comments = [...text.matchAll(/^\*\[.+?\]:.*/gm)].flatMap(({ 0: line, index }) =>
    Array.from(line.matchAll(htmlComment), ({ 0: found, index: at }) => ({
      start: index + at,
      end: index + at + found.length,
    })),
  )
  walk(tree, (node) => {
    // An image's alternative text is made of its inline nodes, HTML too.
    const isImage = node.type === 'image' || node.type === 'imageReference'
    const span = (node.type === 'html' || (isImage && node.alt?.includes('-->'))) && spanOf(node)
    if (!span) return
    for (const { kind, start, end } of tokenizeHtml(text.slice(span.start, span.end)))
      if (kind === 'comment') comments.push({ start: span.start + start, end: span.start + end })
  })
  return comments
}

/** Definitions of no address that no link uses, however they are laid out. */
function unusedBlanks(text: string, tree: Root): Stretch[] {
  if (!/\]:\s*(?:#|<>)\s/.test(text)) return []
  const blanks: (Stretch & { readonly identifier: string })[] = []
  const used = new Set<string>()
  walk(tree, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.add(node.identifier)
    const span = node.type === 'definition' && /^#?$/.test(node.url) && spanOf(node)
    if (span) blanks.push({ ...span, identifier: node.identifier })
  })
  return blanks.filter(({ identifier }) => !used.has(identifier))
}

export function frontMatterComments(text: string): Stretch[] {
  const [block = '', fence] =
    /^(---|\+\+\+)[ \t]*\r?\n[\s\S]*?\n\1[ \t]*(?=\r?$)/m.exec(/^[-+]{3}/.test(text) ? text : '') ??
    []
  if (!/#|<!--/.test(block) || !text.startsWith(block)) return []
  if (fence === '+++')
    return [...block.matchAll(/"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*/g)].flatMap(
      ({ 0: token, index }) =>
        token.startsWith('#') ? { start: index, end: index + token.length } : [],
    )
  const frontMatter = frontMatterOf({ text })
  if (frontMatter.kind !== 'valid') return []
  const comments: Stretch[] = []
  let start = text.indexOf('\n') + 1
  let isScalar = false
  for (const token of new Lexer().lex(frontMatter.yaml)) {
    // The lexer marks where a document and a scalar start, with signs that are not in the text.
    const isSign: boolean = !isScalar && ['\x02', '\x18', '\x1F'].includes(token)
    const isComment = token.startsWith('#') && !isScalar
    if (isComment) comments.push({ start, end: start + token.trimEnd().length })
    for (const { 0: found, index } of isComment ? [] : token.matchAll(htmlComment))
      comments.push({ start: start + index, end: start + index + found.length })
    if (!isSign) start += token.length
    isScalar = isSign && token === '\x1F'
  }
  return comments
}

/** The text of all that looks like a comment, for a page that is not worth parsing. */
export function possibleComments(text: string): string {
  return [
    ...frontMatterComments(text).map(({ start, end }) => text.slice(start, end)),
    ...(text.match(/<!--[\s\S]*?(?:-->|$)/g) ?? []),
    ...((mayHaveLinkComments(text) && text.match(linkComment)) || []),
  ].join('\n')
}
