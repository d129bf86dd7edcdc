import type { Document, Project } from 'tfw-project'
import {
  journalTitleOf,
  metadataOf,
  oneLine,
  outlineOf,
  routeOf,
  translationOf,
} from 'tfw-project/internal'
import { type PageNode, titleFromName } from './folder.ts'

/** Sources with their output paths, as tfw-manifest gives them. */
export interface Pages {
  readonly pages: ReadonlyMap<string, string>
  /** Source folders with their output folders, so that a menu file can follow its folder. */
  readonly folders: ReadonlyMap<string, string>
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

export function readPageNodes(project: Project, { pages }: Pages, home: string): PageNode[] {
  return [...pages].flatMap(([source, path]) => {
    const document = project.document(source)
    if (!document || translationOf(project, source)) return []
    const stated =
      metadataOf(project, document).title ??
      (project.plain ? multiMarkdownTitle(document) : undefined)
    const statedTitle = (typeof stated === 'string' && oneLine(stated)) || undefined
    const title =
      statedTitle ??
      headingOf(project, document) ??
      journalTitleOf(document) ??
      (routeOf(path) === '' ? home : titleFromName(path))
    return [{ kind: 'page', path, source, title, statedTitle }]
  })
}

/** MkDocs takes a heading for the title only where it opens the page. */
function headingOf({ mkdocs }: Project, document: Document): string | undefined {
  // Most pages open with their title in plain words, and the menu alone need not parse those.
  const plain =
    !mkdocs && /^# +([^\s*_`[<&\\#{$~][^\n*_`[<&\\#{$~]*)(?:\n|$)/.exec(document.text)?.[1]
  if (plain) return oneLine(plain)
  const { title, opensWithTitle } = outlineOf(document)
  return !mkdocs || opensWithTitle ? title : undefined
}

/** MkDocs also reads `Key: value` lines at the top of a page. */
function multiMarkdownTitle({ text }: Document): string | undefined {
  return /^(?:[\w-]+:.*\r?\n){0,30}?title:[ \t]*(.+)/i.exec(text.slice(0, 4000))?.[1]
}
