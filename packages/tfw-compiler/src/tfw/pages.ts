// Which pages tell a task's story, and what each is made from.

import { knowledgeOf, originOf } from 'remark-tfw-refs/internal'
import type { Nav } from 'tfw-nav'
import { taskHeading } from 'tfw-nav/internal'
import { stringsFor } from 'tfw-project/internal/languages'
import { joinPath } from 'tfw-project/paths'
import { languageOf, type Member } from 'tfw-project/site'
import type { Page } from '../page.ts'
import { mountTask } from './mount.ts'
import { writeStory } from './write.ts'

export interface StoryPage {
  /** Within its own project. */
  readonly output: string
  readonly title: string
  /** While these stay the same objects, so does the text. */
  readonly inputs: readonly unknown[]
  write(): string
}

/** Beside a task's own README or index, which is the author's to write. */
export const storyName = 'story.md'

export function storyPages(
  { project, mount }: Member,
  nav: Nav,
  sources: readonly Page[],
): StoryPage[] {
  if (nav.tasks.length === 0) return []
  const knowledge = knowledgeOf(project)
  const language = languageOf(project)
  const { index, registries, topics, records } = knowledge
  const paths = [
    index,
    ...registries,
    ...topics,
    ...[...records.values()].map((each) => each.source),
  ]
  const byPath = new Map(sources.map((page) => [page.path, page]))
  const pages = [...new Set(paths)]
    .flatMap((path) => byPath.get(path) ?? [])
    .filter(({ frontMatter }) => !frontMatter.unlisted)
  const origins = new Map(
    [...records.values()].map(({ source, id }) => {
      const document = project.document(source)
      return [source, { id, origin: document && originOf(project, document)?.id }]
    }),
  )
  const ofRecords = JSON.stringify([...origins])
  const byOutput = new Map(sources.map((page) => [page.output, page]))
  const taken = new Set([...byOutput.keys()].map((output) => output.toLowerCase()))
  const made = new Map(nav.pages.map(({ output, title }) => [output, title]))
  const indexOf = (folder: string): string =>
    [`${folder}/README.md`, `${folder}.md`].find((output) => byOutput.has(output)) ??
    `${folder}/index.md`

  return nav.tasks.flatMap((own) => {
    const task = mountTask(own, mount)
    const written = task.pages.map(({ output }) => byOutput.get(output))
    const inputs = [JSON.stringify(task), language, knowledge, ofRecords, ...written, ...pages]
    const tell = (output: string, title: string, at = -1): StoryPage => ({
      output,
      title,
      inputs,
      write: () =>
        writeStory({
          output: joinPath(mount, output),
          title,
          task,
          pages: written,
          phase: task.phases[at],
          shared: { pages, topics, registries, records: origins },
          language,
          indexOf,
        }),
    })
    const indexes = [own, ...own.phases].flatMap(({ folder }, at) => {
      const title = made.get(`${folder}/index.md`)
      return title === undefined ? [] : tell(`${folder}/index.md`, title, at - 1)
    })
    const apart = `${own.folder}/${storyName}`
    const isFree = [apart, apart.replace(/\.md$/, '/index.md')].every(
      (output) => !made.has(output) && !taken.has(joinPath(mount, output).toLowerCase()),
    )
    const title = `${taskHeading(task)} · ${stringsFor(language).story.story}`
    return made.has(`${own.folder}/index.md`) || !isFree
      ? indexes
      : [tell(apart, title), ...indexes]
  })
}
