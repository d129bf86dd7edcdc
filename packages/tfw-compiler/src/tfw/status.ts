// Where the work stands, as plain data: what `tfwc status` prints, and an agent asks.
import type { TaskOutline } from 'tfw-nav'
import { sortBy, weakMemoize } from 'tfw-project/data'
import { decodePath, encodePath, folderOf, joinPath, nameOf, stemOf } from 'tfw-project/paths'
import { artifact, readableTime, tfwPath } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { plainText } from './blocks.ts'
import { dateOf, moveOf, stateAt, statusIn, textAt, verdictOf } from './header.ts'
import type { Written } from './quote.ts'
import { type Result, resultsOf } from './results.ts'
import { storyOf } from './tasks.ts'

export interface TaskEvent {
  /** `2026-01-05 12:00`, or only the day. */
  readonly time: string
  readonly text: string
  readonly source: string
}

export interface WorkState {
  readonly status: string | undefined
  readonly owner: string | undefined
  readonly created: string | undefined
}

export interface TaskState extends WorkState {
  readonly id: string
  readonly title: string | undefined
  /** From the root. */
  readonly folder: string | undefined
  readonly phases: readonly (WorkState & { readonly name: string })[]
  /** Oldest first. */
  readonly events: readonly TaskEvent[]
  /** The criteria with a result that is not plainly good, in that result's words. */
  readonly unmet: readonly {
    readonly criterion: string
    readonly text: string
    readonly result: string
    readonly source: string
    readonly line: number
  }[]
}

const final = /^\P{L}*(?:DONE|REJECTED)\b/iu
const blocked = /^\P{L}*BLOCKED\b/iu
const good = new RegExp(String.raw`^(?:[✅✓✔]|${words('met')}(?!\p{L}))`, 'iu')

export const isFinished = ({ status = '' }: { readonly status?: string | undefined }): boolean =>
  final.test(status)

/** The blocked first, also where only a phase is; then the active, those with no status, and the finished. */
export function byUrgency(tasks: readonly TaskOutline[]): TaskOutline[] {
  const rankOf = (task: TaskOutline): number => {
    if (isFinished(task)) return 3
    if ([task, ...task.phases].some(({ status = '' }) => blocked.test(status))) return 0
    return task.status ? 1 : 2
  }
  return tasks.toSorted((left, right) => rankOf(left) - rankOf(right))
}

/** By its id, by a citation of it, or by the last part of its id where only one task has that. */
export function findTask(compilation: Compilation, name: string): TaskOutline | undefined {
  const { tasks } = compilation
  const wanted = name.toLowerCase()
  const [cited] = compilation.resolve(name)
  const output = cited?.target && compilation.page(cited.target.source)?.output
  const ending = tasks.filter(({ id }) => id.toLowerCase().endsWith(`_${wanted}`))
  return (
    tasks.find(({ id }) => id.toLowerCase() === wanted) ??
    tasks.find(({ pages }) => pages.some((page) => page.output === output)) ??
    (ending.length === 1 ? ending[0] : undefined)
  )
}

/** A task's folder as it lies in the project, which the site may publish elsewhere. */
export function sourceFolderOf(compilation: Compilation, task: TaskOutline): string | undefined {
  const output = task.pages.find((each) => each.output.startsWith(`${task.folder}/`))?.output
  const source = output && pageAt(compilation, output)?.source
  const depth = output?.slice(task.folder.length + 1).split('/').length
  return source && depth ? source.split('/').slice(0, -depth).join('/') : undefined
}

/** A task's story, with links that lead to sources, from the root. */
export function storyText(compilation: Compilation, task: TaskOutline): string | undefined {
  const story = storyOf(compilation, task)
  return story?.text.replace(/(?<=(?<!\\)\]\()[^)#]+/g, (url) => {
    const output = joinPath(folderOf(story.output), decodePath(url))
    return encodePath(pageAt(compilation, output)?.source ?? output)
  })
}

const byOutput = weakMemoize(
  ({ pages }: Compilation) => new Map(pages.map((page) => [page.output, page])),
)
const pageAt = (compilation: Compilation, output: string): Page | undefined =>
  byOutput(compilation).get(output)

export function stateOf(compilation: Compilation, task: TaskOutline): TaskState {
  const pages = task.pages.flatMap((each) => {
    const page = pageAt(compilation, each.output)
    return page ? { ...each, page } : []
  })
  const stateIn = ({
    status,
    folder,
  }: {
    readonly status?: string | undefined
    readonly folder: string
  }): WorkState => {
    const page = statusIn(pages, folder)
    return {
      status,
      owner: page && stateAt(page, 'owner'),
      created: page && stateAt(page, 'created'),
    }
  }
  const unmet = resultsOf(pages).flatMap(({ spec, items }) =>
    items.flatMap(({ label, nodes, results }) =>
      results.filter(isUnmet).map(({ place, line, ticks, quote }) => ({
        criterion: [spec.phase, label].filter(Boolean).join(' '),
        text: plainText(nodes),
        result: quote ? plainText(quote.nodes) : ticks ? `${ticks} ticked` : 'Not met',
        source: pageAt(compilation, place.output)?.source ?? '',
        line,
      })),
    ),
  )
  return {
    id: task.id,
    title: task.title,
    folder: sourceFolderOf(compilation, task),
    ...stateIn(task),
    phases: task.phases.flatMap((phase) =>
      phase.status ? { name: phase.name, ...stateIn(phase) } : [],
    ),
    events: sortBy(pages.flatMap(eventOf), ({ time }) => time),
    unmet,
  }
}

function isUnmet({ isMet, quote }: Result): boolean {
  return isMet === undefined ? !quote || !good.test(plainText(quote.nodes)) : !isMet
}

/** An entry of the journal, or an artifact that gives its date. */
function eventOf({ page, phase, label, output }: Written): TaskEvent[] {
  const isEntry = nameOf(folderOf(output)).toLowerCase() === tfwPath.journal
  const written = isEntry
    ? (readableTime(page.frontMatter.time) ?? readableTime(stemOf(output)))
    : label && dateOf(page)
  const time = written?.replace(/^(\d\d)\.(\d\d)\.(\d{4})/, '$3-$2-$1')
  const parts = isEntry
    ? [moveOf(page) || textAt(page, 'kind'), textAt(page, 'summary')]
    : [label, label?.startsWith(artifact.review) && verdictOf(page)]
  const text = [phase && `Phase ${phase}`, ...parts].filter(Boolean).join(' · ')
  return time ? [{ time, text, source: page.source ?? '' }] : []
}
