// What a task left behind: the rows that it defines, and the project's rows that name it.
import type { Nodes } from 'mdast'
import { familyOfId } from 'remark-tfw-refs/ids'
import type { TaskOutline } from 'tfw-nav'
import { uniqueBy, weakMemoize } from 'tfw-project/data'
import { textOf, walk } from 'tfw-project/markdown'
import { stemOf } from 'tfw-project/paths'
import { artifact, idFamily } from 'tfw-project/tfw'
import { hasWord, words } from 'tfw-project/words'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page, treeMemoize } from '../page.ts'
import { enclosingAnchor, idAt, isDefined, nameOfSpot } from '../spots.ts'
import {
  type Block,
  cellUnder,
  headingsOver,
  nodesByLine,
  plainText,
  statementOf,
} from './blocks.ts'
import { claimsIn, type Successor, successorsAmong } from './claims.ts'
import type { Place, Quote, Written } from './quote.ts'

export type OutcomeKind = 'decisions' | 'overturned' | 'debt' | 'debtClosed' | 'facts'

export interface Outcome {
  readonly kind: OutcomeKind
  readonly place: Place
  readonly quote: Quote
  readonly status?: string | undefined
  readonly successors?: readonly (Successor & Place)[] | undefined
}

/** The project's own pages. */
export interface Shared {
  readonly pages: readonly Page[]
  /** The sources that hold facts, and those that hold debt. */
  readonly topics: readonly string[]
  readonly registries: readonly string[]
  /** For each record's source: its id, and that of the task that it says it came from. */
  readonly records: ReadonlyMap<
    string,
    { readonly id: string; readonly origin: string | undefined }
  >
}

const whole = (word: string): string => String.raw`(?<!\p{L}|${words('not')} )${word}(?!\p{L})`
const columns = {
  source: hasWord('sourceColumn'),
  status: new RegExp(`^${words('statusColumn', 'actionColumn')}`, 'iu'),
  decision: new RegExp(`^${words('decision')}$`, 'iu'),
}
const headings = { debt: hasWord('debtHeading'), decisions: hasWord('decisionsHeading') }
const closed = new RegExp(whole(words('closed')), 'iu')
const superseded = new RegExp(whole(words('superseded')), 'iu')
/** "Closed (fixed in ", right before the name of a task. */
const closedBy = new RegExp(
  String.raw`^\P{L}*(?:(?:${words('closed', 'in')}|by)[\s(:—–-]+)+$`,
  'iu',
)
const overturnedBy = new RegExp(`${whole(words('superseded'))} (?:by |${words('in')} )?$`, 'iu')

/** The pages that a cell names outright, each with the cell's text before it. */
function namedIn(page: Page, line: number, cell: Nodes | undefined) {
  const found: { output: string; before: string }[] = []
  if (!cell) return found
  const named = page.citations.filter((each) => each.line === line && each.basis === 'named')
  let before = ''
  walk(cell, (node) => {
    const output = node.type === 'link' && targetOf(page, node.url)?.output
    if (output && (!isCitation(node) || named.some(({ text }) => text.includes(textOf(node)))))
      found.push({ output, before })
    if (!('children' in node)) before += textOf(node)
  })
  return found
}

