import type { Compiler, Page } from 'tfw-compiler'
import { advise, projectMessages, publicationOf, unaccepted } from 'tfw-compiler/authoring'
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver'
import { toRange } from './positions.ts'
import type { Located } from './workspace.ts'

export type Message = Page['messages'][number]

/** Past these, an editor only slows down. */
const mostPerFile = 1000

export function toDiagnostic({ place, fatal, reason, ruleId }: Message): Diagnostic {
  const start = (place && 'start' in place ? place.start : place) ?? { line: 1, column: 1 }
  // A message with no end covers the rest of its line.
  const end = place && 'end' in place ? place.end : { line: start.line + 1, column: 1 }
  return {
    range: toRange({ ...start, endLine: end.line, endColumn: end.column }),
    severity: fatal
      ? DiagnosticSeverity.Error
      : fatal === false
        ? DiagnosticSeverity.Warning
        : DiagnosticSeverity.Hint,
    source: 'tfwc',
    ...(ruleId && { code: ruleId }),
    message: reason,
  }
}

/** Markdown that the site leaves out may be anyone's, and gets none. */
export function messagesOf({ compiler, source }: Located): Message[] {
  const page = compiler.page(source)
  if (!page || publicationOf(compiler, source) === 'unpublished') return []
  const own = unaccepted(compiler, page.messages).filter(({ file }) => file === source)
  return advise(compiler, own.slice(0, mostPerFile))
}

/** Those of the settings, the menu files and the baseline. */
export function settingsMessagesOf(compiler: Compiler): Message[] {
  return unaccepted(compiler, projectMessages(compiler))
    .filter(({ fatal, ruleId }) => fatal !== undefined && ruleId !== 'no-project')
    .slice(0, mostPerFile)
}
