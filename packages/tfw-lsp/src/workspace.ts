// The projects behind the editor's folders and documents, with its unsaved text laid over them.
import { dirname, isAbsolute, relative, sep } from 'node:path'
import { type CompileOptions, type Compiler, createCompiler } from 'tfw-compiler'
import { findRoot, rootsOf } from 'tfw-compiler/authoring'
import { URI } from 'vscode-uri'
import { pathOnDisk } from './disk.ts'

/** A file of a project. */
export interface Located {
  readonly compiler: Compiler
  readonly source: string
}

/** An open document's text, saved or not. */
export interface TextBuffer {
  readonly text: string
  readonly version: number
}

export interface Workspace {
  /** Those of the folders, and of the open documents. */
  compilers(): Compiler[]
  /** The open documents that are in a project, by URI. */
  readonly documents: ReadonlyMap<string, Located>
  /** Of all open documents, by URI. */
  readonly buffers: ReadonlyMap<string, TextBuffer>
  uriOf(compiler: Compiler, source: string): string
  setFolders(added: readonly string[], removed: readonly string[]): Promise<void>
  /** With no buffer, the document is closed. */
  setText(uri: string, buffer: TextBuffer | undefined): Promise<void>
  /** Look at the disk again. Returns whether anything changed. */
  refresh(): Promise<boolean>
}

function pathOf(uri: string): string | undefined {
  const parsed = URI.parse(uri)
  return parsed.scheme === 'file' ? parsed.fsPath : undefined
}

const pathsOf = (uris: Iterable<string>): string[] => [...uris].flatMap((uri) => pathOf(uri) ?? [])

const isSame = (left: string, right: string): boolean => relative(left, right) === ''

export function createWorkspace(options: CompileOptions): Workspace {
  const folders = new Set<string>()
  const buffers = new Map<string, TextBuffer>()
  const documents = new Map<string, Located>()
  let compilers: Compiler[] = []

  /** Open the projects that are needed now, drop the others, and place each document in one. */
  async function arrange(): Promise<boolean> {
    const used: Compiler[] = []
    async function compilerFor(folder: string): Promise<Compiler | undefined> {
      const root = findRoot(folder)
      if (!root) return undefined
      // A project that another one lists is read as part of it, so citations between them work.
      const holding = used.find((each) => rootsOf(each).some((own) => isSame(own, root)))
      const compiler =
        holding ??
        compilers.find(({ project }) => isSame(project.root, root)) ??
        (await createCompiler(root, { ...options, plugins: false }))
      if (!holding) used.push(compiler)
      return compiler
    }
    // Outer projects first, or a listed one would be opened twice and its unsaved text be in one.
    const starts = [...pathsOf(folders), ...pathsOf(buffers.keys()).map(dirname)]
    for (const root of starts.flatMap((each) => findRoot(each) ?? []).sort())
      await compilerFor(root)

    let hasChanged = false
    for (const [uri, { text }] of buffers) {
      const path = pathOf(uri)
      const compiler = path && (await compilerFor(dirname(path)))
      const known = documents.get(uri)
      if (known?.compiler === (compiler || undefined)) continue
      hasChanged = true
      known?.compiler.edit(known.source, undefined)
      documents.delete(uri)
      const way = compiler && relative(compiler.project.root, path)
      if (!compiler || !way || isAbsolute(way)) continue
      const source = way.split(sep).join('/').normalize()
      documents.set(uri, { compiler, source })
      compiler.edit(source, text)
    }
    hasChanged ||= used.length !== compilers.length
    compilers = used
    return hasChanged
  }

  return {
    compilers: () => compilers,
    documents,
    buffers,
    uriOf(compiler, source) {
      // Editors spell one path in several ways, and know a document only by their own.
      for (const [uri, each] of documents)
        if (each.compiler === compiler && each.source === source) return uri
      return URI.file(pathOnDisk(compiler.project.root, source)).toString()
    },
    async setFolders(added, removed) {
      for (const uri of removed) folders.delete(uri)
      for (const uri of added) folders.add(uri)
      await arrange()
    },
    async setText(uri, buffer) {
      const known = documents.get(uri)
      known?.compiler.edit(known.source, buffer?.text)
      const wasOpen = buffers.has(uri)
      if (buffer) buffers.set(uri, buffer)
      else for (const each of [buffers, documents]) each.delete(uri)
      if (wasOpen !== buffers.has(uri)) await arrange()
    },
    async refresh() {
      const changes = compilers.map((compiler) => compiler.refresh())
      return (await arrange()) || changes.includes(true)
    },
  }
}
