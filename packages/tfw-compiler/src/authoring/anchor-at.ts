import { decodePath, walk } from 'tfw-project/internal'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page } from '../page.ts'
import { offsetAt, type Span, spanAt } from './edit.ts'
import { sourcesOf } from './references.ts'

/** Where a place is in the anchor of a Markdown link: that anchor, and the row or heading that has it. */
export function anchorAt(
  compiler: Compiler,
  page: Page,
  line: number,
  column: number,
): { readonly span: Span; readonly target: Target } | undefined {
  const offset = offsetAt(page, line, column)
  let found: { span: Span; url: string } | undefined
  walk(page.tree, (node) => {
    if (node.type === 'link' ? isCitation(node) : node.type !== 'definition') return
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
    const hash = [...page.text.slice(start, end).matchAll(/#[^\s)>#]+/g)].at(-1)
    if (!hash) return
    const from = start + hash.index
    if (from <= offset && offset <= from + hash[0].length)
      found = { span: spanAt(page, from, hash[0].length), url: (node as { url: string }).url }
  })
  const { output, hash = '' } = (found && targetOf(page, found.url)) ?? {}
  const source =
    output && sourcesOf(compiler).find((each) => compiler.page(each)?.output === output)
  const home = source && compiler.page(source)
  if (!found || !home) return undefined
  const anchor = decodePath(hash.slice(1))
  const spot = [...home.definitions, ...home.headings].find((each) => each.anchor === anchor)
  return spot && { span: found.span, target: { source, anchor, line: spot.line } }
}
