import { VFileMessage } from 'vfile-message'
import { type RuleId, rules, ruleUrl, type Severity } from './rules.ts'
import type { Settings } from './settings.ts'

export interface Point {
  readonly line: number
  readonly column: number
  readonly offset?: number | undefined
}

/** A fault in the input, as plain data that can be cached and compared. */
export interface Finding {
  readonly ruleId: RuleId
  /** What is wrong, and what to do. */
  readonly reason: string
  /** The file's path from the root. */
  readonly file: string
  readonly place?: Point | { readonly start: Point; readonly end: Point } | undefined
  /** Overrides the rule's default. */
  readonly severity?: Severity | undefined
}

/** The input can't be compiled past these. */
export const fixedRules: readonly RuleId[] = [
  'no-project',
  'invalid-config',
  'duplicate-task',
  'plugin-failed',
  'output-refused',
]

/** After these a page would be missing or empty, which no setting or baseline may hide. */
export const firmRules: readonly RuleId[] = [
  ...fixedRules,
  'limit-exceeded',
  'unreadable-file',
  'page-failed',
]

/** Whether a message is a note on what the site leaves out. Those are shown unasked. */
export function isOmission({ fatal, ruleId = '' }: VFileMessage): boolean {
  return (
    fatal === undefined &&
    ['missing-source', 'ignored-source', 'unpublished-markdown'].includes(ruleId)
  )
}

/** The vfile message for a finding, unless the settings turn its rule off. */
export function toMessage(
  finding: Finding,
  levels: Settings['rules'] = {},
): VFileMessage | undefined {
  const { ruleId, file, place } = finding
  const [source, usual] = rules[ruleId]
  const severity = levels[ruleId] ?? finding.severity ?? usual
  if (severity === 'off') return undefined
  const message = new VFileMessage(finding.reason, { place, ruleId, source })
  message.file = file
  message.name = `${file}:${message.name}`
  message.url = ruleUrl(ruleId)
  message.fatal = severity === 'info' ? undefined : severity === 'error'
  return message
}
