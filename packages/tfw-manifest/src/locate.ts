// From the path in a link to the file or folder that it means.
import type { Project } from 'tfw-project'
import {
  decodePath,
  folderOf,
  foldersAbove,
  groupBy,
  joinPath,
  leavesRoot,
  looseKey,
  memoFor,
  nameOf,
  ownerOf,
  repositoryOf,
} from 'tfw-project/internal'

export type Location =
  | {
      readonly kind: 'file' | 'folder'
      readonly project: Project
      readonly path: string
      readonly isMended?: boolean
    }
  /** In the repository, but never read: in a folder such as `.github`, or above the root. */
  | { readonly kind: 'unlisted'; readonly project: Project; readonly path: string }
  | { readonly kind: 'private' | 'outside' | 'missing' }

const indexOf = memoFor(({ listing }: Project) => ({
  folders: new Set(listing.folders),
  closed: new Set([...listing.dotfiles, ...listing.hidden]),
  dotFolders: new Set(listing.dotFolders),
  byName: groupBy([...listing.files, ...listing.folders], (path) => looseKey(nameOf(path))),
}))

/** `written` is the link's path, still percent-encoded. */
export function locate(project: Project, source: string, written: string): Location {
  const path = decodePath(written).replaceAll('\\', '/')
  if (/^(?:file:|[a-z]:\/)/i.test(path)) return byTail(project, path)
  const folder = path.startsWith('/') ? '' : folderOf(source)
  const location = exactly(project, joinPath(folder, path))
  const isAbove = location.kind === 'unlisted' && leavesRoot(location.path)
  if (location.kind !== 'missing' && location.kind !== 'outside' && !isAbove) return location
  // The `%` may be part of the name.
  const literal = exactly(project, joinPath(folder, written.normalize()))
  return literal.kind === 'file' ? literal : (mend(project, folder, path) ?? location)
}

function exactly(from: Project, wanted: string): Location {
  const { project, path } = ownerOf(from, wanted)
  if (leavesRoot(path)) {
    // A docs folder links to the code around it, which only the repository's host can show.
    const inRepository = joinPath(repositoryOf(project)?.folder || '..', path)
    return /(?:^|\/)\./.test(inRepository)
      ? { kind: 'outside' }
      : { kind: 'unlisted', project, path }
  }
  if (project.has(path)) return { kind: 'file', project, path }
  const { folders, closed, dotFolders } = indexOf(project)
  if (folders.has(path)) return { kind: 'folder', project, path }
  const way = [path, ...foldersAbove(path)]
  if (way.some((each) => closed.has(each))) return { kind: 'private' }
  if (!way.some((each) => dotFolders.has(each))) return { kind: 'missing' }
  return nameOf(path).startsWith('.') ? { kind: 'private' } : { kind: 'unlisted', project, path }
}

/** A path from someone's machine: its longest tail that is a file of the project. */
function byTail(project: Project, path: string): Location {
  const parts = path.split('/').slice(-100)
  for (const start of parts.keys()) {
    const found = project.find(parts.slice(start).join('/'))
    if (found && project.has(found)) return { kind: 'file', project, path: found }
  }
  return { kind: 'missing' }
}

/** Wrong in case, short of its `.md`, or one folder level off, where exactly one file fits. */
function mend(project: Project, folder: string, path: string): Location | undefined {
  const { byName } = indexOf(project)
  const wanted = joinPath(folder, path)
  const named = [
    ...(byName.get(looseKey(nameOf(wanted))) ?? []),
    ...(byName.get(looseKey(`${nameOf(wanted)}.md`)) ?? []),
  ]
  const fitting = (...guesses: string[]) =>
    named.filter((each) => guesses.some((guess) => looseKey(guess) === looseKey(each)))
  let fits = fitting(wanted, `${wanted}.md`)
  if (fits.length === 0) {
    const rest = joinPath(path).replace(/^(?:\.\.\/)+/, '')
    const base = wanted.slice(0, -rest.length)
    const subfolder = (each: string) => each.slice(base.length).split('/')[0] ?? ''
    const deeper = named.filter((each) => each === `${base}${subfolder(each)}/${rest}`)
    const near = fitting(
      joinPath(folder, '..', path),
      joinPath(folder, path.replace(/^\.\.\//, '')),
    )
    fits = [...new Set([...near, ...deeper])]
  }
  const [only] = fits
  if (only === undefined || fits.length > 1) return undefined
  return { kind: project.has(only) ? 'file' : 'folder', project, path: only, isMended: true }
}

/** Files with the same name elsewhere, to suggest. */
export function namesakes(project: Project, written: string): readonly string[] {
  const all = indexOf(project).byName.get(looseKey(nameOf(decodePath(written)))) ?? []
  return all.filter((path) => project.isPage(path))
}
