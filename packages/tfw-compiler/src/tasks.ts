import type { TaskOutline } from 'tfw-nav'
import { foldersAbove, weakMemoize } from 'tfw-project/internal'
import type { Compilation } from './compilation.ts'

const indexOf = weakMemoize(({ tasks, pages }: Compilation) => ({
  tasks: new Map(tasks.map((task) => [task.folder, task])),
  outputs: new Set(pages.map(({ output }) => output)),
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
