// What a plan gives as its goal or its value, whole.
import type { Nodes, RootContent } from 'mdast'
import { textOf } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import type { Page } from '../page.ts'
import { asWritten, joined, nodesUnder, withoutStart } from './blocks.ts'
import { listsCriteria } from './criteria.ts'

export interface Stated {
  /** Where no goal is stated and the plan's opening stands in: what the plan calls that. */
  readonly heading?: string | undefined
  readonly anchor: string | undefined
  /** A paragraph, and the items that it leads up to. */
  readonly parts: readonly (readonly Nodes[])[]
}

const numbering = /^[§\d.)\s]+/
const patternsOf = (word: string) => ({
  label: new RegExp(String.raw`^${word}\s*:\s*`, 'iu'),
  heading: new RegExp(`^${word}(?: (?:&|${words('and')}) .*)?$`, 'iu'),
})
const patterns = { goal: patternsOf(words('goalField')), value: patternsOf(words('valueField')) }

const unquoted = (nodes: readonly RootContent[]): RootContent[] =>
  nodes.flatMap((node) => (node.type === 'blockquote' ? unquoted(node.children) : node))

/** A paragraph so labelled, else a section so named. For the goal, else the first section. */
export function statedIn(page: Page, key: keyof typeof patterns): Stated | undefined {
  const { label, heading } = patterns[key]
  // A deeper heading may give the goal of one step.
  const isMain = (line: number) =>
    page.headings.some((each) => each.line === line && each.depth === 2)
  const named = nodesUnder(
    page,
    (text, line) => isMain(line) && heading.test(text.replace(numbering, '')),
  )
  const section = named ?? nodesUnder(page, () => true)
  const body = unquoted(section?.body ?? page.tree.children).map(asWritten)
  const anchor = section?.heading.data?.id
  const end = body.findIndex((node) => node.type === 'heading' && node.depth > 1)
  const labelled = body
    .slice(0, end < 0 ? undefined : end)
    .findIndex((node) => node.type === 'paragraph' && label.test(textOf(node)))
  if (labelled >= 0) return { anchor, parts: partsOf(body.slice(labelled), label) }
  if (!named && (key !== 'goal' || !section || listsCriteria(textOf(section.heading))))
    return undefined
  const parts = partsOf(
    body.filter((node) => node.type !== 'html'),
    label,
  )
  const title = section && !named ? textOf(section.heading).replace(numbering, '') : undefined
  return parts.flat().length > 0 ? { heading: title || undefined, anchor, parts } : undefined
}

function partsOf(body: readonly RootContent[], label: RegExp): Nodes[][] {
  const [first, ...rest] = body
  if (first?.type !== 'paragraph') return [[], ...itemsOf(body)]
  const lead = withoutStart(first.children, label)
  return /:\s*$/.test(textOf(first)) ? [lead, ...itemsOf(rest)] : [lead]
}

const opensBold = (node: RootContent): boolean =>
  node.type === 'paragraph' && node.children[0]?.type === 'strong'

/** What a colon leads up to: a list, a table, a series of headings or of paragraphs. */
function itemsOf(body: readonly RootContent[]): Nodes[][] {
  const [next] = body
  if (next?.type === 'list') return next.children.map((item) => joined(item.children, ' '))
  if (next?.type === 'table')
    return next.children.slice(1).map((row) => joined(row.children, ' · '))
  if (next?.type === 'heading')
    return body.flatMap((node) =>
      node.type === 'heading' && node.depth === next.depth ? [[node]] : [],
    )
  if (next?.type !== 'paragraph') return []
  return (opensBold(next) ? body.filter(opensBold) : [next]).map((node) => [node])
}
