import type { ExtensionContext } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'

let client: LanguageClient | undefined

/** The server runs on the editor's own Node, so nothing else has to be installed. */
export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    'tfwc',
    { module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio },
    { documentSelector: [{ scheme: 'file', language: 'markdown' }] },
  )
  await client.start()
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
