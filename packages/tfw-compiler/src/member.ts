// One project of a site, kept compiled. Each page is a memo: it is redone only when something
// that it read from the project has changed.
import { setImmediate } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'

import { manifestOf } from 'tfw-manifest'
import { buildNav, type GeneratedPage, type Nav } from 'tfw-nav'
import type { Parser } from 'tfw-project'
import { limits } from 'tfw-project/files'
import { historyFindings } from 'tfw-project/internal/history'
import { describeError, type Finding, toMessage } from 'tfw-project/messages'
import { joinPath } from 'tfw-project/paths'
import type { Member } from 'tfw-project/site'
import { type Pluggable, unified } from 'unified'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { digestOf } from './cache/digest.ts'
import { compileGenerated, compilePage } from './compile-page.ts'
import { type Extensions, loadExtensions, noExtensions } from './extensions.ts'
import { pagesOfHistory } from './history-pages.ts'
import { keptPage, type Making, type Needs } from './kept-page.ts'
import { createHolder, dropPositions, trimCitations } from './lean.ts'
import type { Page } from './page.ts'
import { storyPages } from './tfw/pages.ts'

export interface CompiledMember extends Member {
  readonly pages: readonly Page[]
  readonly nav: Nav
  /** The menu with its own words in another language. */
  navIn(language: string): Nav
  readonly rehype: readonly Pluggable[]
  readonly findings: readonly Finding[]
}

export interface MemberOptions {
  readonly parser: Parser
  readonly runsPlugins: boolean
  readonly isLean: boolean
  /** It is compiled for one answer of the command line. */
  readonly isOnce: boolean
  readonly needs: Needs
  readonly onPage: (count: number) => void
}

/** Some of a project's work. No page is generated for it. */
export interface Part {
  /** The pages to compile. One that is not published is passed over. */
  readonly sources: readonly string[]
  /** Work out the menu too, for which each page's title is read. Default: `false`. */
  readonly menu?: boolean | undefined
}

const noNav: Nav = { menu: [], pages: [], tasks: [], findings: [] }

export interface KeptMember {
  compile(part?: Part): Promise<CompiledMember>
  /** One published page, before the project's own plugins have seen it. */
  page(source: string): Page | undefined
}

