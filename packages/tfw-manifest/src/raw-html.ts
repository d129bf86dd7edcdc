// Raw HTML is edited as text, so that all but the changed spans stay as the author wrote them.
import { escapeAttribute, escapeText } from 'entities'
import {
  attributeOf,
  isTagName,
  type Splice,
  startTagsIn,
  tokenizeHtml,
} from 'tfw-project/markdown'
import type { Use } from './rewrite-url.ts'

const needsNoEnd = /^(?:br|hr|wbr|p|li|dt|dd|tr|td|th|thead|tbody)$/
const containers = /^(?:details|div|center|blockquote|figure|table|ul|ol|dl)$/

/** The URLs in a piece of HTML, each given to `rewrite`, which returns nothing for a dead one. */
export function rewriteHtml(html: string, rewrite: (use: Use) => string | undefined): Splice[] {
  return startTagsIn(html).flatMap((tag) => {
    const splices: Splice[] = []
    for (const { name, value: written, start, end } of tag.attributes) {
      if (name !== 'href' && name !== 'src' && name !== 'srcset' && name !== 'poster') continue
      const value = written.trim()
      const as = name === 'href' || /^(?:iframe|embed|script)$/.test(tag.name) ? 'link' : 'image'
      const next = name === 'srcset' ? rewriteSet(value, rewrite) : rewrite({ url: value, as })
      if (next === undefined && name === 'src' && tag.name === 'img')
        return {
          start: tag.start,
          end: tag.end,
          text: escapeText(attributeOf(tag, 'alt')?.trim() ?? ''),
        }
      if (next === undefined)
        splices.push({ start: html[start - 1] === ' ' ? start - 1 : start, end, text: '' })
      else if (next !== value)
        splices.push({ start, end, text: `${name}="${escapeAttribute(next)}"` })
    }
    return splices
  })
}

function rewriteSet(set: string, rewrite: (use: Use) => string | undefined): string | undefined {
  if (set.startsWith('data:')) return set
  const kept = set.split(',').flatMap((candidate) => {
    const [url = '', ...size] = candidate.trim().split(/\s+/)
    const next = url && rewrite({ url, as: 'image' })
    return next ? [[next, ...size].join(' ')] : []
  })
  return kept.join(', ') || undefined
}

/** The names of the tags that a page closes. */
export function closedTags(html: readonly string[]): Set<string> {
  const tokens = html.filter((value) => value.includes('</')).flatMap(tokenizeHtml)
  return new Set(tokens.flatMap((token) => (token.kind === 'end' ? token.name : [])))
}

export interface HtmlContext {
  /** The names of the tags that the page closes. */
  readonly closed: ReadonlySet<string>
  readonly isTrusted: boolean
  /** The HTML is a block of its own, and not within a sentence. */
  readonly isBlock: boolean
}

/** The offsets of placeholders such as `<name>` or `<title>`, which only look like tags. */
export function placeholdersIn(
  html: string,
  { closed, isTrusted, isBlock }: HtmlContext,
): number[] {
  const offsets: number[] = []
  let isInSvg = false
  let startsLine = isBlock
  for (const token of tokenizeHtml(html)) {
    if (token.kind === 'text')
      startsLine = token.value.includes('\n') || (startsLine && !token.value.trim())
    if (token.kind !== 'start' && token.kind !== 'end') continue
    const { name } = token
    if (name === 'svg') isInSvg = token.kind === 'start'
    if (isInSvg || name === 'svg') continue
    const isMeant = closed.has(name) || html.slice(token.start, token.end).includes('=')
    // A container that starts its line is HTML, whose end tag was forgotten.
    const isHtml = isTagName(name)
      ? isMeant || needsNoEnd.test(name) || (startsLine && containers.test(name))
      : isTrusted && isMeant
    if (!isHtml) offsets.push(token.start)
  }
  return offsets
}
