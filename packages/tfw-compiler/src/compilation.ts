import type { MenuItem, Nav, TaskOutline } from 'tfw-nav'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { decodePath, looseKey, routeOf, stemOf } from 'tfw-project/paths'
import { nameOfProject } from 'tfw-project/site'
import type { VFileMessage } from 'vfile-message'
import { type Excerpt, excerptOf, type Sentence, sentenceOf } from './excerpt.ts'
import {
  type Citation,
  type Graph,
  type Incoming,
  indexIncoming,
  type Target,
  toCitation,
} from './graph.ts'
import { orRemoved } from './history-pages.ts'
import type { CompiledMember } from './member.ts'
import { moveMenu } from './mount.ts'
import type { Page } from './page.ts'
import { type Resolution, resolverFor } from './resolve-text.ts'
import { mountTask } from './tfw/mount.ts'

export interface Compilation {
  readonly project: Project
  readonly name: string
  /** Sorted by output path. */
  readonly pages: readonly Page[]
  readonly menu: readonly MenuItem[]
  readonly tasks: readonly TaskOutline[]
  /** Of all pages and of the project, sorted by file and line. */
  readonly messages: readonly VFileMessage[]
  /** A page by its source, output path or URL, or by a file name that only one page has. */
  page(name: string): Page | undefined
  /** The row or section at an anchor, a heading's text or its number; with none, the page. */
  excerpt(page: Page, spot?: string): Excerpt | undefined
  /** Who cites a page, or one anchor in it. */
  citedBy(target: Pick<Target, 'source' | 'anchor'>): (Citation & Sentence)[]
  /** The citations in `text`, as if it stood on the page `from`. */
  resolve(text: string, from?: Page): Resolution[]
  graph(): Graph
}

/** What the site needs besides. */
export interface CompilationDetails {
  readonly members: readonly CompiledMember[]
  incoming(source: string): readonly Incoming[]
  menuIn(language: string): readonly MenuItem[]
}

const details = new WeakMap<Compilation, CompilationDetails>()

export function detailsOfCompilation(compilation: Compilation): CompilationDetails {
  const own = details.get(compilation)
  if (!own) throw new TypeError('Expected a compilation')
  return own
}

/** False where a fault of the project kept its pages from being compiled. */
export function isCompiled(compilation: Compilation): boolean {
  return detailsOfCompilation(compilation).members.length > 0
}

export function createCompilation(
  project: Project,
  members: readonly CompiledMember[],
  pages: readonly Page[],
  messages: readonly VFileMessage[],
): Compilation {
  let incomingIndex: Map<string, Incoming[]> | undefined
  let sources: Map<string | null, Page> | undefined
  let names: Map<string, Page>[] | undefined
  const incoming = (source: string): Incoming[] => {
    incomingIndex ??= indexIncoming(pages)
    return incomingIndex.get(source) ?? []
  }

  const compilation: Compilation = {
    project,
    name: members.length > 0 ? nameOfProject(project) : '',
    pages,
    menu: joinMenus(members, ({ nav }) => nav),
    tasks: members.flatMap(({ nav, mount }) => nav.tasks.map((task) => mountTask(task, mount))),
    messages,
    page(name) {
      sources ??= new Map(pages.map((page) => [page.source, page]))
      if (sources.has(name)) return sources.get(name)
      names ??= indexNames(pages)
      const path = name
        .normalize()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, '')
      const keys = [path, decodePath(path), looseKey(path)]
      return keys.flatMap((key) => names?.flatMap((index) => index.get(key) ?? []) ?? [])[0]
    },
    excerpt: excerptOf,
    citedBy: ({ source, anchor }) =>
      incoming(source)
        .filter(({ citation }) => anchor === undefined || citation.target?.anchor === anchor)
        .map(({ page, citation }) => ({
          ...toCitation(page, citation),
          ...sentenceOf(page, citation),
        })),
    resolve: (text, from) =>
      members.length > 0
        ? resolverFor(
            project,
            from,
          )(text).map((each) => (project.history ? orRemoved(pages, each) : each))
        : [],
    graph: () => ({
      version: 1,
      pages: pages.map(({ source, output, url, title }) => ({ source, output, url, title })),
      citations: pages.flatMap((page) =>
        page.citations.map((citation) => toCitation(page, citation)),
      ),
    }),
  }
  details.set(compilation, {
    members,
    incoming,
    menuIn: (language) => joinMenus(members, (member) => member.navIn(language)),
  })
  return compilation
}

/** The most exact kind of name first. */
function indexNames(pages: readonly Page[]): Map<string, Page>[] {
  const by = (keyOf: (page: Page) => string | undefined) =>
    new Map(
      [...groupBy(pages, keyOf)].flatMap(([key, [page, second]]) =>
        page && !second ? [[key, page] as const] : [],
      ),
    )
  return [
    by(({ source }) => source ?? undefined),
    by(({ output }) => output),
    by(({ url }) => decodePath(url)),
    by(({ output }) => routeOf(output).slice(0, -1)),
    by(({ source }) => (source ? looseKey(source) : undefined)),
    by(({ source }) => (source ? looseKey(`${stemOf(source)}.md`) : undefined)),
    by(({ source }) => (source ? stemOf(source) : undefined)),
  ]
}

/** Each further project is a section at the end of the first one's menu. */
function joinMenus(
  members: readonly CompiledMember[],
  navOf: (member: CompiledMember) => Nav,
): readonly MenuItem[] {
  const [first, ...others] = members
  if (!first || others.length === 0) return first ? navOf(first).menu : []
  const sections = others.map((member): MenuItem => {
    const title = nameOfProject(member.project)
    const items = moveMenu(navOf(member).menu, (output) => `${member.mount}/${output}`)
    const home = member.pages.find(({ output }) => routeOf(output) === `${member.mount}/`)
    const children = items.filter((item) => item.kind !== 'page' || item.output !== home?.output)
    return {
      kind: 'section',
      title,
      index: home && { kind: 'page', title, output: home.output, position: 0 },
      children,
    }
  })
  return [...navOf(first).menu, ...sections]
}
