import type { TaskOutline } from 'tfw-nav'
import type { TaskPage } from 'tfw-nav/internal'
import { weakMemoize } from 'tfw-project/data'
import { foldersAbove } from 'tfw-project/paths'
import type { Compilation } from './compilation.ts'
import type { Page } from './page.ts'
import { storyName } from './story/pages.ts'

const indexOf = weakMemoize(({ tasks, pages }: Compilation) => ({
  tasks: new Map(tasks.map((task) => [task.folder, task])),
  outputs: new Set(pages.map(({ output }) => output)),
  pages: new Map(tasks.flatMap((task) => task.pages.map((page) => [page.output, page] as const))),
}))

/** The task that an output path lies in. */
export function taskOf(compilation: Compilation, output: string): TaskOutline | undefined {
  const { tasks } = indexOf(compilation)
  const folder = foldersAbove(output).find((each) => tasks.has(each))
  return folder === undefined ? undefined : tasks.get(folder)
}

/** The output path of a folder's own page. */
export function indexIn(compilation: Compilation, folder: string): string {
  const { outputs } = indexOf(compilation)
  return (
    [`${folder}/index.md`, `${folder}/README.md`].find((output) => outputs.has(output)) ??
    `${folder}.md`
  )
}

/** What a page is to its task. */
export function taskPageOf(compilation: Compilation, output: string): TaskPage | undefined {
  return indexOf(compilation).pages.get(output)
}

/** A stage file's title, such as "Gather", says nothing of which research or review it is from. */
export function titleInTask(
  compilation: Compilation,
  { output, title }: Pick<Page, 'output' | 'title'>,
): string {
  const owner = taskPageOf(compilation, taskPageOf(compilation, output)?.stageOf ?? '')
  return owner ? `${[owner.phase, owner.label].join(' ').trim()} · ${title}` : title
}

/** The generated page that tells a task's story. */
export function storyOf({ pages }: Compilation, { folder }: TaskOutline): Page | undefined {
  const outputs = [`${folder}/index.md`, `${folder}/${storyName}`]
  return pages.find((page) => outputs.includes(page.output) && page.role === 'story')
}
