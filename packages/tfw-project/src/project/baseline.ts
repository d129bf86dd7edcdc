// Findings that a project has accepted. They are known by file, rule and subject, and not by
// line, so the baseline survives edits around them.
import * as v from 'valibot'
import type { VFileMessage } from 'vfile-message'
import { groupBy, sortBy } from '../files/order.ts'
import type { FindingMessage } from '../messages/finding.ts'
import { mandatoryRules, type RuleId } from '../messages/rules.ts'
import type { Project } from './project.ts'

export const baselineName = 'tfwc-baseline.json'

const schema = v.object({
  version: v.literal(1),
  findings: v.array(
    v.object({ file: v.string(), ruleId: v.string(), subject: v.string(), count: v.number() }),
  ),
})

type Accepted = Omit<v.InferOutput<typeof schema>['findings'][number], 'count'>

function describe({ file = '', ruleId = '', subject, reason }: FindingMessage): Accepted {
  return { file, ruleId, subject: subject ?? quotedIn(reason) }
}

/** Another plugin's message is known by the first two names that its first sentence quotes. */
function quotedIn(reason: string): string {
  const [sentence = ''] = /^(?:`[^`]*`|[^.;:`])*/.exec(reason) ?? []
  const names = sentence.match(/(?<=`)[^`]*(?=`)/g)?.filter((_, index) => index % 2 === 0)
  return names?.slice(0, 2).join(' ') ?? ''
}

const keyOf = ({ file, ruleId, subject }: Accepted): string => `${file}\0${ruleId}\0${subject}`
const canAccept = ({ fatal, ruleId = '' }: VFileMessage): boolean =>
  fatal !== undefined && !mandatoryRules.includes(ruleId as RuleId)

export const damagedBaseline = `${baselineName} is damaged, or from a newer tfwc. Upgrade, or write it again with \`tfwc check --update-baseline\`.`

/** The messages that the project has not accepted; nothing, if its baseline can't be read. */
export function withoutBaseline(
  project: Project,
  messages: readonly VFileMessage[],
): VFileMessage[] | undefined {
  const document = project.document(baselineName)
  if (!document) return [...messages]
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), document.text)
  if (!parsed.success) return undefined
  const left = new Map(parsed.output.findings.map((finding) => [keyOf(finding), finding.count]))
  return messages.filter((message) => {
    const key = keyOf(describe(message))
    const count = canAccept(message) ? (left.get(key) ?? 0) : 0
    if (count > 0) left.set(key, count - 1)
    return count <= 0
  })
}

/** The file that accepts these messages, and how many it holds. */
export function baselineFor(messages: readonly VFileMessage[]): { text: string; count: number } {
  const accepted = sortBy(messages.filter(canAccept).map(describe), keyOf)
  const findings = [...groupBy(accepted, keyOf).values()].map((same) => ({
    ...same[0],
    count: same.length,
  }))
  const text = `${JSON.stringify({ version: 1, findings }, undefined, 2)}\n`
  return { text, count: accepted.length }
}
