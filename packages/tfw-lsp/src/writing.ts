// Completion, quick fixes and renaming.
import { completionsAt, fixesFor, planRename, renamableAt } from 'tfw-compiler/authoring'
import {
  type CodeAction,
  CodeActionKind,
  CompletionItemKind,
  type CompletionList,
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { messagesOf, toDiagnostic } from './diagnostics.ts'
import { citationAt, overlaps, targetAt, toRange, toTextEdit } from './positions.ts'
import type { Context } from './reading.ts'

const kinds = {
  task: CompletionItemKind.Module,
  page: CompletionItemKind.File,
  section: CompletionItemKind.Field,
  id: CompletionItemKind.Reference,
  new: CompletionItemKind.Value,
}

/** Each fix is tried on the page, so a large selection gets those of its first few findings. */
const mostFixed = 5

export function completion({ compiler, page }: Context, at: Position): CompletionList {
  const all = completionsAt(compiler, page, at.line + 1, at.character + 1)
  const items = all.map(({ kind, edit, typed, text, source }, index) => ({
    label: edit.text,
    kind: kinds[kind],
    labelDetails: { description: kind === 'new' ? 'the next free id' : text.slice(0, 80) },
    detail: source,
    documentation: text,
    filterText: typed,
    sortText: String(index).padStart(3, '0'),
    textEdit: toTextEdit(edit),
  }))
  // The list is cut, and a longer word may bring others.
  return { isIncomplete: true, items }
}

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

const refusal = (reason: string) => new ResponseError(LSPErrorCodes.RequestFailed, reason)

export function prepareRename({ compiler, page }: Context, position: Position) {
  const target = targetAt(page, position)
  const found = target && renamableAt(compiler, target)
  const citation = citationAt(page, position)
  // Elsewhere, another server may have something to rename, such as a heading.
  if (!found || (found.kind === 'refused' && !citation)) return undefined
  if (found.kind === 'refused') throw refusal(found.reason)
  const range = toRange(citation ?? found.span)
  const isOnIt = overlaps(range, { start: position, end: position })
  return isOnIt ? { range, placeholder: found.id } : undefined
}

export function rename(
  { workspace, compiler, page }: Context,
  position: Position,
  name: string,
  tell: (note: string) => void,
): WorkspaceEdit | undefined {
  const target = targetAt(page, position)
  if (!target) return undefined
  // Edits of closed files are made against what is on the disk now.
  compiler.refresh()
  const plan = planRename(compiler, target, name.trim())
  if (plan.kind === 'refused') throw refusal(plan.reason)
  if (plan.notes.length > 0) tell(plan.notes.slice(0, 5).join(' '))
  const changes = plan.files.map(({ page: { source }, edits }) => [
    workspace.uriOf(compiler, source ?? ''),
    edits.map(toTextEdit),
  ])
  return { changes: Object.fromEntries(changes) }
}
