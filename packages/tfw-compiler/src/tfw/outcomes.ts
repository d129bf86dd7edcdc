// What a task left behind: the rows that it defines, and the project's rows that name it as their source.
import type { Nodes } from 'mdast'
import { familyOfId } from 'remark-tfw-refs/ids'
import type { TaskOutline } from 'tfw-nav'
import { weakMemoize } from 'tfw-project/data'
import { oneLine, textOf, walk } from 'tfw-project/markdown'
import { artifact, idFamily } from 'tfw-project/tfw'
import { hasWord } from 'tfw-project/words'
import { targetOf } from '../output/target.ts'
import type { Page } from '../page.ts'
import { isDefined } from '../spots.ts'
import { nodesByLine, statementOf } from './blocks.ts'
import type { Place, Quote } from './quote.ts'

export type OutcomeKind = 'decisions' | 'debt' | 'facts'

export interface Outcome {
  readonly kind: OutcomeKind
  readonly place: Place
  readonly quote: Quote
  readonly status?: string | undefined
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

const columns = { source: hasWord('sourceColumn'), status: hasWord('statusColumn') }

const rowsOf = weakMemoize((page: Page) =>
  page.spots.filter(isDefined).flatMap(({ id, anchor, line, isNumbered }) => {
    const block = isNumbered ? undefined : nodesByLine(page).get(line)
    if (!block) return []
    const cellUnder = (name: RegExp): Nodes | undefined =>
      block.node.children[block.columns.findIndex((each) => name.test(each))]
    const sources: string[] = []
    walk(cellUnder(columns.source) ?? block.node, (node) => {
      if (node.type === 'link') sources.push(targetOf(page, node.url)?.output ?? '')
    })
    const status = cellUnder(columns.status)
    return {
      family: familyOfId(id),
      sources,
      place: { label: id, output: page.output, anchor },
      quote: { page, nodes: statementOf(block, id) },
      status: status && oneLine(textOf(status)).replace(/\s*[(:—–].*/, ''),
    }
  }),
)

export function outcomesOf(
  task: TaskOutline,
  own: readonly (Page | undefined)[],
  { pages, topics, registries, records }: Shared,
): Outcome[] {
  const recorded = pages.flatMap((page): Outcome[] => {
    const path = page.path ?? ''
    const record = records.get(path)
    if (record) return record.origin === task.id ? [recordAt(page, record.id)] : []
    return rowsOf(page)
      .filter(({ sources }) => sources.some((output) => output.startsWith(`${task.folder}/`)))
      .flatMap((row) => {
        const isFact = row.family === idFamily.fact || topics.includes(path)
        const isDecision = row.family === idFamily.decision
        const kind = registries.includes(path) ? 'debt' : isDecision ? 'decisions' : 'facts'
        return kind !== 'facts' || isFact ? { ...row, kind } : []
      })
  })
  const listed = new Set(recorded.map(({ place }) => place.label))
  const inTask = task.pages.flatMap(({ type, label, phase }, at) => {
    const page = own[at]
    return (page && type ? rowsOf(page) : []).flatMap((row): Outcome[] => {
      // Closed debt is purged from the registry, and stays in the review that raised it.
      if (row.family === idFamily.debt && type === artifact.review && !listed.has(row.place.label))
        return listed.add(row.place.label) && [{ ...row, kind: 'debt' }]
      if (row.family !== idFamily.decision || type !== artifact.research) return []
      const place = { ...row.place, label: [phase, label, row.place.label].join(' ').trim() }
      return [{ ...row, place, kind: 'decisions' }]
    })
  })
  return [...recorded, ...inTask]
}

function recordAt(page: Page, id: string): Outcome {
  const place = { label: id.split('__')[0] ?? id, output: page.output }
  return { kind: 'decisions', place, quote: { page, nodes: [{ type: 'text', value: page.title }] } }
}
