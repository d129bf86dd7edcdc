import type { Root } from 'mdast'
import type { Project, StageOptions } from 'tfw-project'
import { relayed } from 'tfw-project/messages'
import { memoize, stagePage } from 'tfw-project/stage'
import type { Transformer } from 'unified'
import type {} from 'vfile'
import { buildNav, type Nav } from './build.ts'
import { type MenuItem, type MenuPage, type MenuSection, pagesIn } from './menu.ts'
import type { Pages } from './pages.ts'

export interface PageNav {
  readonly menu: readonly MenuItem[]
  /** The sections that lead to the page. */
  readonly trail: readonly MenuSection[]
  readonly previous: MenuPage | undefined
  readonly next: MenuPage | undefined
}

declare module 'vfile' {
  interface DataMap {
    tfwNav: PageNav
  }
}

export interface Options extends StageOptions {
  /** Where each source goes, such as tfw-manifest's `manifestOf`. Default: where it is. */
  readonly manifest?: ((project: Project) => Pages) | undefined
}

const inPlace = {}
const navs = new WeakMap<object, (project: Project) => Nav>()

/** Put the menu, and the page's place in it, at `file.data.tfwNav`. */
export function remarkTfwNav(options?: Options | null): Transformer<Root> {
  const manifestOf = options?.manifest
  const navOf =
    navs.get(manifestOf ?? inPlace) ??
    memoize((project: Project) => buildNav(project, { manifest: manifestOf?.(project) }))
  navs.set(manifestOf ?? inPlace, navOf)
  return (tree, file) => {
    const { project, hasProject, source, report } = stagePage(tree, file, options ?? {})
    if (!hasProject) return
    const { menu, findings } = navOf(project)
    // A menu file is no Markdown, so the pages below it carry its findings.
    for (const finding of findings)
      if (source.startsWith(finding.file.replace(/[^/]*$/, ''))) report(relayed(finding))
    const output = manifestOf?.(project).pages.get(source) ?? source
    const pages = [...pagesIn(menu)]
    const at = pages.findIndex(({ page }) => page.output === output)
    const [previous, next] = at < 0 ? [] : [pages[at - 1]?.page, pages[at + 1]?.page]
    file.data.tfwNav = { menu, trail: pages[at]?.trail ?? [], previous, next }
  }
}
