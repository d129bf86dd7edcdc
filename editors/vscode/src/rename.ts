// When a provider refuses a rename, VS Code asks the next, and the built-in Markdown one would
// rewrite the heading or the link. So a refusal is shown by us, and answered as a success.
import {
  commands,
  type DocumentSelector,
  languages,
  Range,
  WorkspaceEdit,
  window,
  workspace,
} from 'vscode'
import {
  type LanguageClient,
  LSPErrorCodes,
  type Middleware,
  PrepareRenameRequest,
  ResponseError,
  ShowMessageNotification,
} from 'vscode-languageclient/node'

function showRefusal(reason: unknown): void {
  const text = reason instanceof Error ? reason.message : reason
  // With no button, a message is cut to one line.
  window.showWarningMessage(`Nothing was renamed. ${text}`, 'OK')
}

async function showNotes(notes: string, { outputChannel }: LanguageClient): Promise<void> {
  if (await window.showWarningMessage(notes, 'Show log')) outputChannel.show()
}

/** The server sees only pages, so its edits of another file, such as tfwc.yaml, fit the saved text. */
function unsavedIn(edit: WorkspaceEdit, { clientOptions }: LanguageClient) {
  const pages = (clientOptions.documentSelector ?? []) as DocumentSelector
  return workspace.textDocuments.find(
    (each) => each.isDirty && edit.has(each.uri) && !languages.match(pages, each),
  )
}

export function keepRefusals(client: () => LanguageClient): Middleware {
  let isOurs = false
  return {
    // Not through `next`, which throws alike for a refusal and for a place that is not ours.
    async prepareRename(document, position, token) {
      const { code2ProtocolConverter: sent, protocol2CodeConverter: received } = client()
      const params = sent.asTextDocumentPositionParams(document, position)
      isOurs = false
      try {
        const found = await client().sendRequest(PrepareRenameRequest.type, params, token)
        if (!found || !('placeholder' in found)) return undefined
        isOurs = true
        return { range: received.asRange(found.range), placeholder: found.placeholder }
      } catch (error) {
        if (token.isCancellationRequested || !isRefusal(error)) return undefined
        isOurs = true
        showRefusal(error)
        // As Escape would, so that no box asks for a name.
        await commands.executeCommand('editor.cancelOperation')
        return new Range(position, position)
      }
    },
    async provideRenameEdits(document, position, name, token, next) {
      if (!isOurs) return undefined
      // The notes come before the edits, and are untrue if those are then dropped.
      let notes: string | undefined
      const listener = client().onNotification(ShowMessageNotification.type, ({ message }) => {
        notes = message
      })
      try {
        const edit = await next(document, position, name, token)
        const unseen = edit && unsavedIn(edit, client())
        if (unseen)
          throw new Error(
            `Save ${workspace.asRelativePath(unseen.uri)} first, as the rename changes it too.`,
          )
        if (edit && notes) showNotes(notes, client())
        if (edit) return edit
        if (!token.isCancellationRequested) showRefusal("See tfwc's log, and try again.")
      } catch (error) {
        showRefusal(error)
      } finally {
        listener.dispose()
      }
      return new WorkspaceEdit()
    },
  }
}

const isRefusal = (error: unknown): boolean =>
  error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed
