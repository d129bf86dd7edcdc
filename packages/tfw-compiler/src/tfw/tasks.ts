import type { TaskOutline, TaskPage } from 'tfw-nav'
import { weakMemoize } from 'tfw-project/data'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { storyName } from './pages.ts'

const pagesOf = weakMemoize(
  ({ tasks }: Compilation) =>
    new Map(tasks.flatMap(({ pages }) => pages.map((page) => [page.output, page]))),
)

/** What a page is to its task. */
export function taskPageOf(compilation: Compilation, output: string): TaskPage | undefined {
  return pagesOf(compilation).get(output)
}

/** A stage file's title, such as "Gather", says nothing of which research or review it is from. */
export function titleInUnit(
  compilation: Compilation,
  { output, title }: Pick<Page, 'output' | 'title'>,
): string {
  const owner = taskPageOf(compilation, taskPageOf(compilation, output)?.stageOf ?? '')
  return owner ? `${[owner.phase, owner.label].join(' ').trim()} · ${title}` : title
}

const storiesOf = weakMemoize(
  ({ pages }: Compilation) =>
    new Map(pages.flatMap((page) => (page.role === 'story' ? [[page.output, page]] : []))),
)

/** The generated page that tells a task's story. */
export function storyOf(compilation: Compilation, { folder }: TaskOutline): Page | undefined {
  const stories = storiesOf(compilation)
  return stories.get(`${folder}/index.md`) ?? stories.get(`${folder}/${storyName}`)
}
