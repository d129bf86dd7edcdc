// The pages that a change to some files concerns.
import { blames } from 'remark-tfw-refs/internal'
import { manifestOf } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import { walk } from 'tfw-project/markdown'
import { joinPath } from 'tfw-project/paths'
import { targetOf } from './output/target.ts'
import type { Page } from './page.ts'

/** The published sources of all the projects of a site. */
export function everySource({ group }: Project): string[] {
  return group.members.flatMap(({ project, folder }) =>
    Array.from(manifestOf(project).pages.keys(), (source) => joinPath(folder, source)),
  )
}

/** Whether a page cites, links to or includes one of these files, or has a finding that names one. */
export function dependsOn(project: Project, sources: readonly string[]): (page: Page) => boolean {
  const wanted = new Set(sources)
  const outputs = new Set(sources.flatMap((source) => manifestOf(project).pages.get(source) ?? []))
  const tests = sources.map((source) => blames(project, source))
  return (page) => {
    const { citations, attachments, snippets } = page
    const used = [
      ...citations.map(({ target }) => target?.source),
      ...attachments.map(({ source }) => source),
      ...snippets.keys(),
      ...(page.tree.data?.tfwIncluded ?? []),
    ]
    let isLinked = used.some((source) => source && wanted.has(source))
    walk(page.tree, (node) => {
      isLinked ||= 'url' in node && outputs.has(targetOf(page, node.url)?.output ?? '')
      return !isLinked
    })
    return isLinked || tests.some((isBlamed) => page.messages.some(isBlamed))
  }
}
