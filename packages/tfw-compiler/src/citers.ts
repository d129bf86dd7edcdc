// The pages that a question about a few targets has to look at.
import { bareIdsOf, mayCite, mayName, numberedIdOf, numberOfId } from 'remark-tfw-refs/internal'
import { manifestOf } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import { walk } from 'tfw-project/internal'
import type { Target } from './graph.ts'
import { targetOf } from './output/target.ts'
import type { Page } from './page.ts'

/**
 * The sources that could cite one of the targets, and the targets' own. A page with a snippet
 * counts, as the snippet is not in its text. Nothing where any page could: with history or
 * several projects, a citation may name its target in another way.
 */
export function possibleCiters(project: Project, targets: readonly Target[]): string[] | undefined {
  if (project.history || project.group.members.length > 1) return undefined
  const tests = targets.map((target) => mayCite(project, target))
  return [...manifestOf(project).pages.keys()].filter((source) => {
    const document = project.document(source)
    const isTarget = targets.some((target) => target.source === source)
    return (
      document &&
      (isTarget || document.text.includes('8<-') || tests.some((test) => test(document)))
    )
  })
}

/** What a paragraph or cell has if it cites one of the targets. Nothing where any could. */
export function signOf(project: Project, targets: readonly Target[]): RegExp | undefined {
  const ids = targets.flatMap((target) => numberedIdOf(project, target) ?? [])
  return ids.length === targets.length
    ? new RegExp(`(?:${ids.map(numberOfId).join('|')})(?!\\d)`)
    : undefined
}

/** Whether a page cites, links to or includes one of these files, or has a finding that names one. */
export function dependsOn(project: Project, sources: readonly string[]): (page: Page) => boolean {
  const wanted = new Set(sources)
  const outputs = new Set(sources.flatMap((source) => manifestOf(project).pages.get(source) ?? []))
  const names = sources.map((source) => ({
    isNamed: mayName(project, source),
    bare: bareIdsOf(project, source),
  }))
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
    return (
      isLinked ||
      page.messages.some(({ ruleId, actual = '' }) =>
        names.some(
          ({ isNamed, bare }) =>
            isNamed(actual) || (ruleId === 'unresolved-citation' && bare?.test(actual)),
        ),
      )
    )
  }
}
