import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { type Checkout, readCheckout } from './git.ts'
import { foldersAbove, joinPath, nameOf, relativePath } from './paths.ts'

export interface Entry {
  readonly name: string
  readonly kind: 'file' | 'folder' | 'link'
}

/** Where a project's bytes come from. Methods throw what the system throws. */
export interface Storage {
  list(folder: string): Entry[]
  read(path: string): Uint8Array
  /** `stamp` is missing while it can't be trusted to change with the content. */
  stat(path: string): { size: number; stamp?: string | undefined } | undefined
  /** The path from the root that a symbolic link leads to. */
  realPath(path: string): string
  /** The git checkout that holds a folder. */
  checkout?(folder: string): Checkout | undefined
}

/** FAT keeps times to two seconds, so a younger file may change again under the same stamp. */
const settleMilliseconds = 2500

export function diskStorage(root: string): Storage {
  // Project paths are composed (NFC); the disk may hold them decomposed.
  const spellings = new Map<string, string>()
  const locate = (path: string): string => spellings.get(path) ?? join(root, path)
  return {
    list(folder) {
      const parent = locate(folder)
      const entries = new Map<string, Entry>()
      const found = readdirSync(parent, { withFileTypes: true })
      for (const entry of found.sort((left, right) => (left.name < right.name ? -1 : 1))) {
        const isLink = entry.isSymbolicLink()
        if (!isLink && !entry.isFile() && !entry.isDirectory()) continue
        const name = entry.name.normalize()
        spellings.set(folder ? `${folder}/${name}` : name, parent + sep + entry.name)
        entries.set(name, { name, kind: isLink ? 'link' : entry.isFile() ? 'file' : 'folder' })
      }
      return [...entries.values()]
    },
    read: (path) => readFileSync(locate(path)),
    checkout: (folder) => readCheckout(locate(folder)),
    stat(path) {
      const stats = statSync(locate(path), { throwIfNoEntry: false })
      if (!stats) return undefined
      const { size, ctimeMs, mtimeMs, ino } = stats
      const isSettled = Date.now() - ctimeMs > settleMilliseconds
      return { size, stamp: isSettled ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined }
    },
    realPath(path) {
      const target = relative(realpathSync(root), realpathSync(locate(path)))
      return target.split(sep).join('/').normalize()
    },
  }
}

export type FileMap = Readonly<Record<string, string | Uint8Array>>

/** Reads `files` afresh at each call, so the caller may change them and refresh. */
export function memoryStorage(files: FileMap): Storage {
  let contents = new Map<string, string | Uint8Array>()
  let folders = new Map<string, Map<string, Entry>>()
  const index = (): void => {
    contents = new Map(Object.entries(files).map(([path, value]) => [path.normalize(), value]))
    folders = new Map([['', new Map()]])
    for (const path of contents.keys()) {
      let child = path
      for (const folder of foldersAbove(path)) {
        const entries = folders.get(folder) ?? new Map<string, Entry>()
        const name = nameOf(child)
        folders.set(folder, entries.set(name, { name, kind: child === path ? 'file' : 'folder' }))
        child = folder
      }
    }
  }
  return {
    list(folder) {
      // A first look and a refresh both start at the root.
      if (folder === '') index()
      return [...(folders.get(folder)?.values() ?? [])]
    },
    read: (path) => Buffer.from(contents.get(path) ?? ''),
    stat(path) {
      return contents.has(path) || folders.has(path) || path === ''
        ? { size: contents.get(path)?.length ?? 0 }
        : undefined
    },
    realPath: (path) => path,
  }
}

/** The part of a storage below `folder`. */
export function subStorage(storage: Storage, folder: string): Storage {
  if (folder === '') return storage
  const inner = (path: string): string => joinPath(folder, path)
  const { checkout } = storage
  return {
    list: (path) => storage.list(inner(path)),
    read: (path) => storage.read(inner(path)),
    stat: (path) => storage.stat(inner(path)),
    realPath: (path) => relativePath(folder, storage.realPath(inner(path))),
    ...(checkout && { checkout: (path) => checkout(inner(path)) }),
  }
}
