// Where an id is spelt out: in its definition, in a citation, and in a link that an author wrote.
import { familyOfId } from 'remark-tfw-refs/internal'
import { decodePath, encodePath, walk } from 'tfw-project/internal'
import type { Citation } from '../graph.ts'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page } from '../page.ts'
import { type Edit, lineIn, offsetAt, spanAt } from './edit.ts'

const hyphen = '[-\u2010\u2011]'

/** The number and what follows it, with any leading zeros. */
const numberIn = (id: string): string =>
  `0*${id.replace(/^\D*0*(?=\d)/, '').replaceAll('.', '\\.')}`

/** The id between two offsets, in any of its spellings: `TD-7`, `TD-007`, `#td-7`, or look-alikes. */
function idIn(page: Page, start: number, end: number, id: string, next: string): Edit | undefined {
  const family = familyOfId(id)
  const found = [family.replaceAll('-', hyphen), `(?![A-Z]+${hyphen}?\\d)\\p{Lu}{${family.length}}`]
    .map(
      (letters, at) =>
        new RegExp(
          `(?<![\\p{L}\\p{N}])${letters}\\\\?${hyphen}?${numberIn(id)}(?![\\p{L}\\p{N}]|\\.\\d)`,
          at === 0 ? 'giu' : 'gu',
        ),
    )
    .map((pattern) => [...page.text.slice(start, end).matchAll(pattern)])
    .find(({ length }) => length > 0)
  // The last, as a file that is named alike may come first.
  const match = found?.at(-1)
  if (!match) return undefined
  const isAnchor = /^\p{Ll}+[-\d]/u.test(match[0])
  return {
    ...spanAt(page, start + match.index, match[0].length),
    text: isAnchor ? next.toLowerCase() : next,
  }
}

export function definitionEdit(
  page: Page,
  line: number,
  id: string,
  next: string,
): Edit | undefined {
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}#"-])${id.replaceAll('.', '\\.').replaceAll('-', hyphen)}(?![\\p{L}\\p{N}])`,
    'u',
  )
  const match = pattern.exec(lineIn(page, line))
  return match
    ? { line, column: match.index + 1, endColumn: match.index + 1 + id.length, text: next }
    : undefined
}

/** Nothing where the citation reaches its target by another name, such as a section's number. */
export function citationEdit(page: Page, at: Citation, id: string, next: string): Edit | undefined {
  const [start, end] = [
    offsetAt(page, at.line, at.column),
    offsetAt(page, at.endLine, at.endColumn),
  ]
  const whole = idIn(page, start, end, id, next)
  // `decision 7`, or the end of `D5–7`.
  const number = new RegExp(`(?<=^|[\\s#№])${numberIn(id)}$`).exec(page.text.slice(start, end))
  if (whole || !number) return whole
  const text = number.index === 0 ? next : next.replace(/^\D*/, '')
  return { ...spanAt(page, start + number.index, number[0].length), text }
}

/** `anchors` maps the target's old anchors to its new ones. A link's text follows its address. */
export function linkEdits(
  page: Page,
  output: string,
  anchors: ReadonlyMap<string, string>,
  id: string,
  next: string,
): Edit[] {
  const edits: Edit[] = []
  walk(page.tree, (node) => {
    if (node.type === 'link' ? isCitation(node) : node.type !== 'definition') return
    const { url } = node as { url: string }
    const target = targetOf(page, url)
    const anchor = target?.output === output && anchors.get(decodePath(target.hash.slice(1)))
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
    const written = page.text.slice(start, end)
    const hash = anchor && [...written.matchAll(/#[^\s)>#]+/g)].at(-1)
    if (!anchor || !hash) return
    const label =
      node.type === 'link' && idIn(page, start, start + written.lastIndexOf(']('), id, next)
    const text = hash[0].includes('%') ? encodePath(anchor) : anchor
    edits.push(...(label ? [label] : []), {
      ...spanAt(page, start + hash.index + 1, hash[0].length - 1),
      text,
    })
  })
  return edits
}
