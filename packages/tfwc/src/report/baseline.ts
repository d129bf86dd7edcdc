// Findings that a project has accepted. They are known by file, rule and subject, and not by
// line, so the baseline survives edits around them.
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import type { Project, RuleId } from 'tfw-project'
import { type FindingMessage, groupBy, mandatoryRules, sortBy } from 'tfw-project/internal'
import { writeSync } from 'to-vfile'
import * as v from 'valibot'
import type { VFileMessage } from 'vfile-message'
import { Failure } from '../failure.ts'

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

export function withoutBaseline(
  project: Project,
  messages: readonly VFileMessage[],
): VFileMessage[] {
  const document = project.document(baselineName)
  if (!document) return [...messages]
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), document.text)
  if (!parsed.success)
    throw new Failure(
      `${baselineName} is damaged, or from a newer tfwc. Upgrade, or write it again with \`tfwc check --update-baseline\`.`,
    )
  const left = new Map(parsed.output.findings.map((finding) => [keyOf(finding), finding.count]))
  return messages.filter((message) => {
    const key = keyOf(describe(message))
    const count = canAccept(message) ? (left.get(key) ?? 0) : 0
    if (count > 0) left.set(key, count - 1)
    return count <= 0
  })
}

/** Returns how many findings it holds. */
export function writeBaseline(project: Project, messages: readonly VFileMessage[]): number {
  const accepted = sortBy(messages.filter(canAccept).map(describe), keyOf)
  const findings = [...groupBy(accepted, keyOf).values()].map((same) => ({
    ...same[0],
    count: same.length,
  }))
  const draft = join(project.root, `.${baselineName}.${process.pid}`)
  writeSync({ path: draft, value: `${JSON.stringify({ version: 1, findings }, undefined, 2)}\n` })
  renameSync(draft, join(project.root, baselineName))
  return accepted.length
}
