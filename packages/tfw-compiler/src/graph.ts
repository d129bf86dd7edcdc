import type { Citation as PageCitation } from 'remark-tfw-refs'
import { lineOfTarget } from 'remark-tfw-refs/internal'
import type { Project } from 'tfw-project'
import { joinPath } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
import { type Page, projectOf } from './page.ts'

export interface Target {
  readonly source: string
  /** Both are missing where the whole page is cited. */
  readonly line?: number
  readonly anchor?: string
}

export interface Citation extends Omit<PageCitation, 'target'> {
  readonly source: string
  readonly target: Target | null
}

/** What `tfwc graph` prints. */
export interface Graph {
  readonly version: 1
  readonly pages: readonly Pick<Page, 'source' | 'output' | 'url' | 'title'>[]
  readonly citations: readonly Citation[]
}

/** A path from one of a site's projects, as a path from the root of the first one. */
export function fromRoot(project: Project, path: string): string {
  const { members } = project.group
  if (members.length === 1) return path
  const owner = ownerOf(project, path)
  return joinPath(
    members.find((member) => member.project === owner.project)?.folder ?? '',
    owner.path,
  )
}

export function toCitation(page: Page, { target, ...citation }: PageCitation): Citation {
  const [first] = projectOf(page).group.members
  const line = first && target ? lineOfTarget(first.project, target) : undefined
  const spot = target?.anchor === undefined ? {} : { line, anchor: target.anchor }
  return {
    source: page.source ?? '',
    ...citation,
    target: target && { source: target.source, ...spot },
  }
}

export interface Incoming {
  readonly page: Page
  readonly citation: PageCitation
}

/** Citations by the source that they cite. */
export function indexIncoming(pages: readonly Page[]): Map<string, Incoming[]> {
  const incoming = new Map<string, Incoming[]>()
  for (const page of pages) {
    for (const citation of page.citations) {
      if (!citation.target) continue
      const { source } = citation.target
      const list = incoming.get(source)
      if (list) list.push({ page, citation })
      else incoming.set(source, [{ page, citation }])
    }
  }
  return incoming
}
