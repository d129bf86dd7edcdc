// A commit as a storage, so that the code which reads today's project reads an earlier one too.
import { limits } from '../files/limits.ts'
import { ignoreRuleOf } from '../files/listing.ts'
import { folderOf, foldersAbove, joinPath, leavesRoot, nameOf } from '../files/paths.ts'
import { diskStorage, type Entry, type Storage } from '../files/storage.ts'
import { tfwPath } from '../names/conventions.ts'
import type { Project } from '../project/project.ts'
import { listTree, NoHistory, readBlobs, type TreeEntry } from './git.ts'

/** Starting git costs as much as reading hundreds of blobs, so these are read all at once. */
const isLikelyRead = /\.(?:md|markdown|ya?ml|gitignore|pages)$|(?:^|\/)VERSION$/i

/** What the commit cannot tell of is read from the disk, and so taken as unchanged. */
type Node = Pick<TreeEntry, 'kind'> & Partial<TreeEntry> & { readonly isOnDisk?: true }

/** The configs that git ignores. They ruled then as they do now, though no commit has them. */
function ignoredConfigs({ group }: Project): string[] {
  return group.members.flatMap(({ folder, project: { listing, config } }) =>
    [...listing.configs, config.path ?? tfwPath.config, tfwPath.version]
      .filter((path) => ignoreRuleOf(listing, path))
      .map((path) => joinPath(folder, path)),
  )
}

/** The files of `commit`, by their paths from the root of `project`. */
export function commitStorage(project: Project, commit: string): Storage {
  const { root } = project
  const disk = diskStorage(root)
  const folders = new Map<string, Map<string, Node>>([['', new Map()]])
  const blobs = new Map<string, Buffer>()
  const unread = new Set<string>()

  function add(path: string, node: Node, top: string): void {
    const { id, size, kind } = node
    if (id && kind === 'file' && isLikelyRead.test(path)) {
      if (size === undefined)
        throw new NoHistory(
          `This clone lacks the earlier \`${path}\` (clone it again, with no \`--filter\`)`,
        )
      if (size <= limits.fileBytes) unread.add(id)
    }
    for (let [at, own] = [path, node]; at !== top; [at, own] = [folderOf(at), { kind: 'folder' }]) {
      const entries = folders.get(folderOf(at)) ?? new Map<string, Node>()
      if (entries.has(nameOf(at))) return
      folders.set(folderOf(at), entries.set(nameOf(at), own))
    }
  }

  const isAbove = (folder: string): boolean => nameOf(folder) === '..'
  const outside = new Set<string>()

  /** A folder above the root is listed alone, as the repository may be far larger than the project. */
  function load(folder: string): void {
    const entries = listTree(root, commit, folder, !isAbove(folder))
    folders.set(folder, new Map())
    if (!entries) outside.add(folder)
    for (const entry of entries ?? [])
      if (
        leavesRoot(entry.path) === leavesRoot(folder) &&
        foldersAbove(entry.path).includes(folder)
      )
        add(entry.path, entry, folder)
  }

  function entriesOf(folder: string): Map<string, Node> | undefined {
    if (!folders.has(folder) && (isAbove(folder) || nodeAt(folder)?.kind === 'folder')) load(folder)
    return folders.get(folder)
  }

  function nodeAt(path: string): Node | undefined {
    if (path === '') return { kind: 'folder' }
    if (isAbove(path))
      return entriesOf(path) && { kind: outside.has(path) ? 'submodule' : 'folder' }
    const parent = nodeAt(folderOf(path))
    return parent?.kind === 'folder'
      ? entriesOf(folderOf(path))?.get(nameOf(path))
      : parent?.kind === 'submodule'
        ? parent
        : undefined
  }

  /** Another repository's files have no past here. */
  function isOnDisk(path: string): boolean {
    const node = nodeAt(path)
    return node?.kind === 'submodule' || node?.isOnDisk === true
  }

  function blobOf(id = ''): Buffer {
    if (!blobs.has(id)) {
      for (const [each, bytes] of readBlobs(root, [...unread.add(id)])) blobs.set(each, bytes)
      unread.clear()
    }
    const bytes = blobs.get(id)
    if (!bytes) throw new Error('git cannot read it')
    return bytes
  }

  function realPath(path: string, depth = 0): string {
    const node = nodeAt(path)
    if (node?.kind !== 'link' || depth > 8) return path
    return realPath(joinPath(folderOf(path), String(blobOf(node.id)).normalize()), depth + 1)
  }

  load('')
  for (const path of ignoredConfigs(project))
    if (!leavesRoot(path) && disk.stat(path)) add(path, { kind: 'file', isOnDisk: true }, '')

  return {
    list: (folder) =>
      isOnDisk(folder)
        ? disk.list(folder)
        : Array.from(
            entriesOf(folder) ?? [],
            ([name, { kind }]): Entry => ({ name, kind: kind === 'submodule' ? 'folder' : kind }),
          ),
    read: (path) => (isOnDisk(path) ? disk.read(path) : blobOf(nodeAt(realPath(path))?.id)),
    stat(path) {
      if (isOnDisk(path)) return disk.stat(path)
      const node = nodeAt(realPath(path))
      return node && { size: node.size ?? 0, stamp: node.id }
    },
    realPath: (path) => (isOnDisk(path) ? disk.realPath(path) : realPath(path)),
    checkout: (folder) => disk.checkout?.(folder),
  }
}
