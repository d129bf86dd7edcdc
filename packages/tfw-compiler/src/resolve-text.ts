import { isPublished } from 'remark-preset-tfw/internal'
import type { Basis } from 'remark-tfw-refs'
import { lineOfTarget, lookUpFrom } from 'remark-tfw-refs/internal'
import type { Project } from 'tfw-project'
import { fromRoot, type Target } from './graph.ts'
import { type Page, projectOf } from './page.ts'

/** What a piece of text such as `RF APP-3 §2` comes to. */
export interface Resolution {
  readonly text: string
  readonly target: Target | null
  readonly url?: string
  readonly rule?: string
  /** Whether the text names its target, or that was inferred. */
  readonly basis?: Basis
  /** Why there is no target, or what is doubtful about it. */
  readonly reason?: string | undefined
  /** Where it is left as text with no warning, the id of that reason. */
  readonly guard?: string
}

/** Resolves pieces of text as if they stood on a page. It is good until the project changes. */
export function resolverFor(
  project: Project,
  from: Page | undefined,
): (text: string) => Resolution[] {
  const owner = from?.source ? projectOf(from) : project
  const lookUp = lookUpFrom(owner, from?.path, { include: isPublished })
  return (text) =>
    lookUp(text).map(({ text: written, outcome }): Resolution => {
      if (outcome.kind === 'external')
        return {
          text: written,
          target: null,
          url: outcome.url,
          rule: 'external',
          basis: outcome.basis,
        }
      if (outcome.kind === 'unresolved')
        return { text: written, target: null, reason: outcome.warning.reason }
      if (outcome.kind === 'text') {
        const reason = `It is left as text: ${outcome.why}.`
        return { text: written, target: null, reason, guard: outcome.guard }
      }
      const { source, anchor, rule, basis, warning } = outcome
      const spot = anchor === undefined ? {} : { line: lineOfTarget(owner, outcome), anchor }
      return {
        text: written,
        target: { source: from?.source ? fromRoot(owner, source) : source, ...spot },
        rule,
        basis,
        reason: warning?.reason,
      }
    })
}
