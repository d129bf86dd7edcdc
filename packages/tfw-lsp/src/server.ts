import type { CompileOptions } from 'tfw-compiler'
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  MessageType,
  type RenameParams,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { createConnection } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { completion } from './completing.ts'
import { quickFixes } from './fixing.ts'
import { type Context, definition, hover, links, references, symbols } from './reading.ts'
import { prepareRename, rename } from './renaming.ts'
import { createReporter } from './reporter.ts'
import { createWorkspace, type TextBuffer } from './workspace.ts'

export interface ServerOptions extends Pick<CompileOptions, 'all' | 'history' | 'parser'> {
  /** @internal */
  readonly cache?: CompileOptions['cache']
  /** Default: one on the process's stdin and stdout. */
  readonly connection?: Connection | undefined
  /** The one that it reports to clients. */
  readonly version?: string | undefined
}

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentLinkProvider: {},
  workspaceSymbolProvider: true,
  completionProvider: { triggerCharacters: ['§', '-'] },
  codeActionProvider: { codeActionKinds: ['quickfix'] },
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

/** How often the disk is looked at where the editor doesn't watch it, and how long a burst of changes is awaited. */
const milliseconds = { poll: 1500, burst: 50 }

/** An editor cuts a long message. */
const mostNotes = 3

/** Serve the projects of an editor's folders and documents, until the editor says to exit. */
export function startLanguageServer(options: ServerOptions = {}): void {
  const { all, history, parser, version = '0' } = options
  const connection = options.connection ?? createConnection(process.stdin, process.stdout)
  const workspace = createWorkspace({ all, history, parser })
  const documents = new TextDocuments(TextDocument)
  const log = (error: unknown): void => connection.console.error(`tfwc: ${error}`)
  const reporter = createReporter(
    workspace,
    (uri, diagnostics) => connection.sendDiagnostics({ uri, diagnostics }).catch(() => undefined),
    log,
  )

  // In turn, so that a request sees every change that came before it.
  let queue: Promise<unknown> = Promise.resolve()
  function inTurn<T>(work: () => T | Promise<T>): Promise<T | null> {
    const result = queue.then(work).catch((error: unknown) => {
      if (error instanceof ResponseError) throw error
      log(error)
      return null
    })
    queue = result.catch(() => undefined)
    return result
  }

  function onPage<Params extends { textDocument: TextDocumentIdentifier }, T>(
    answer: (context: Context, params: Params) => T | undefined,
  ): (params: Params) => Promise<T | null> {
    return (params) =>
      inTurn(() => {
        const { compiler, source = '' } = workspace.documents.get(params.textDocument.uri) ?? {}
        const page = compiler?.page(source)
        return (compiler && page && answer({ workspace, compiler, page }, params)) ?? null
      })
  }

  const refresh = () => inTurn(async () => (await workspace.refresh()) && reporter.update())
  const setText = (uri: string, buffer: TextBuffer | undefined) =>
    inTurn(() => workspace.setText(uri, buffer).then(() => reporter.update(uri)))
  const urisOf = (folders: readonly { uri: string }[]): string[] => folders.map(({ uri }) => uri)

  let client: ClientCapabilities = {}
  connection.onInitialize(({ capabilities: theirs, workspaceFolders, rootUri }) => {
    client = theirs
    const folders = workspaceFolders ? urisOf(workspaceFolders) : rootUri ? [rootUri] : []
    inTurn(() => workspace.setFolders(folders, []))
    return { capabilities, serverInfo: { name: 'tfwc', version } }
  })
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        inTurn(() =>
          workspace.setFolders(urisOf(added), urisOf(removed)).then(() => reporter.update()),
        ),
      )
    const poll = (): unknown => setInterval(refresh, milliseconds.poll).unref()
    const watchers = [{ globPattern: '**/*' }]
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(poll)
    else poll()
  })
  let burst: NodeJS.Timeout | undefined
  connection.onDidChangeWatchedFiles(() => {
    clearTimeout(burst)
    burst = setTimeout(refresh, milliseconds.burst)
  })

  documents.onDidChangeContent(({ document }) =>
    setText(document.uri, { text: document.getText(), version: document.version }),
  )
  documents.onDidClose(({ document }) => setText(document.uri, undefined))
  documents.onDidSave(refresh)

  function tell(notes: readonly string[]): void {
    if (notes.length === 0) return
    for (const note of notes) connection.console.info(note)
    const rest = notes.length > mostNotes ? [`All ${notes.length} notes are in tfwc's log.`] : []
    const message = [...notes.slice(0, mostNotes), ...rest].join(' ')
    connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    })
  }
  connection.onHover(onPage((context, { position }) => hover(context, position)))
  connection.onDefinition(onPage((context, { position }) => definition(context, position)))
  connection.onReferences(
    onPage((context, { position, context: asked }) =>
      references(context, position, asked.includeDeclaration),
    ),
  )
  connection.onDocumentLinks(onPage(links))
  connection.onWorkspaceSymbol(({ query }) => inTurn(() => symbols(workspace, query)))
  connection.onCompletion(onPage(completion))
  connection.onCodeAction(onPage((context, { range }) => quickFixes(context, range)))
  connection.onPrepareRename(onPage((context, { position }) => prepareRename(context, position)))
  const renamed = onPage(
    (context, { position, newName }: RenameParams): WorkspaceEdit | undefined => {
      const { edits, notes = [] } = rename(context, position, newName) ?? {}
      if (!edits) return undefined
      tell(notes)
      // With versions, the editor drops edits that typing has overtaken.
      if (client.workspace?.workspaceEdit?.documentChanges) return { documentChanges: edits }
      return {
        changes: Object.fromEntries(
          edits.map((each) => [each.textDocument.uri, each.edits as TextEdit[]]),
        ),
      }
    },
  )
  connection.onRenameRequest((params) => {
    // Edits of closed files are made against what is on the disk now.
    refresh()
    return renamed(params)
  })
  documents.listen(connection)
  connection.listen()
}