function statusOf(block: Block): string | undefined {
  const cell = cellUnder(block, columns.status)
  return cell && plainText([cell]).replace(/(?<=\p{L}.*)\s*(?:[(:—–]|\. ).*/u, '')
}

/** A row of the project's, with the pages that it gives as its source, as its undoing, or as its closing. */
const rowsOf = treeMemoize((page: Page) =>
  page.spots.filter(isDefined).flatMap((spot) => {
    const { id, anchor, line, isNumbered } = spot
    const block = isNumbered ? undefined : nodesByLine(page).get(line)
    if (!block) return []
    const sources = namedIn(page, line, cellUnder(block, columns.source))
    const states = namedIn(page, line, cellUnder(block, columns.status))
    const outputs = (all: typeof sources, fits: (before: string) => boolean): string[] =>
      all.filter(({ before }) => fits(before)).map(({ output }) => output)
    return {
      family: familyOfId(id),
      made: outputs(sources, (before) => !superseded.test(before) && !closed.test(before)),
      overturned: outputs([...sources, ...states], (before) => overturnedBy.test(before)),
      closed: outputs(states, (before) => closed.test(before) && closedBy.test(before)),
      place: { label: nameOfSpot(spot), output: page.output, anchor },
      quote: { page, nodes: statementOf(block, id) },
      status: statusOf(block),
    }
  }),
)

export function outcomesOf(task: TaskOutline, own: readonly Written[], shared: Shared): Outcome[] {
  const { pages, topics, registries, records } = shared
  const ownRecords = pages.filter((page) => {
    const record = records.get(page.path ?? '')
    return record && (record.origin ? record.origin === task.id : isTied(page, own))
  })
  const isOwn = (output: string): boolean =>
    output.startsWith(`${task.folder}/`) || ownRecords.some((page) => page.output === output)

  const recorded = pages.flatMap((page): Outcome[] => {
    const path = page.path ?? ''
    const record = records.get(path)
    if (record) return ownRecords.includes(page) ? [recordAt(page, record.id)] : []
    return rowsOf(page).flatMap(({ family, place, quote, status, ...row }): Outcome[] => {
      const as = (kind: OutcomeKind, by: readonly string[]): Outcome[] =>
        by.some(isOwn)
          ? [{ kind, place, quote, status: kind === 'debtClosed' ? undefined : status }]
          : []
      if (registries.includes(path))
        return [...as('debt', row.made), ...as('debtClosed', row.closed)]
      if (family === idFamily.decision)
        return [...as('decisions', row.made), ...as('overturned', row.overturned)]
      if (!topics.includes(path)) return family === idFamily.fact ? as('facts', row.made) : []
      // Each topic numbers its facts anew.
      const label = `${stemOf(path)} ${place.label}`
      return as('facts', row.made).map((fact) => ({ ...fact, place: { ...place, label } }))
    })
  })
  const registered = new Set(
    pages
      .filter(({ path = '' }) => registries.includes(path))
      .flatMap(rowsOf)
      .flatMap(({ place, made }) => (made.length > 0 ? place.label : [])),
  )
  const inTask = own.flatMap((each) =>
    each.type === artifact.research
      ? decisionsIn(each)
      : each.type === artifact.review
        ? debtIn(each, registered, isOwn)
        : [],
  )

  const claims = [...pages, ...own.map(({ page }) => page)].flatMap(claimsIn)
  const successorsOf = weakMemoize((page: Page) => successorsAmong(claims, page))
  const successorsAt = ({ place, quote }: Outcome) =>
    successorsOf(quote.page)
      .get(place.anchor ?? '')
      ?.map((by) => ({ ...by, label: by.name }))
  const made = recorded.filter(({ kind }) => kind === 'decisions').map(({ place }) => place)
  const isMade = (by: Successor) =>
    made.some(({ output, anchor }) => by.output === output && by.anchor === anchor)
  const overturned = pages
    .filter((page) => successorsOf(page).size > 0)
    .flatMap((page): Outcome[] => {
      const record = records.get(page.path ?? '')
      const rows = rowsOf(page).filter(({ family }) => family === idFamily.decision)
      const all = record ? [recordAt(page, record.id)] : rows
      return all.map(({ place, quote }) => ({ kind: 'overturned', place, quote }))
    })
    .filter((each) => successorsAt(each)?.some(isMade))

  return uniqueBy(
    [...recorded, ...inTask, ...overturned],
    ({ kind, place }) => `${kind} ${place.label}`,
  ).map((each) => ({ ...each, successors: successorsAt(each) }))
}

/** A record with no field for its origin: its opening names this task alone, whose status or review names it back. */
function isTied(record: Page, own: readonly Written[]): boolean {
  const end = record.headings.find(({ depth }) => depth > 1)?.line ?? Number.POSITIVE_INFINITY
  const names = (page: Page, before = Number.POSITIVE_INFINITY) =>
    page.citations.flatMap(({ target, basis, line }) =>
      target && basis === 'named' && line < before ? target.source : [],
    )
  const opening = names(record, end)
  return (
    opening.length > 0 &&
    opening.every((source) => own.some(({ page }) => page.source === source)) &&
    own.some(
      ({ type, page }) =>
        (type === artifact.review || 'lifecycle' in page.frontMatter) &&
        names(page).includes(record.source ?? ''),
    )
  )
}

function recordAt(page: Page, id: string): Outcome {
  const place = { label: id.split('__')[0] ?? id, output: page.output }
  return { kind: 'decisions', place, quote: { page, nodes: [{ type: 'text', value: page.title }] } }
}

const firstCellOf = ({ node }: Block): string =>
  node.type === 'tableRow' ? plainText(node.children.slice(0, 1)) : ''

/** Whatever their ids, the rows and items that a column or the nearest heading calls decisions. */
function decisionsIn({ page, phase, label }: Written): Outcome[] {
  const found = [...nodesByLine(page)].flatMap(([line, block]) => {
    const spot = idAt(page, line)
    const id = spot ? nameOfSpot(spot) : /^\p{Lu}{1,3}-?\d+$/u.exec(firstCellOf(block))?.[0]
    const heading = id ? (headingsOver(page, line)[0]?.text ?? '') : ''
    const isListed = headings.decisions.test(heading) && !superseded.test(heading)
    const isOwnFamily = id && familyOfId(id) === idFamily.decision
    const isColumn = columns.decision.test(block.columns[1]?.trim() ?? '')
    if (
      !id ||
      !(isListed ? isColumn || isOwnFamily : isColumn && isOwnFamily && !superseded.test(heading))
    )
      return []
    const place = {
      label: [phase, label, id].join(' ').trim(),
      output: page.output,
      anchor: enclosingAnchor(page, line),
    }
    return { isListed, place, quote: { page, nodes: statementOf(block, id) } }
  })
  // A stage may draft a decision that the list then words anew.
  return found
    .filter(
      (each) =>
        each.isListed ||
        !found.some((other) => other.isListed && other.place.label === each.place.label),
    )
    .map(({ place, quote }) => ({ kind: 'decisions', place, quote }))
}

/** Closed debt is purged from the registry, and stays in the reviews that raised and closed it. */
function debtIn(
  { page, phase, label }: Written,
  registered: ReadonlySet<string>,
  isOwn: (output: string) => boolean,
): Outcome[] {
  const name = [phase, label].join(' ').trim()
  return [...nodesByLine(page)].flatMap(([line, block]): Outcome[] => {
    const spot = idAt(page, line)
    const id = spot && familyOfId(spot.id) === idFamily.debt ? nameOfSpot(spot) : undefined
    const number = /^\d+$/.exec(firstCellOf(block))?.[0]
    if (block.node.type !== 'tableRow' || !(id ?? number)) return []
    const over = headingsOver(page, line)
    const heading = over.find(({ text }) => headings.debt.test(text) || closed.test(text))
    const status = statusOf(block)
    const place = {
      label: id ?? `${name} #${number}`,
      output: page.output,
      anchor: enclosingAnchor(page, line),
    }
    const quote = { page, nodes: statementOf(block, id ?? number) }
    if (!heading) return []
    // A page's title is too far from the row to say anything alone.
    const isSection = heading.depth > 1
    if (closed.test(heading.text)) {
      const isClosed = status ? status.startsWith('✅') || closed.test(status) : isSection
      return id && isClosed ? [{ kind: 'debtClosed', place, quote }] : []
    }
    const source = cellUnder(block, columns.source)
    const sources = namedIn(page, line, source)
    const isOthers = sources.length > 0 && !sources.some(({ output }) => isOwn(output))
    // The registry says where its own items came from, also one that a numbered row became or repeats.
    const ids = id
      ? [id]
      : block.node.children.flatMap((cell) => textOf(cell).match(/\p{Lu}+-\d+/gu) ?? [])
    const isListed = isSection && (heading === over[0] || source)
    if (!isListed || isOthers || ids.some((each) => registered.has(each))) return []
    return [{ kind: 'debt', place, quote, status: status && `${name}: ${status}` }]
  })
}
