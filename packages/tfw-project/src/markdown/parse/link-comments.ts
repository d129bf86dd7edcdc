// `[//]: # (…)` is a comment because it defines a link that nothing uses. Right after a line of
// text, or with one more bracket inside, it defines nothing and would show. So it is read as an
// HTML comment of the same length.
import type { Root } from 'mdast'
import { applySplices, type Stretch } from '../splice.ts'
import { spanOf, walk } from '../tree.ts'

/** To the last closing mark of its line, or else to one that ends a later line of the paragraph. */
const quoted = [String.raw`\(\)`, '""', "''"].map((marks) => {
  const [open, close] = [marks.slice(0, marks.length / 2), marks.slice(marks.length / 2)]
  return String.raw`${open}(?:.*${close}|(?:.*\r?\n(?![ \t>]*\r?$)){1,100}?.*${close}(?=[ \t]*\r?$)|.*)`
})
/** Where the brackets of a line pair up, the comment ends with its own. */
const paired = String.raw`(?:[^()\n]|\([^()\n]*\)){0,2000}`
quoted.unshift(String.raw`\(${paired}\)(?=${paired}$)`)
const lineStart = String.raw`(?<=^[ \t>]{0,400}(?:[-+*] {1,4})?)`
const label = String.raw`\[(?:\/\/|comment)\]:[ \t]*`
const noUrl = String.raw`(?:#|<>|\/\/)[ \t]*`

/** With one of the two usual labels anywhere, and with any other at the start of a line. */
export const linkComment = new RegExp(
  [
    `${label}${noUrl}(?:${quoted.join('|')})`,
    String.raw`(?=\[)${lineStart}(?:\[\/\/\]:.*|${label}${noUrl}.*|\[[^\]\n^]{1,200}\]:[ \t]*(?:#[ \t]|<>)[ \t]*(?:${quoted.join('|')}))`,
  ].join('|'),
  'gim',
)

export function mayHaveLinkComments(text: string): boolean {
  return text.includes(']:') && /\]:[ \t]*(?:#|<>|\/\/)|\[\/\/\]:/.test(text)
}

/** Those outside code, apart from a definition that a link uses. */
export function linkCommentsIn(text: string, tree: Root): Stretch[] {
  if (!mayHaveLinkComments(text)) return []
  const used = new Set<string>()
  const kept: (Stretch & { identifier?: string })[] = []
  walk(tree, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.add(node.identifier)
    const span =
      /code|math|yaml|toml|definition/i.test(node.type) && !('children' in node) && spanOf(node)
    if (span)
      kept.push({ ...span, identifier: node.type === 'definition' ? node.identifier : undefined })
  })
  for (const { 0: code, index } of text.matchAll(/<(pre|code)\b[^<>]*>[^<]*(?=<\/\1>)/gi))
    kept.push({ start: index, end: index + code.length })
  kept.sort((left, right) => left.start - right.start)
  for (const usual of ['//', 'comment']) used.delete(usual)
  // A label's first definition is the one that counts.
  const spans = kept.filter(({ identifier }) => identifier === undefined || used.delete(identifier))
  let next = 0
  return Array.from(text.matchAll(linkComment), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  })).filter(({ start }) => {
    while ((spans[next]?.end ?? Number.POSITIVE_INFINITY) <= start) next++
    return text[start - 1] !== '\\' && start < (spans[next]?.start ?? Number.POSITIVE_INFINITY)
  })
}

/** Those that are not read as definitions. */
export function strayComments(text: string, tree: Root): Stretch[] {
  const comments = linkCommentsIn(text, tree)
  const defined = new Set<number | undefined>()
  let isUsed = false
  if (comments.length > 0)
    walk(tree, (node) => {
      if (node.type === 'definition') defined.add(spanOf(node)?.start)
      isUsed ||= node.type === 'linkReference' && /^(?:\/\/|comment)$/.test(node.identifier)
    })
  // A link that uses the label would have the comment for its title.
  return comments.filter(({ start }) => isUsed || !defined.has(start))
}

export function parseWithLinkComments(text: string, parse: (text: string) => Root): Root {
  const tree = parse(text)
  const comments = strayComments(text, tree)
  if (comments.length === 0) return tree
  const blank = (line: string): string =>
    line.length < 7 ? ' '.repeat(line.length) : `${'<!--'.padEnd(line.length - 3)}-->`
  const splices = comments.map((span) => ({
    ...span,
    text: text.slice(span.start, span.end).replace(/[^\s>].*/g, blank),
  }))
  return parse(applySplices(text, splices))
}
