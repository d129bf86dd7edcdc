// From the path in a link to the file or folder that it means.
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import {
  below,
  decodePath,
  folderOf,
  foldersAbove,
  joinPath,
  leavesRoot,
  looseKey,
  nameOf,
} from 'tfw-project/paths'
import { ownerOf, repositoryOf } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'

import { sourceByAddress } from './by-address.ts'

export type Location =
  | {
      readonly kind: 'file' | 'folder'
      readonly project: Project
      readonly path: string
      readonly isCorrected?: boolean
    }
  /** In the repository, but never read: in a folder such as `.github`, or above the root. */
  | { readonly kind: 'unlisted'; readonly project: Project; readonly path: string }
  | { readonly kind: Absence }

/** `theme` is a file that only another tool's theme would bring. */
export type Absence = 'private' | 'outside' | 'missing' | 'theme'

const indexOf = memoize(
  ({ listing }: Project) => ({
    folders: new Set(listing.folders),
    closed: new Set([...listing.dotfiles, ...listing.hidden]),
    dotFolders: new Set(listing.dotFolders),
    byName: groupBy([...listing.files, ...listing.folders], (path) => looseKey(nameOf(path))),
  }),
  { as: { name: 'paths', isTable: true } },
)

export interface Origin {
  /** The link stands in raw HTML. */
  readonly isHtml?: boolean | undefined
  /** It came from one of these files, by a snippet. */
  readonly included?: readonly string[] | undefined
}

/** `written` is the link's path, still percent-encoded. */
export function locate(
  project: Project,
  source: string,
  written: string,
  { isHtml = false, included = [] }: Origin = {},
): Location {
  const path = decodePath(written).replaceAll('\\', '/')
  if (/^(?:file:|[a-z]:\/)/i.test(path)) return byTail(project, path)
  const folder = path.startsWith('/') ? '' : folderOf(source)
  const location = exactly(project, joinPath(folder, path))
  const lies = location.kind === 'file' || location.kind === 'missing' ? location.kind : 'other'
  const found = project.layout.links.follow({ source, path, isHtml, lies }, (address) =>
    sourceByAddress(project, source, address),
  )
  if (found) return found.kind === 'file' ? { ...found, project } : found
  for (const other of location.kind === 'file' ? [] : included) {
    const sibling = exactly(project, joinPath(folderOf(other), path))
    if (sibling.kind === 'file' || sibling.kind === 'folder') return sibling
  }
  const isAbove = location.kind === 'unlisted' && leavesRoot(location.path)
  if (location.kind !== 'missing' && location.kind !== 'outside' && !isAbove) return location
  // The `%` may be part of the name.
  const literal = exactly(project, joinPath(folder, written.normalize()))
  return literal.kind === 'file' ? literal : (fix(project, folder, path) ?? location)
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
  if (project.layout.links.isKeptOut(path)) return { kind: 'private' }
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

const spellingsOf = memoize(
  ({ listing }: Project) => {
    const paths = [...listing.files, ...listing.folders]
    // Each path with one of its folders left out, and a NUL in that folder's place.
    const gaps = paths.flatMap((path) =>
      foldersAbove(path)
        .slice(0, -1)
        .map((folder) => ({
          path,
          key: `${folder.slice(0, -nameOf(folder).length)}\0${below(folder, path)}`,
        })),
    )
    return { byLooseKey: groupBy(paths, looseKey), byGap: groupBy(gaps, ({ key }) => key) }
  },
  { as: { name: 'spellings', isTable: true } },
)

/** Wrong in case, short of its `.md`, or one folder level off, where exactly one file fits. */
function fix(project: Project, folder: string, path: string): Location | undefined {
  const { byLooseKey, byGap } = spellingsOf(project)
  const wanted = joinPath(folder, path)
  const fitting = (...guesses: string[]) =>
    guesses.flatMap((guess) => byLooseKey.get(looseKey(guess)) ?? [])
  let fits = fitting(wanted, `${wanted}.md`)
  if (fits.length === 0) {
    const rest = joinPath(path).replace(/^(?:\.\.\/)+/, '')
    const deeper = byGap.get(`${wanted.slice(0, -rest.length)}\0${rest}`)?.slice(0, 2) ?? []
    const near = fitting(
      joinPath(folder, '..', path),
      joinPath(folder, path.replace(/^\.\.\//, '')),
    )
    fits = [...new Set([...near, ...deeper.map((each) => each.path)])]
  }
  const [only] = fits
  if (only === undefined || fits.length > 1) return undefined
  return { kind: project.has(only) ? 'file' : 'folder', project, path: only, isCorrected: true }
}

/** Files with the same name elsewhere, to suggest. */
export function namesakes(project: Project, written: string): readonly string[] {
  const found: string[] = []
  for (const path of indexOf(project).byName.get(looseKey(nameOf(decodePath(written)))) ?? []) {
    // A second one is enough to show that there is nothing to suggest.
    if (project.isPage(path) && found.push(path) === 2) break
  }
  return found
}
