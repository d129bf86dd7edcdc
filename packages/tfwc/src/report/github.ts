// Annotations for GitHub Actions, and the whole list as the step's summary.
import { appendFileSync } from 'node:fs'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { describeError } from 'tfw-project/messages'
import type { VFileMessage } from 'vfile-message'
import { inert, say } from '../terminal.ts'
import { levelOf, pathInRepository, type Reporter, regionOf } from './fields.ts'
import { headlineOf, markdown } from './markdown.ts'

/** GitHub shows this many annotations of each level for a step, and drops the rest in silence. */
const mostShown = 10

export const github: Reporter = (messages, project) => {
  const levels = [...groupBy(messages, levelOf)]
  const headline = headlineOf(messages)
  const hasSummary = writeSummary(messages, project)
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

function writeSummary(messages: readonly VFileMessage[], project: Project): boolean {
  const path = process.env.GITHUB_STEP_SUMMARY
  if (!path) return false
  try {
    appendFileSync(path, markdown(messages, project))
    return true
  } catch (error) {
    say(`tfwc: Cannot write the step's summary: ${describeError(error)}`)
    return false
  }
}
