// As much of an editor as it takes to talk to the language server.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

export const uriOf = (path) => pathToFileURL(path).href

/** `args` are Node's. The latest diagnostics are in `diagnostics`, by URI. */
export async function startEditor(args, folders, capabilities = {}) {
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  )
  const diagnostics = new Map()
  const waiting = new Map()
  const said = []
  let version = 0
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    diagnostics.set(params.uri, params.diagnostics)
    waiting.get(params.uri)?.(params.diagnostics)
  })
  for (const method of ['window/logMessage', 'window/showMessage'])
    connection.onNotification(method, ({ message }) => said.push(message))
  connection.onRequest('client/registerCapability', () => null)
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: null,
    capabilities,
    workspaceFolders: folders.map((folder) => ({ uri: uriOf(folder), name: folder })),
  })
  const tell = (method, params) => connection.sendNotification(method, params)
  const next = (uri) => new Promise((resolve) => waiting.set(uri, resolve))
  await tell('initialized', {})
  return {
    diagnostics,
    said,
    tell,
    next,
    ask: (method, params) => connection.sendRequest(method, params),
    open: (uri, text) =>
      tell('textDocument/didOpen', {
        textDocument: { uri, languageId: 'markdown', version, text },
      }),
    /** With no range, `text` is the whole document. */
    change: (uri, text, range) =>
      tell('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text, range }],
      }),
    close: (uri) => tell('textDocument/didClose', { textDocument: { uri } }),
    /** Resolves to the server's exit code. */
    async stop() {
      await connection.sendRequest('shutdown')
      const ended = once(child, 'exit')
      await tell('exit')
      return (await ended)[0]
    },
  }
}
