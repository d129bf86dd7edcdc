import { fixesFor } from 'tfw-compiler/authoring'
import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver'
import { messagesOf, toDiagnostic } from './diagnostics.ts'
import { overlaps, toTextEdit } from './positions.ts'
import type { Context } from './reading.ts'

/** Each fix is tried on the page, so a large selection gets those of its first few findings. */
const mostFixed = 5

export function quickFixes({ workspace, compiler, page }: Context, range: Range): CodeAction[] {
  const source = page.source ?? ''
  return messagesOf({ compiler, source })
    .filter((message) => message.expected && overlaps(toDiagnostic(message).range, range))
    .slice(0, mostFixed)
    .flatMap((message) =>
      fixesFor(compiler, page, message).map(({ title, edit }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toDiagnostic(message)],
        edit: { changes: { [workspace.uriOf(compiler, source)]: [toTextEdit(edit)] } },
      })),
    )
}
