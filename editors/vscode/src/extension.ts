import type { ExtensionContext } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { keepEnter } from './enter.ts'
import { keepRefusals } from './rename.ts'

let client: LanguageClient | undefined

/** The server runs on the editor's own Node, so nothing else has to be installed. */
export async function activate(context: ExtensionContext): Promise<void> {
  const started: LanguageClient = new LanguageClient(
    'tfwc',
    { module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio },
    {
      documentSelector: [
        { scheme: 'file', language: 'markdown' },
        // A page may be open as another language, and a rename has to see its unsaved text.
        { scheme: 'file', pattern: '**/*.{[mM][dD],markdown}' },
      ],
      middleware: { ...keepEnter(context.subscriptions), ...keepRefusals(() => started) },
    },
  )
  client = started
  await client.start()
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
