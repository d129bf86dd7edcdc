// The successors of a page's rows, and of the page itself where it is a record.
import { manifestOf } from 'tfw-manifest'
import { groupBy, weakMemoize } from 'tfw-project/data'
import { stringsFor } from 'tfw-project/internal/languages'
import { joinPath } from 'tfw-project/paths'
import type { Compilation } from '../compilation.ts'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import type { Page } from '../page.ts'
import { claimsIn, mayClaim, type Successor, successorsAmong } from '../tfw/claims.ts'

export type { Successor }

const claimsOf = weakMemoize(({ pages }: Compilation) =>
  groupBy(pages.flatMap(claimsIn), ({ target }) => target.source ?? target.output),
)

/** By the anchor of each superseded row; '' is the page itself. */
export function successorsOf(compilation: Compilation, page: Page): Map<string, Successor[]> {
  const all = claimsOf(compilation)
  const claims = [page.source ?? '', page.output].flatMap((key) => all.get(key) ?? [])
  return successorsAmong(claims, page)
}

/** The same for one target, with only the published pages compiled that have one of the verbs. */
export function successorsAt(compiler: Compiler, { source, anchor = '' }: Target): Successor[] {
  const claims = compiler.project.group.members.flatMap(({ project, folder }) =>
    [...manifestOf(project).pages.keys()].flatMap((path) => {
      const page =
        mayClaim(project.document(path)?.text ?? '') && compiler.page(joinPath(folder, path))
      return page ? claimsIn(page) : []
    }),
  )
  const page = claims.length > 0 && compiler.page(source)
  return (page && successorsAmong(claims, page).get(anchor)) || []
}

/** "Superseded by D3, D4. Revoked by D5", with each name as `write` gives it. */
export function describeSuccessors(
  all: readonly Successor[],
  write: (successor: Successor) => string,
  language = 'en',
): string {
  return [...groupBy(all, ({ relation }) => relation)]
    .map(
      ([relation, same]) => `${stringsFor(language).site[relation]} ${same.map(write).join(', ')}`,
    )
    .join('. ')
}
