import type { Compilation } from 'tfw-compiler'
import { oneLine } from 'tfw-project/markdown'
import { inertLine } from '../terminal.ts'

/** For `--verbose`: each citation with the rule that chose its target, and what was left as text. */
export function explainCitations({ pages }: Compilation): string {
  const lines = pages.flatMap((page) => {
    const { citations, skipped } = page
    const linked = citations.map(({ target, url, rule, basis, foundBy, ...written }) => {
      const address = target ? target.source + (target.anchor ? `#${target.anchor}` : '') : url
      return {
        ...written,
        outcome: address ? `→ ${address} (${rule}, ${basis} by ${foundBy})` : 'is unresolved',
      }
    })
    const left = skipped.map((written) => ({
      ...written,
      outcome: `is left as text: ${written.why} (${written.guard})`,
    }))
    const all = [...linked, ...left].sort(
      (first, second) => first.line - second.line || first.column - second.column,
    )
    return all.map(({ line, column, text, outcome }) =>
      inertLine(`${page.source}:${line}:${column}  ${oneLine(text)} ${outcome}`),
    )
  })
  return lines.join('\n')
}
