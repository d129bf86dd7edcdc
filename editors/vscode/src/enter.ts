// VS Code gives Enter to any open list. For one that opened by itself, our keybindings in
// package.json take the key back. The settings that do the same would reach all Markdown.
import {
  CompletionTriggerKind,
  commands,
  type Disposable,
  type TextDocument,
  window,
  workspace,
} from 'vscode'
import type { Middleware } from 'vscode-languageclient/node'

const setKept = (isKept: boolean) =>
  commands.executeCommand('setContext', 'tfwc.keepsEnter', isKept)

/** The user may have lists open at every word, which reach us as if they were asked for. */
function suggestsWhileTyping(document: TextDocument): boolean {
  const setting = workspace
    .getConfiguration('editor', document)
    .get<boolean | string | { other?: boolean | string }>('quickSuggestions')
  const value = typeof setting === 'object' ? setting.other : setting
  return value !== false && value !== 'off'
}

export function keepEnter(subscriptions: Disposable[]): Middleware {
  /** The line where a list opened by itself. */
  let unasked: { document: TextDocument; line: number } | undefined
  /** The version of the text at which the user last turned to the list. */
  let chosenAt: number | undefined

  async function release(): Promise<void> {
    if (!unasked) return
    unasked = undefined
    await setKept(false)
  }
  function followCursor(): void {
    const editor = window.activeTextEditor
    if (editor?.document !== unasked?.document || editor?.selection.active.line !== unasked?.line)
      release()
  }
  subscriptions.push(
    window.onDidChangeActiveTextEditor(followCursor),
    window.onDidChangeTextEditorSelection(followCursor),
    commands.registerCommand('tfwc.choose', (command: string) => {
      chosenAt = window.activeTextEditor?.document.version
      return Promise.all([release(), commands.executeCommand(command)])
    }),
  )

  return {
    async provideCompletionItem(document, position, context, token, next) {
      const { Invoke, TriggerCharacter } = CompletionTriggerKind
      const { triggerKind } = context
      if (
        triggerKind === TriggerCharacter ||
        (triggerKind === Invoke && chosenAt !== document.version && suggestsWhileTyping(document))
      )
        unasked = { document, line: position.line }
      // With Enter safe, the server need not shut the list at `TD-1`, and it can narrow further.
      const narrows = unasked && triggerKind !== TriggerCharacter
      const asked = narrows ? { ...context, triggerKind: Invoke } : context
      const list = await next(document, position, asked, token)
      // Before the list is shown, so no key is too quick. Outside a project there is no list.
      if (list && unasked) await setKept(true)
      return list
    },
  }
}
