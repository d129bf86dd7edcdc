import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import type { Page } from '../page.ts'
import { addressesIn } from './addresses.ts'
import { offsetAt, type Span, spanAt } from './edit.ts'
import { sourcesOf } from './references.ts'

/** Where a place is in a link's anchor or at its `#`: that anchor, and the row or heading that has it. */
export function anchorAt(
  compiler: Compiler,
  page: Page,
  line: number,
  column: number,
): { readonly span: Span; readonly target: Target } | undefined {
  const offset = offsetAt(page, line, column)
  const found = addressesIn(page).find(({ start, end }) => start - 1 <= offset && offset <= end)
  if (!found) return undefined
  const { start, end, output, anchor } = found
  const source = sourcesOf(compiler).find((each) => compiler.page(each)?.output === output)
  const home = source && compiler.page(source)
  if (!home) return undefined
  const spot = [...home.definitions, ...home.headings].find((each) => each.anchor === anchor)
  return (
    spot && { span: spanAt(page, start, end - start), target: { source, anchor, line: spot.line } }
  )
}
