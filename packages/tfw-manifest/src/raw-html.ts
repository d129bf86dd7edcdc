// Raw HTML is edited as text, so that all but the changed spans stay as the author wrote them.
import { decodeHTMLAttribute, escapeAttribute, escapeText } from 'entities'
import { isTagName, type Splice } from 'tfw-project/internal'
import type { Use } from './follow.ts'

const tags = /<!--[\s\S]*?(?:-->|$)|<([a-z][\w-]*)((?:"[^"<]*"|'[^'<]*'|[^"'<>])*)>/gi
const attributes = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g
const needsNoEnd = /^(?:br|hr|wbr|p|li|dt|dd|tr|td|th|thead|tbody)$/i

/** The URLs in a piece of HTML, each given to `follow`, which returns nothing for a dead one. */
export function followHtml(html: string, follow: (use: Use) => string | undefined): Splice[] {
  const splices: Splice[] = []
  for (const tag of html.matchAll(tags)) {
    const [whole, name = '', rest = ''] = tag
    const found = [...rest.matchAll(attributes)].map((match) => ({
      key: match[1]?.toLowerCase(),
      value: decodeHTMLAttribute(match[2] ?? match[3] ?? match[4] ?? '').trim(),
      start: tag.index + 1 + name.length + match.index,
      length: match[0].length,
    }))
    const own: Splice[] = []
    for (const { key, value, start, length } of found) {
      if (key !== 'href' && key !== 'src' && key !== 'srcset' && key !== 'poster') continue
      const as = key === 'href' || /^(?:iframe|embed|script)$/i.test(name) ? 'link' : 'image'
      const next = key === 'srcset' ? followSet(value, follow) : follow({ url: value, as })
      if (next === undefined && key === 'src' && name.toLowerCase() === 'img') {
        const text = escapeText(found.find((each) => each.key === 'alt')?.value ?? '')
        own.splice(0, own.length, { start: tag.index, end: tag.index + whole.length, text })
        break
      }
      const text = next === undefined ? '' : ` ${key}="${escapeAttribute(next)}"`
      if (next !== value)
        own.push({
          start: next === undefined ? start : start + 1,
          end: start + length,
          text: text.trimStart(),
        })
    }
    splices.push(...own)
  }
  return splices
}

function followSet(set: string, follow: (use: Use) => string | undefined): string | undefined {
  if (set.startsWith('data:')) return set
  const kept = set.split(',').flatMap((candidate) => {
    const [url = '', ...size] = candidate.trim().split(/\s+/)
    const next = url && follow({ url, as: 'image' })
    return next ? [[next, ...size].join(' ')] : []
  })
  return kept.join(', ') || undefined
}

/** The names of the tags that a page closes. */
export function closedTags(html: readonly string[]): Set<string> {
  return new Set(html.flatMap((value) => value.toLowerCase().match(/(?<=<\/)[a-z][\w-]*/g) ?? []))
}

/** The offsets of placeholders such as `<name>` or `<title>`, which only look like tags. */
export function placeholdersIn(
  html: string,
  closed: ReadonlySet<string>,
  isTrusted: boolean,
): number[] {
  const offsets: number[] = []
  for (const match of html.matchAll(
    /<!--[\s\S]*?(?:-->|$)|<svg\b[\s\S]*?(?:<\/svg>|$)|<(\/?)([a-z][\w-]*)([^<>]*)>/gi,
  )) {
    const [, slash, name, rest = ''] = match
    if (!name) continue
    const isClosed = closed.has(name.toLowerCase())
    const isPlaceholder = isTagName(name)
      ? !slash && !isClosed && !needsNoEnd.test(name) && !rest.includes('=')
      : !(isTrusted && (isClosed || rest.includes('=')))
    if (isPlaceholder) offsets.push(match.index)
  }
  return offsets
}
