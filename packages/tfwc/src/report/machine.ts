import type { Project } from 'tfw-project'
import { encodePath, joinPath } from 'tfw-project/internal'
import type { VFileMessage } from 'vfile-message'
import { ownPackage } from '../own-package.ts'
import { inert } from '../terminal.ts'

type Reporter = (messages: readonly VFileMessage[], project: Project) => string

const severityOf = ({ fatal }: VFileMessage) =>
  fatal ? 'error' : fatal === false ? 'warning' : 'info'
const toJson = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`

function placeOf({
  line,
  column,
  place,
}: VFileMessage): Record<'line' | 'column' | 'endLine' | 'endColumn', number | undefined> {
  const end = place && 'end' in place ? place.end : undefined
  return { line, column, endLine: end?.line, endColumn: end?.column }
}

/** A code host finds files from the top of the repository. */
function pathInRepository({ checkout }: Project, { file = '' }: VFileMessage): string {
  return joinPath(checkout?.folder ?? '', file) || '.'
}

const json: Reporter = (messages) =>
  toJson({
    version: 1,
    messages: messages.map((message) => {
      const { file, ruleId, source, reason, url } = message
      return {
        file,
        ...placeOf(message),
        severity: severityOf(message),
        ruleId,
        source,
        reason,
        url,
      }
    }),
  })

const github: Reporter = (messages, project) => {
  const escaped = (text: string, marks: RegExp): string =>
    inert(text.replace(marks, encodeURIComponent))
  const lines = messages.map((message) => {
    const { line, column, endLine, endColumn } = placeOf(message)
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
    return `::${severityOf(message).replace('info', 'notice')} ${list.join(',')}::${escaped(message.reason, /[%\r\n]/g)}\n`
  })
  return lines.join('')
}

const sarif: Reporter = (messages, project) => {
  const rules = new Map(
    messages.map(({ ruleId, url }) => [ruleId, { id: ruleId ?? 'plugin', helpUri: url }]),
  )
  const results = messages.map((message) => {
    const { line, column, endLine, endColumn } = placeOf(message)
    const artifactLocation = { uri: encodePath(pathInRepository(project, message)) }
    return {
      ruleId: message.ruleId ?? 'plugin',
      level: severityOf(message).replace('info', 'note'),
      // In SARIF, braces mark arguments and brackets mark links.
      message: { text: message.reason.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') },
      locations: [
        {
          physicalLocation: {
            artifactLocation,
            region: { startLine: line ?? 1, startColumn: column, endLine, endColumn },
          },
        },
      ],
    }
  })
  const driver = {
    name: 'tfwc',
    version: ownPackage().manifest.version,
    rules: [...rules.values()],
  }
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  })
}

export const reporters = { json, github, sarif }
