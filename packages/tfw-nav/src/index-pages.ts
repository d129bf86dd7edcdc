// The Markdown of the pages that we write where the author wrote none.

import { groupBy, sortBy } from 'tfw-project/data'
import type { MenuStrings } from 'tfw-project/internal/languages'
import { ageKey, taskIdOf } from 'tfw-project/internal/tfw'
import { escapeMarkdown } from 'tfw-project/markdown'
import { encodePath, relativeUrl } from 'tfw-project/paths'
import { taskHeading } from './contract.ts'
import type { GeneratedPage } from './menu.ts'
import type { Phase, PlannedTask, TaskOutline, TaskPage } from './task-outline.ts'

export interface Listed {
  readonly title: string
  readonly output: string
}

export interface Writer {
  readonly words: MenuStrings
  titleOf(output: string): string
  /** The output path of a folder's index page. */
  indexOf(folder: string): string
}

function link(from: string, { title, output }: Listed): string {
  return `[${escapeMarkdown(title)}](${relativeUrl(from, output)})`
}

function page(
  output: string,
  title: string,
  blocks: readonly (string | false | undefined)[],
): GeneratedPage {
  return {
    output,
    title,
    content: `${[`# ${escapeMarkdown(title)}`, ...blocks.filter(Boolean)].join('\n\n')}\n`,
  }
}

export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string | false {
  return (
    rows.length > 0 &&
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
  )
}

function list(from: string, items: readonly Listed[]): string {
  return items.map((item) => `- ${link(from, item)}`).join('\n')
}

export function folderIndex(
  output: string,
  title: string,
  items: readonly Listed[],
): GeneratedPage {
  return page(output, title, [list(output, items)])
}

export function taskOverview(
  output: string,
  title: string,
  tasks: readonly TaskOutline[],
  planned: readonly PlannedTask[],
  others: readonly Listed[],
  { words, indexOf }: Writer,
): GeneratedPage {
  const rows = tasks.map((task) => {
    const groups = [
      ...groupBy(
        task.pages.filter(({ label }) => label),
        ({ phase }) => phase ?? '',
      ),
    ].map(([phase, pages]) => {
      const links = pages.map((each) =>
        link(output, { title: each.label ?? '', output: each.output }),
      )
      return `${phase && `${phase}: `}${links.join(' · ')}`
    })
    return [
      link(output, { title: task.id, output: indexOf(task.folder) }),
      escapeMarkdown(task.title ?? ''),
      escapeMarkdown(task.status ?? ''),
      groups.join('<br>'),
    ]
  })
  const boardRows = planned.map(({ id, title = '', status = '', board }) => [
    `[${escapeMarkdown(id)}](${relativeUrl(output, board)}#${encodePath(id.toLowerCase())})`,
    escapeMarkdown(title),
    escapeMarkdown(status),
    '',
  ])
  const ids = [...tasks, ...planned].map(({ id }) => id)
  const all = [...rows, ...boardRows].map((cells, at) => ({ cells, id: ids[at] ?? '' }))
  const sorted = planned.length > 0 ? sortBy(all, ({ id }) => ageKey(taskIdOf(id))) : all
  return page(output, title, [
    table(
      [words.task, words.title, words.status, words.artifacts],
      sorted.map(({ cells }) => cells),
    ),
    list(output, others),
  ])
}

function pagesOf(
  output: string,
  pages: readonly TaskPage[],
  { words, titleOf }: Writer,
): (string | false)[] {
  const rows = pages
    .filter(({ label }) => label)
    .map((each) => [
      link(output, { title: each.label ?? '', output: each.output }),
      escapeMarkdown(titleOf(each.output)),
    ])
  const others = pages
    .filter(({ label }) => !label)
    .map((each) => ({ title: titleOf(each.output), output: each.output }))
  return [
    table([words.artifact, words.title], rows),
    others.length > 0 && `**${words.otherPages}**`,
    list(output, others),
  ]
}

export function taskIndex(task: TaskOutline, writer: Writer): GeneratedPage {
  const { words } = writer
  const output = `${task.folder}/index.md`
  const groups = [...groupBy(task.pages, ({ phase }) => phase ?? '')].flatMap(([name, pages]) => {
    const phase = task.phases.find((each) => each.name === name)
    const title = `${words.phase} ${name}`
    return [
      name && `## ${phase ? link(output, { title, output: writer.indexOf(phase.folder) }) : title}`,
      ...pagesOf(output, pages, writer),
    ]
  })
  return page(output, taskHeading(task), [
    task.status && `**${words.status}:** ${escapeMarkdown(task.status)}`,
    ...groups,
  ])
}

export function phaseIndex(task: TaskOutline, phase: Phase, writer: Writer): GeneratedPage {
  const output = `${phase.folder}/index.md`
  const pages = task.pages.filter(
    (each) => each.phase === phase.name || each.output.startsWith(`${phase.folder}/`),
  )
  const up = `**${writer.words.task}:** ${link(output, { title: taskHeading(task), output: writer.indexOf(task.folder) })}`
  return page(output, `${task.id} / ${writer.words.phase} ${phase.name}`, [
    up,
    ...pagesOf(output, pages, writer),
  ])
}
