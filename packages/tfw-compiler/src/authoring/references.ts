import { canCompile } from 'remark-preset-tfw/internal'
import { manifestOf } from 'tfw-manifest'
import { isMarkdown, joinPath } from 'tfw-project/paths'
import type { Compiler } from '../compiler.ts'
import { type Citation, type Target, toCitation } from '../graph.ts'
import type { Page } from '../page.ts'

/** The published pages and the drafts, whose citations have to hold when they are published. */
export function sourcesOf({ project: first }: Compiler): string[] {
  return (canCompile(first) ? first.group.members : []).flatMap(({ project, folder }) => {
    const drafts = project.files.filter((path) => isMarkdown(path) && !project.isPage(path))
    return [...manifestOf(project).pages.keys(), ...drafts].map((path) => joinPath(folder, path))
  })
}

/** In the order of the text. */
export function citationsOf(page: Page): Citation[] {
  return page.citations.map((citation) => toCitation(page, citation))
}

/** Those of the row or heading on the target's line; with no line, all that lead into its page. */
export function citationsTo(compiler: Compiler, { source, line }: Target): Citation[] {
  return sourcesOf(compiler).flatMap((each) => {
    const page = compiler.page(each)
    if (!page) return []
    return page.citations
      .filter(({ target }) => target?.source === source)
      .map((citation) => toCitation(page, citation))
      .filter(({ target }) => line === undefined || target?.line === line)
  })
}

/** The folders of the project, and of those that it lists under `projects`. */
export function rootsOf({ project }: Compiler): string[] {
  return project.group.members.map((member) => member.project.root)
}
