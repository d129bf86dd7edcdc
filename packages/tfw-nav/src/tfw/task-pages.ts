// The Markdown of the overview of tasks, and of the list of a task's or a phase's pages.
import { groupBy } from 'tfw-project/data'
import { escapeMarkdown } from 'tfw-project/markdown'
import { encodePath, relativeUrl } from 'tfw-project/paths'
import { type Listed, link, list, type Writer as Names, page, table } from '../index-pages.ts'
import type { GeneratedPage } from '../menu.ts'
import {
  type Phase,
  type PlannedTask,
  type TaskOutline,
  type TaskPage,
  taskHeading,
} from './task-outline.ts'

type Word = 'task' | 'title' | 'status' | 'artifact' | 'artifacts' | 'phase' | 'otherPages'
type Writer = Names & { readonly words: Readonly<Record<Word, string>> }

export function taskOverview(
  output: string,
  title: string,
  tasks: readonly (TaskOutline | PlannedTask)[],
  others: readonly Listed[],
  { words, indexOf }: Writer,
): GeneratedPage {
  const artifactsOf = ({ pages }: TaskOutline): string[] =>
    Array.from(
      groupBy(pages, ({ label, phase }) => (label ? (phase ?? '') : undefined)),
      ([phase, own]) => {
        const links = own.map((each) =>
          link(output, { title: each.label ?? '', output: each.output }),
        )
        return `${phase && `${phase}: `}${links.join(' · ')}`
      },
    )
  const rows = tasks.map((task) => [
    'board' in task
      ? `[${escapeMarkdown(task.id)}](${relativeUrl(output, task.board)}#${encodePath(task.id.toLowerCase())})`
      : link(output, { title: task.id, output: indexOf(task.folder) }),
    escapeMarkdown(task.title ?? ''),
    escapeMarkdown(task.status ?? ''),
    'board' in task ? '' : artifactsOf(task).join('<br>'),
  ])
  const head = [words.task, words.title, words.status, words.artifacts]
  return page(output, title, [table(head, rows), list(output, others)])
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