export function keepCompiled(
  member: Member,
  { parser, runsPlugins, isLean, isOnce, needs, onPage }: MemberOptions,
): KeptMember {
  const { project, mount } = member

  const hold: Making['hold'] = isOnce ? createHolder(limits.heldText) : (built) => () => built
  const extended = new WeakSet<Page>()
  const cells = new Map<string, { output: string; page: () => Page | undefined }>()
  let made = new Map<string, { inputs: readonly unknown[]; page: Page }>()
  let extra: readonly GeneratedPage[] = []
  const navWith = (generated: readonly GeneratedPage[]) =>
    project.memo(() => {
      const compute = (): Nav => buildNav(project, { manifest: manifestOf(project), generated })
      const stored = project.cache?.stored({
        kind: 'menu',
        key: '',
        given: digestOf(generated),
        compute,
      })
      return stored ? stored.value() : compute()
    })
  let navOf = navWith(extra)

  function pageCell(source: string, output: string): () => Page | undefined {
    let last: Page | undefined
    return project.memo(() => {
      const document = project.document(source)
      if (!document) return undefined
      const { remark, rehype } = project.settings.plugins ?? {}
      const compile = (): Page => {
        const page = compilePage(member, document, output)
        if (!isLean || remark) return page
        dropPositions(page.tree)
        if (isOnce) trimCitations(page.tree)
        return page
      }
      // Nobody knows what a plugin reads.
      const isKept = (project.cache || isOnce) && !remark && !rehype
      last = isKept
        ? keptPage(member, document, output, {
            compile,
            form: String([isLean, isOnce]),
            needs,
            hold,
            last,
          })
        : compile()
      return last
    })
  }

  function pageAt(source: string): Page | undefined {
    const own = manifestOf(project).pages.get(source)
    if (own === undefined) return undefined
    const output = mount ? joinPath(mount, own) : own
    const known = cells.get(source)
    const cell = known?.output === output ? known : { output, page: pageCell(source, output) }
    cells.set(source, cell)
    return cell.page()
  }

  async function pagesAt(sources: readonly string[], isAll: boolean): Promise<Page[]> {
    const pages: Page[] = []
    for (const [index, source] of sources.entries()) {
      const page = pageAt(source)
      if (page) pages.push(page)
      if (isAll) onPage(sources.length)
      // The parser's own memory is given back only between tasks. A live project could change there.
      if (isOnce && index % 100 === 99) await setImmediate()
    }
    return pages
  }

  function generatedPages(nav: Nav, sources: readonly Page[]): Page[] {
    const previous = made
    made = new Map()
    const theirs = new Set(extra.map(({ output }) => output))
    const listings = nav.pages.map(({ output, title, content }) => ({
      output,
      title,
      role: theirs.has(output) ? undefined : ('index' as const),
      inputs: [content],
      write: () => content,
    }))
    const stories = storyPages(member, nav, sources)
      .filter(({ output }) => !theirs.has(output))
      .map((story) => ({ ...story, role: 'story' as const }))
    // A story takes the place of the plain list of its task's pages.
    const all = new Map([...listings, ...stories].map((each) => [each.output, each]))
    return [...all.values()].map((from) => {
      const inputs = [from.title, ...from.inputs]
      const known = previous.get(from.output)
      const isSame =
        known?.inputs.length === inputs.length &&
        known.inputs.every((input, at) => input === inputs[at])
      const page = isSame
        ? known.page
        : compileGenerated(
            member,
            parser,
            from,
            isLean && from.role && !project.settings.plugins ? hold : undefined,
          )
      made.set(from.output, { inputs, page })
      return page
    })
  }

  async function extend(pages: readonly Page[], { remark }: Extensions): Promise<void> {
    const processor = unified().use([...remark])
    for (const page of remark.length > 0 ? pages : []) {
      if (extended.has(page)) continue
      extended.add(page)
      const file = new VFile({
        cwd: project.root,
        path: page.source ?? page.output,
        value: page.text,
        data: { matter: page.frontMatter },
      })
      try {
        Object.assign(page.tree, await processor.run(page.tree, file))
      } catch (error) {
        const reason = `A remark plugin of tfwc.yaml failed on this page: ${describeError(error)}. Fix or remove the plugin.`
        file.messages = [
          toMessage({ ruleId: 'plugin-failed', file: file.path, reason }) as VFileMessage,
        ]
      }
      Object.assign(page, { messages: [...page.messages, ...file.messages] })
    }
  }

  let plugins: unknown
  async function compile(part?: Part): Promise<CompiledMember> {
    const extensions = runsPlugins ? await loadExtensions(project) : noExtensions
    if (!isDeepStrictEqual(plugins, project.settings.plugins)) made.clear()
    plugins = project.settings.plugins
    const outputs = manifestOf(project).pages
    if (!part) for (const source of cells.keys()) if (!outputs.has(source)) cells.delete(source)
    const sources = await pagesAt(part?.sources ?? [...outputs.keys()], !part)
    const generated = [...extensions.generated, ...pagesOfHistory(project, mount, sources)]
    if (!isDeepStrictEqual(extra, generated)) {
      extra = generated
      navOf = navWith(extra)
    }
    const nav = !part || part.menu ? navOf() : noNav
    const pages = part ? sources : [...sources, ...generatedPages(nav, sources)]
    await extend(pages, extensions)
    const navIn = (language: string): Nav =>
      buildNav(project, { manifest: manifestOf(project), generated: extra, language })
    return {
      ...member,
      pages,
      nav,
      navIn,
      rehype: extensions.rehype,
      findings: [
        ...extensions.findings,
        ...nav.findings,
        ...historyFindings(project, cells.keys()),
      ],
    }
  }
  return { compile, page: pageAt }
}
