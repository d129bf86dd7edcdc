// Definition lists, which are parsed as lists with a bullet in place of each colon; and abbreviations.
import type {
  Blockquote,
  List,
  ListItem,
  Paragraph,
  Parents,
  PhrasingContent,
  Root,
  RootContent,
} from 'mdast'
import { findAndReplace } from 'mdast-util-find-and-replace'
import { spanOf } from 'tfw-project/markdown'
import { element } from './element.ts'
import { contentAt, type Line } from './lines.ts'
import type { Rewrite } from './rewrite.ts'
import type { Syntax } from './syntax.ts'

export function definitionMarks(lines: readonly Line[], { extensions }: Syntax): Rewrite[] {
  return (extensions.has('def_list') ? lines : []).flatMap((line, index) => {
    const mark = !line.isLiteral && index > 0 && /^:[ \t]+(?=\S)/.exec(line.content)?.[0]
    const at = contentAt(line)
    return mark ? [{ at, splices: [{ start: at, end: at + mark.length, text: '*   ' }] }] : []
  })
}

export function makeDefinitionLists(parent: Parents, text: string): void {
  const isDefinition = (item: ListItem): boolean => {
    const start = spanOf(item)?.start ?? 0
    return /^[\s>]*:/.test(text.slice(start, start + 80))
  }
  if (!parent.children.some((child) => child.type === 'list' && child.children.some(isDefinition)))
    return
  const done: RootContent[] = []
  for (const child of parent.children) {
    if (child.type !== 'list' || !child.children.some(isDefinition)) {
      done.push(child)
      continue
    }
    let rest: List | undefined
    for (const item of child.children) {
      if (!isDefinition(item)) {
        if (!rest || done.at(-1) !== rest) {
          rest = { ...child, children: [] }
          done.push(rest)
        }
        rest.children.push(item)
        continue
      }
      const terms = done.at(-1)?.type === 'paragraph' ? termsIn(done.pop() as Paragraph) : []
      if (done.at(-1)?.data?.hName !== 'dl')
        done.push({ ...box('dl', []), position: item.position })
      const list = done.at(-1) as Blockquote
      list.children.push(...terms, { ...box('dd', item.children), position: item.position })
    }
  }
  parent.children = done as Parents['children']
}

function box(hName: string, children: Blockquote['children']): Blockquote {
  return { type: 'blockquote', data: { hName }, children }
}

/** Each line of the paragraph is a term. */
function termsIn({ children, position }: Paragraph): Paragraph[] {
  const terms: PhrasingContent[][] = [[]]
  for (const child of children) {
    if (child.type !== 'text' || !child.value.includes('\n')) terms.at(-1)?.push(child)
    else
      for (const [index, value] of child.value.split(/\r?\n/).entries()) {
        if (index > 0) terms.push([])
        if (value) terms.at(-1)?.push({ type: 'text', value })
      }
  }
  return terms.map((each) => ({
    type: 'paragraph',
    data: { hName: 'dt' },
    children: each,
    position,
  }))
}

interface Abbreviation extends Rewrite {
  readonly short: string
  readonly long: string
}

export const abbreviationLine = /^\*\[([^\]]+)\] ?: *(.*)/

export function abbreviations(lines: readonly Line[], { extensions }: Syntax): Abbreviation[] {
  return (extensions.has('abbr') ? lines : []).flatMap((line) => {
    const [, short = '', long = ''] = (!line.isLiteral && abbreviationLine.exec(line.content)) || []
    const at = contentAt(line)
    // The definition of an empty link, which shows nothing, and in code stays code.
    const splices = [{ start: at, end: line.end, text: `\n${line.margin}[*]: <>` }]
    return short.trim()
      ? [{ at, splices, short: short.trim(), long: long.replace(/<!--.*?-->/g, '').trimEnd() }]
      : []
  })
}

export function markAbbreviations(tree: Root, made: readonly Rewrite[]): void {
  const all = made.filter((each): each is Abbreviation => 'short' in each)
  const titles = new Map(all.map(({ short, long }) => [short, long]))
  const names = [...titles.keys()]
    .filter((short) => titles.get(short))
    .sort((left, right) => right.length - left.length)
    .map((short) => short.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  if (names.length === 0) return
  // Not inside an attribute list, which would no longer be read as one.
  const pattern = String.raw`(?<![\p{L}\p{N}_])(?:${names.join('|')})(?![\p{L}\p{N}_]|[^{}\n]{0,200}\})`
  findAndReplace(tree, [
    new RegExp(pattern, 'gu'),
    (short: string) => element('abbr', short, { title: titles.get(short) }),
  ])
}
