// When diagnostics are worked out: the edited page at once, and the rest when typing pauses.
import type { Compiler } from 'tfw-compiler'
import { sourcesOf } from 'tfw-compiler/authoring'
import type { Diagnostic } from 'vscode-languageserver'
import { type Message, messagesOf, settingsMessagesOf, toDiagnostic } from './diagnostics.ts'
import type { Workspace } from './workspace.ts'

export interface Reporter {
  /** Something has changed: this document, or with none the disk. */
  update(uri?: string): void
}

const pause = 300

export function createReporter(
  workspace: Workspace,
  send: (uri: string, diagnostics: Diagnostic[]) => void,
  onError: (error: unknown) => void,
): Reporter {
  const shown = new Set<string>()
  const edited = new Set<string>()
  const compiled = new WeakSet<Compiler>()
  let ofSettings = new Map<string, Message[]>()
  let background: Iterator<unknown> | undefined
  let timer: NodeJS.Timeout | undefined

  function report(uri: string): void {
    const document = workspace.documents.get(uri)
    const messages = [...(document ? messagesOf(document) : []), ...(ofSettings.get(uri) ?? [])]
    if (document || shown.has(uri) || messages.length > 0) send(uri, messages.map(toDiagnostic))
    if (messages.length > 0) shown.add(uri)
    else shown.delete(uri)
  }

  /** In small steps, so that a request never waits for more than one page. */
  function* catchUp(): Generator<unknown> {
    for (const uri of workspace.documents.keys()) yield report(uri)
    for (const compiler of workspace.compilers()) {
      // References and renaming need every page, and the menu every title.
      for (const source of compiled.has(compiler) ? [] : sourcesOf(compiler))
        yield compiler.page(source)
      compiled.add(compiler)
    }
    const earlier = [...ofSettings.keys()]
    ofSettings = new Map()
    for (const compiler of workspace.compilers()) {
      for (const message of settingsMessagesOf(compiler)) {
        const uri = workspace.uriOf(compiler, message.file ?? '')
        ofSettings.set(uri, [...(ofSettings.get(uri) ?? []), message])
      }
    }
    for (const uri of new Set([...earlier, ...ofSettings.keys()])) yield report(uri)
  }

  function step(): void {
    try {
      const isUrgent = edited.size > 0
      const uris = [...edited]
      edited.clear()
      uris.forEach(report)
      background ??= catchUp()
      if (isUrgent || !background.next().done) timer = setTimeout(step, isUrgent ? pause : 0)
    } catch (error) {
      onError(error)
    }
  }

  return {
    update(uri) {
      if (uri) edited.add(uri)
      background = undefined
      clearTimeout(timer)
      timer = setTimeout(step, 0)
    },
  }
}
