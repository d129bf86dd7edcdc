// The rule `undefined-id`. It is off by default, and then costs nothing.
import type { StagePage } from 'tfw-project/stage'
import type { Skipped } from './citation.ts'
import { conventionsOf } from './conventions/conventions.ts'
import type { Options } from './options.ts'
import { scopeOf } from './scope/scope.ts'

export function reportUndefinedIds(
  page: StagePage,
  skipped: readonly Skipped[],
  options: Options,
): void {
  const { project, source, document } = page
  if ((project.settings.rules?.['undefined-id'] ?? 'off') === 'off') return
  const faults = page.query(() => {
    const conventions = conventionsOf(project, options)
    const places = conventions.map((each) => each.placeOf?.(project, source, document))
    const scope = scopeOf(project, source, options, document, Object.assign({}, ...places))
    return skipped.filter(
      ({ guard, text }) =>
        guard === 'undefined-id' &&
        conventions.some((each) => each.usesFamilyOf?.(scope, idIn(text))),
    )
  })
  for (const { line, column, endLine, endColumn, text } of faults)
    page.report({
      ruleId: 'undefined-id',
      place: { start: { line, column }, end: { line: endLine, column: endColumn } },
      reason: `Nothing in scope defines \`${text}\`. Add its row, or fix the id.`,
      actual: idIn(text),
    })
}

const idIn = (text: string): string => text.split(' ').at(-1) ?? ''
