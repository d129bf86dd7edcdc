import { VFileMessage } from 'vfile-message'
import { type RuleId, rules, type Severity } from './rules.ts'
import { rulesPage } from './rules-page.ts'

export interface Point {
  readonly line: number
  readonly column: number
  readonly offset?: number | undefined
}

/** An option that gets past a finding, and the start of the sentence that offers it. */
export interface Remedy {
  readonly option: 'all' | 'allowMissing' | 'plain'
  readonly purpose: string
}

/** A text to put in place of part of one line. Columns count from 1, and the end is past it. */
export interface Replacement {
  readonly line: number
  readonly column: number
  readonly endColumn: number
  readonly text: string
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
  /** @internal It is a note whatever its `severity`, unless the user sets a level. */
  readonly isNote?: boolean | undefined
  /** The name at fault. */
  readonly actual?: string | undefined
  /** What may have been meant. */
  readonly expected?: readonly string[] | undefined
  /** The edit that mends it, where that is certain. */
  readonly fix?: Replacement | undefined
  /** @internal The names that baselines store it under, so they never change. Default: `actual`. */
  readonly subject?: readonly string[] | undefined
  /** @internal */
  readonly remedies?: readonly Remedy[] | undefined
}

/** A message that was made from a finding. */
export type FindingMessage = VFileMessage & {
  subject?: string
  fix?: Replacement | undefined
  /** @internal An edit that may be right, for a person to choose. */
  offer?: Replacement | undefined
}

/** Where the reader sets options: on the command line, in a host's config, or in tfwc.yaml. */
export type OptionStyle = 'flag' | 'option' | 'setting'

const spellOption: Record<OptionStyle, (option: string) => string> = {
  flag: (option) => `pass \`--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}\``,
  option: (option) => `set \`${option}\``,
  setting: (option) =>
    `set \`${option.replace(/[A-Z]/g, '_$&').toLowerCase()}: true\` in tfwc.yaml`,
}

/** The reason, with the remedies as the reader would write them. */
export function reasonOf({ reason, remedies = [] }: Finding, style: OptionStyle): string {
  const offers = remedies.map(({ option, purpose }) => `${purpose}, ${spellOption[style](option)}.`)
  return [reason, ...offers].join(' ')
}

/** Whether a message is a note on what the site leaves out. Those are shown unasked. */
export function isOmission({ fatal, ruleId = '' }: VFileMessage): boolean {
  return (
    fatal === undefined &&
    [
      'missing-source',
      'ignored-source',
      'excluded-source',
      'unpublished-markdown',
      'no-history',
      'unsupported-setting',
    ].includes(ruleId)
  )
}

/** The vfile message for a finding, unless `levels` turn its rule off. */
export function toMessage(
  finding: Finding,
  levels: { readonly [Id in RuleId]?: Severity | 'off' | undefined } = {},
  style: OptionStyle = 'flag',
): FindingMessage | undefined {
  const { ruleId, file, place, actual, expected, subject } = finding
  const [source, usual] = rules[ruleId]
  const severity = levels[ruleId] ?? (finding.isNote ? 'info' : (finding.severity ?? usual))
  if (severity === 'off') return undefined
  const message: FindingMessage = new VFileMessage(reasonOf(finding, style), {
    place,
    ruleId,
    source,
  })
  message.file = file
  message.name = `${file}:${message.name}`
  if (rulesPage) message.url = `${rulesPage}#${ruleId}`
  else message.note = `\`tfwc explain ${ruleId}\` says more.`
  message.fatal = severity === 'info' ? undefined : severity === 'error'
  message.actual = actual
  message.expected = expected?.length ? [...expected] : undefined
  message.subject = subject?.join(' ') ?? actual ?? ''
  if (finding.fix) message.fix = finding.fix
  return message
}

/** The finding as it stands where `allowMissing` is on. */
export function allowingMissing(finding: Finding): Finding {
  const isAllowed = finding.ruleId === 'missing-source' && !finding.severity
  return isAllowed ? { ...finding, severity: 'warning', remedies: [] } : finding
}

/** A finding about another file, such as a config, for a page to carry. */
export function relayed({ file, place, ...finding }: Finding): Omit<Finding, 'file'> {
  const line = place && 'line' in place ? `:${place.line}` : ''
  return { ...finding, reason: `${file}${line}: ${finding.reason}` }
}
