// A project's pages as plain data: all that a comparison of two states reads.
import type { Spot } from 'remark-tfw-refs'
import { knowledgeOf } from 'remark-tfw-refs/internal'
import { type Project, tasksOf } from 'tfw-project'
import { ownerOf } from 'tfw-project/site'
import { tfwPath } from 'tfw-project/tfw'
import { isCompiled } from '../compilation.ts'
import type { Compiler } from '../compiler.ts'
import { lazy } from '../lazy.ts'
import { type Page, publicText, stamp } from '../page.ts'
import { everySource } from '../sources.ts'
import { linksIn, type Reference, referencesOf } from './references.ts'

export type Message = Page['messages'][number]

export interface PageSnapshot {
  readonly source: string
  /** With no comments. Each line is where it was. */
  readonly text: string
  /** That of its project, with a `/` at its end unless it is the root. */
  readonly folder: string
  readonly task: string | undefined
  /** Its type of artifact, and the source of the template for that. */
  readonly type: string | undefined
  readonly template: string | undefined
  /** The whole project looks ids up in it, as in the index of knowledge. */
  readonly isShared: boolean
  readonly spots: readonly Spot[]
  /** Its citations and links, and the ids that it leaves as text, in the order of the text. */
  readonly references: readonly Reference[]
  /** The pages that those lead to. */
  readonly targets: readonly string[]
  /** With a cache, the same in two states where the page and all that it read are the same. */
  readonly stamp: string | undefined
}

export interface Snapshot {
  /** False where a fault of the project kept its pages from being compiled. */
  readonly isCompiled: boolean
  /** The published ones, by source. */
  readonly pages: ReadonlyMap<string, PageSnapshot>
  /** What `check` finds. */
  readonly messages: readonly Message[]
}

/** Of the files as the compiler last saw them, with its unsaved texts. */
export async function snapshotOf(compiler: Compiler): Promise<Snapshot> {
  const compilation = await compiler.compilePart({ sources: everySource(compiler.project) })
  const sources = new Map(compilation.pages.map(({ output, source }) => [output, source ?? '']))
  const pages = compilation.pages.map((page): PageSnapshot => {
    const links = linksIn(page, sources)
    const references = lazy(() => referencesOf(page, links))
    const linked = links.flatMap(({ target }) => target?.source ?? [])
    return {
      ...placeOf(compiler.project, page.source ?? ''),
      text: publicText(page, { keepsLines: true }),
      stamp: page[stamp],
      targets: [...page.tally.sources, ...linked],
      get spots() {
        return page.spots
      },
      get references() {
        return references()
      },
    }
  })
  return {
    isCompiled: isCompiled(compilation),
    pages: new Map(pages.map((page) => [page.source, page])),
    messages: compilation.messages,
  }
}

/** Two states, less the references of each page that is the same in both, as are all its targets. */
export function withoutUntouched(before: Snapshot, now: Snapshot): [Snapshot, Snapshot] {
  const isSame = (source: string): boolean => {
    const own = now.pages.get(source)?.stamp
    return own !== undefined && own === before.pages.get(source)?.stamp
  }
  const narrowed = (state: Snapshot): Snapshot => {
    const pages = Array.from(state.pages, ([source, page]): [string, PageSnapshot] => {
      const isUntouched = isSame(source) && page.targets.every(isSame)
      // Not a spread, which would load all that the page has.
      return [source, isUntouched ? Object.create(page, { references: { value: [] } }) : page]
    })
    return { ...state, pages: new Map(pages) }
  }
  return [narrowed(before), narrowed(now)]
}

/** All that follows from a page's path. */
function placeOf(
  first: Project,
  source: string,
): Omit<PageSnapshot, 'text' | 'spots' | 'references' | 'targets' | 'stamp'> {
  const { project, path } = ownerOf(first, source)
  const { index, topics, registries } = knowledgeOf(project)
  const { task, file } = tasksOf(project).bySource.get(path) ?? {}
  const isShared = path === index || topics.includes(path) || registries.includes(path)
  const folder = source.slice(0, -path.length)
  const template = file?.type && project.find(`${tfwPath.templates}/${file.type}.md`)
  return {
    source,
    folder,
    task: task?.id,
    type: file?.type,
    template: template && folder + template,
    isShared,
  }
}
