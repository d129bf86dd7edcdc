import type { Project } from 'tfw-project'
import { ignoreRuleOf, isHiddenFrom } from 'tfw-project/internal/files'
import { oneLine } from 'tfw-project/markdown'
import { below, isMarkdown, routeOf } from 'tfw-project/paths'
import { translationOf } from 'tfw-project/site'
import { journalTitleOf, metadataOf } from 'tfw-project/stage'
import { type PageNode, titleFromName } from './folder.ts'

/** Sources with their output paths, as tfw-manifest gives them. */
export interface Pages {
  readonly pages: ReadonlyMap<string, string>
  /** Source folders with their output folders, so that a menu file can follow its folder. */
  readonly folders: ReadonlyMap<string, string>
  /** Former output paths. A page keeps its place in the menu, and an index with no target is not made. */
  readonly moved?: ReadonlyMap<string, string | undefined> | undefined
}

/** Every page where it is. */
export function pagesInPlace(project: Project): Pages {
  const { files, folders } = project.listing
  const same = (path: string) => [path, path] as const
  return {
    pages: new Map(files.filter((path) => project.isPage(path)).map(same)),
    folders: new Map(folders.map(same)),
  }
}

export function readPageNodes(
  project: Project,
  { pages, moved = new Map() }: Pages,
  home: string,
): PageNode[] {
  const { menu } = project.layout
  const places = new Map(Array.from(moved, ([from, to]) => [to, from]))
  return [...pages].flatMap(([source, output]) => {
    const path = places.get(output) ?? output
    const document = project.document(source)
    if (!document || translationOf(project, source)) return []
    const stated = metadataOf(project, document).title ?? menu.statedTitle(document)
    const statedTitle = (typeof stated === 'string' && oneLine(stated)) || undefined
    const title =
      statedTitle ??
      menu.heading(document) ??
      journalTitleOf(document) ??
      (routeOf(path) === '' ? home : titleFromName(path))
    return [{ kind: 'page', path, output, source, title, statedTitle }]
  })
}

/** What git ignores doesn't count, as a clone has no such file. */
export function privateKindOf(project: Project, path: string): 'draft' | 'other' | undefined {
  const { listing } = project
  if (isHiddenFrom(listing, path)) return ignoreRuleOf(listing, path) ? undefined : 'other'
  const pages = project.files.filter(
    (each) => isMarkdown(each) && (each === path || below(path, each)),
  )
  if (pages.length === 0 || pages.some((each) => project.isPage(each))) return undefined
  const document = project.document(path)
  return document && metadataOf(project, document).draft ? 'draft' : 'other'
}
