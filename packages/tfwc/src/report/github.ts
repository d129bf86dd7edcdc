// Annotations for GitHub Actions, and the whole list as the step's summary.
import { appendFileSync } from 'node:fs'
import { messageOf } from 'tfw-compiler/internal/core'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { escapeMarkdown } from 'tfw-project/markdown'
import type { VFileMessage } from 'vfile-message'
import { counted, inert, say } from '../terminal.ts'
import { pathInRepository, type Reporter, regionOf, severityOf } from './fields.ts'

/** GitHub shows this many annotations of each level for a step, and drops the rest in silence. */
const mostShown = 10
/** It refuses a summary over 1 MiB. */
const mostSummaryBytes = 900_000

const levelOf = (message: VFileMessage): string => severityOf(message).replace('info', 'notice')

export const github: Reporter = (messages, project) => {
  const levels = [...groupBy(messages, levelOf)]
  const count = levels.map(([level, { length }]) => counted(length, level)).join(', ')
  const headline = `tfwc found ${count || 'nothing wrong'}.`
  const hasSummary = writeSummary(headline, messages, project)
  say(headline)
  const notice = levels.some(([, { length }]) => length > mostShown)
    ? `::notice title=tfwc::${headline} GitHub shows only ${mostShown} of a kind. See the step's ${hasSummary ? 'summary' : 'log'} for the rest.\n`
    : ''
  return notice + messages.map((message) => annotation(message, project)).join('')
}

function annotation(message: VFileMessage, project: Project): string {
  const escaped = (text: string, marks: RegExp): string =>
    inert(text.replace(marks, encodeURIComponent))
  const { line, column, endLine, endColumn } = regionOf(message)
  // GitHub takes columns only within one line.
  const columns = (endLine ?? line) === line ? { col: column, endColumn } : {}
  const properties = Object.entries({
    file: pathInRepository(project, message),
    line,
    endLine,
    ...columns,
    title: message.ruleId,
  })
  const list = properties.flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escaped(String(value), /[%\r\n:,]/g)}`,
  )
  return `::${levelOf(message)} ${list.join(',')}::${escaped(message.reason, /[%\r\n]/g)}\n`
}

function writeSummary(
  headline: string,
  messages: readonly VFileMessage[],
  project: Project,
): boolean {
  const path = process.env.GITHUB_STEP_SUMMARY
  if (!path) return false
  const rows: string[] = []
  let bytes = 0
  for (const message of messages.toSorted((left, right) => +!!right.fatal - +!!left.fatal)) {
    const place = pathInRepository(project, message) + (message.line ? `:${message.line}` : '')
    const cells = [place, levelOf(message), message.ruleId ?? '', message.reason]
    const row = `| ${cells.map((cell) => escapeMarkdown(inert(cell))).join(' | ')} |\n`
    bytes += Buffer.byteLength(row)
    if (bytes > mostSummaryBytes) break
    rows.push(row)
  }
  const left = messages.length - rows.length
  const parts = [
    `### ${headline}\n`,
    rows.length > 0 && '`tfwc explain <rule>` says how to fix each kind.\n',
    rows.length > 0 && `| Where | Level | Rule | Message |\n|-|-|-|-|\n${rows.join('')}`,
    left > 0 && `The step's log has ${left} more.\n`,
  ]
  try {
    appendFileSync(path, `${parts.filter(Boolean).join('\n')}\n`)
    return true
  } catch (error) {
    say(`tfwc: Cannot write the step's summary: ${messageOf(error)}`)
    return false
  }
}
