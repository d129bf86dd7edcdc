import { completionsAt } from 'tfw-compiler/authoring'
import {
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
} from 'vscode-languageserver'
import { lineAt, toTextEdit } from './positions.ts'
import type { Context } from './reading.ts'

const kinds = {
  task: CompletionItemKind.Module,
  page: CompletionItemKind.File,
  section: CompletionItemKind.Field,
  id: CompletionItemKind.Reference,
  new: CompletionItemKind.Value,
}

/** What a citation goes on from and a line doesn't end with: `§`, or `TD-` but not `re-`. */
const opening = /(?:§|\p{Lu}\d*-)$/u

export function completion({ compiler, page }: Context, params: CompletionParams): CompletionList {
  const { line, character } = params.position
  const head = lineAt(page, params.position).slice(0, character)
  const all = completionsAt(compiler, page, line + 1, character + 1)
  // Most editors give Enter to an open list, so typing must not leave one at a line's end.
  const isShut = {
    [CompletionTriggerKind.Invoked]: false,
    [CompletionTriggerKind.TriggerCharacter]: !opening.test(head),
    [CompletionTriggerKind.TriggerForIncompleteCompletions]:
      /[\d.]$/.test(head) || all.some(({ typed }) => head.endsWith(typed)),
  }[params.context?.triggerKind ?? CompletionTriggerKind.Invoked]
  if (isShut) return { isIncomplete: false, items: [] }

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
