// The few lines that end a run, so that nobody has to scroll back through the findings.
import type { Compilation } from 'tfw-compiler'
import { groupBy } from 'tfw-project/data'
import { rules } from 'tfw-project/internal/messages'
import { isOmission } from 'tfw-project/messages'
import type { VFileMessage } from 'vfile-message'
import { counted, inertLine } from '../terminal.ts'

export interface Outcome {
  readonly headline: string
  /** Those that are not in the baseline, notes too. */
  readonly messages: readonly VFileMessage[]
  /** Findings stopped the run, so fixing them is the next step. */
  readonly hasFailed: boolean
  /** The next step where they did not. */
  readonly next: string
}

export function summarize(
  { pages }: Compilation,
  { headline, messages, hasFailed, next }: Outcome,
): string {
  const [linked = 0, unresolved = 0] = (['linked', 'unresolved'] as const).map((key) =>
    pages.reduce((sum, { tally }) => sum + tally[key], 0),
  )
  const [errors = [], warnings = [], notes = []] = [true, false, undefined].map((level) =>
    messages.filter((message) => message.fatal === level && !isOmission(message)),
  )
  const worst = commonest(errors.length > 0 ? errors : warnings)[0]?.[0]
  const rows = [
    pages.length > 0 && [
      'Citations',
      `${linked} linked${unresolved > 0 ? `, ${unresolved} unresolved` : ''}`,
    ],
    errors.length > 0 && ['Errors', byRule(errors)],
    warnings.length > 0 && ['Warnings', byRule(warnings)],
    notes.length > 0 && ['Notes', `${byRule(notes)} (--verbose shows them)`],
    ...messages
      .filter(isOmission)
      .map(({ ruleId, reason }) => [ruleId === 'no-history' ? 'History' : 'Left out', reason]),
    ['Next', hasFailed && worst ? fixAdvice(worst, errors.length > 0) : next],
  ].filter((row) => row !== false)
  return [
    headline,
    ...rows.map(([name = '', text = '']) => `  ${name.padEnd(11)}${inertLine(text)}`),
  ].join('\n')
}

function commonest(messages: readonly VFileMessage[]): [string, VFileMessage[]][] {
  return [...groupBy(messages, ({ ruleId }) => ruleId ?? 'plugin')].sort(
    ([, left], [, right]) => right.length - left.length,
  )
}

function byRule(messages: readonly VFileMessage[]): string {
  return commonest(messages)
    .map(([ruleId, { length }]) => `${length} ${ruleId}`)
    .join(', ')
}

function fixAdvice(ruleId: string, isError: boolean): string {
  const help = Object.hasOwn(rules, ruleId) ? ` \`tfwc explain ${ruleId}\` says how.` : ''
  return `Fix the ${isError ? 'errors' : 'warnings'} above.${help}`
}

export function countFindings(messages: readonly VFileMessage[]): string {
  const count = messages.filter(({ fatal }) => fatal !== undefined).length
  return count === 0 ? 'No findings' : counted(count, 'finding')
}
