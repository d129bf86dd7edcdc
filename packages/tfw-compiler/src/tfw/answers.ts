// The rows, items and sections in which a result, evidence or a review gives criteria their results.
import type { Nodes } from 'mdast'
import { textOf, walk } from 'tfw-project/markdown'
import { idFamily } from 'tfw-project/tfw'
import { hasWord, inLatin, words } from 'tfw-project/words'
import { type Page, treeMemoize } from '../page.ts'
import {
  type Block,
  cellUnder,
  joined,
  nodesByLine,
  nodesUnder,
  plainText,
  withoutStart,
} from './blocks.ts'
import { entriesUnder, idKey, listsCriteria, wordingOf } from './criteria.ts'

export interface Verdict {
  /** From a box or a bare mark. A word is only quoted. */
  readonly isMet?: boolean | undefined
  /** `3/5`, of a section whose boxes differ. */
  readonly ticks?: string | undefined
  readonly nodes?: readonly Nodes[] | undefined
}

export interface Answer {
  readonly line: number
  /** The ids that it is about, in the form of `idKey`. */
  readonly ids: readonly string[]
  /** The line of the heading about criteria that it stands under, and its number there. */
  readonly list: number | undefined
  readonly number: number | undefined
  /** Empty where nothing says that it is a criterion's. */
  readonly wording: string
  readonly verdict: Verdict | undefined
}

const columns = {
  criterion: new RegExp(`^(?:\\p{L}+ )?${words('criterion', 'done')}(?!\\p{L})`, 'iu'),
  status: new RegExp(`^${words('statusColumn', 'verdictHeading')}$`, 'iu'),
  result: new RegExp(`^${words('resultColumn')}$`, 'iu'),
}
const id = String.raw`\p{Lu}{1,3}[-‑]?\d+(?![\p{L}\p{N}]|[.-]\d)`
const leadingIds = new RegExp(
  String.raw`^[^\p{L}\p{N}]*(${id}(?:(?:[,/+&\s]|${words('and')})+${id})*)(?!['’]|\s*(?:\.\.|…|[–-]\s*${id}))`,
  'u',
)
const marks = /^(?:[✅✓✔☑]|(❌|✗|✘))\uFE0F?/u
const reservation = /[⚠❌]/u
const ofTheList = new RegExp(
  `^(?:${words('done', 'criteriaHeading', 'doneHeading')})(?!\\p{L}|[-\\s#]*\\d)`,
  'iu',
)
const failure = hasWord('failureHeading')

const anyId = new RegExp(id, 'gu')

function idsIn(node: Nodes | undefined): string[] {
  const text = node ? textOf(node) : ''
  // Most rows and items start with no id, and this finds that out sooner.
  if (!/^[^\d]{1,12}\d/.test(text)) return []
  return leadingIds.exec(inLatin(text))?.[1]?.match(anyId)?.map(idKey) ?? []
}

function markOf(text: string): boolean | undefined {
  const found = marks.exec(text.trim())
  return found ? !found[1] : undefined
}

function verdictOfRow(block: Block): Verdict | undefined {
  const cell =
    cellUnder(block, columns.status) ??
    block.node.children
      .slice(1)
      .find((each) => markOf(textOf(each)) !== undefined || /^\s*⚠/.test(textOf(each))) ??
    cellUnder(block, columns.result)
  const text = cell ? plainText([cell]) : ''
  if (!cell || !/[^\s—–-]/.test(text)) return undefined
  return text.replace(marks, '') ? { nodes: [cell] } : { isMet: markOf(text) }
}

/** A ticked item may go on to warn, and then the warning is quoted too. */
function verdictOfItem(
  lead: Nodes | undefined,
  box: boolean | null | undefined,
): Verdict | undefined {
  const text = lead ? textOf(lead) : ''
  const isMet = box ?? markOf(text)
  const warns = lead && isMet !== false && reservation.test(text)
  if (warns) return { isMet, nodes: withoutStart([lead], /^[^⚠❌]*/u) }
  // An empty box beside a tick says both.
  return isMet === undefined || (box === false && text.includes('✅')) ? undefined : { isMet }
}

function verdictOfSection(page: Page, line: number, heading: Nodes): Verdict | undefined {
  const marked = /[✅❌⚠]/u.test(textOf(heading))
  if (marked) return { nodes: withoutStart([heading], /^[^✅❌⚠]*/u) }
  const boxes: boolean[] = []
  for (const each of nodesUnder(page, (_, at) => at === line)?.body ?? [])
    walk(each, (node) => {
      if (node.type === 'listItem' && typeof node.checked === 'boolean') boxes.push(node.checked)
    })
  const ticked = boxes.filter(Boolean).length
  if (boxes.length === 0) return undefined
  return ticked === boxes.length ? { isMet: true } : { ticks: `${ticked}/${boxes.length}` }
}

export const answersIn = treeMemoize((page: Page): Answer[] => {
  const listed = new Map(
    page.headings
      .filter(({ text, depth }) => depth > 1 && listsCriteria(text))
      .flatMap(({ line: list }) =>
        [...entriesUnder(page, list)].map(([line, number]) => [line, { list, number }] as const),
      ),
  )
  return [...nodesByLine(page)].flatMap(([line, block]): Answer[] => {
    const { node } = block
    const isRow = node.type === 'tableRow'
    const subject = isRow ? cellUnder(block, columns.criterion) : undefined
    const lead = node.type === 'heading' ? node : node.children[0]
    const ids = [...idsIn(lead), ...idsIn(subject)]
    const { list, number } = listed.get(line) ?? {}
    if (ids.length === 0 && !list && !subject) return []
    if (
      failure.test(page.headings.findLast((each) => each.line < line)?.text ?? '') &&
      ids.length === 0
    )
      return []
    const verdict = isRow
      ? verdictOfRow(block)
      : node.type === 'heading'
        ? verdictOfSection(page, line, node)
        : verdictOfItem(lead, node.checked)
    const isCriterion = list || subject || ids.some((each) => each.startsWith(idFamily.criterion))
    const wording = isCriterion ? plainText(subject ? [subject] : wordingOf(block)) : ''
    return [{ line, ids, list, number, wording, verdict }]
  })
})

/** A checklist's row on the criteria as a whole, such as "DoD met?", with its cells as one text. */
export function summariesIn(page: Page): { line: number; nodes: Nodes[] }[] {
  const answers = new Set(answersIn(page).flatMap(({ line, list }) => (list ? line : [])))
  return [...nodesByLine(page)].flatMap(([line, block]) => {
    if (block.node.type !== 'tableRow' || answers.has(line)) return []
    const { children } = block.node
    const cells = children.slice(/^\d*$/.test(plainText(children.slice(0, 1))) ? 1 : 0)
    if (!ofTheList.test(plainText(cells.slice(0, 1))) || !verdictOfRow(block)) return []
    return {
      line,
      nodes: joined(
        cells.filter((cell) => textOf(cell).trim()),
        ' · ',
      ),
    }
  })
}
