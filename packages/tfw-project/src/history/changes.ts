// What differs from a commit. `git status` and `git diff` would run the filters that a repository's
// config names, so git only lists the commit's blobs, and the files are hashed here.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isMarkdown } from '../files/paths.ts'
import type { Project } from '../project/project.ts'
import { readTree } from './git.ts'

/** Files that say how others are published. */
export const isConfig = (path: string): boolean =>
  /(?:^|\/)(?:(?:tfwc|mkdocs|project_config|\.nav|\.meta|\.pages)\.ya?ml|\.pages|\.gitignore|tfwc-baseline\.json)$/i.test(
    path,
  )

/** A project's plugins, and what they may import. */
export const isCode = (path: string): boolean =>
  /\.[cm]?[jt]s$|(?:^|\/)(?:package|[\w-]*lock)\.\w+$/.test(path)

/** The files that were added or deleted since `ref`, and the pages and configs that were edited. */
export function changedFiles(project: Project, ref: string | undefined): string[] {
  const { root, listing } = project
  const blobs = readTree(root, ref)
  const listed = new Set([...listing.files, ...listing.dotfiles])
  const gone = [...blobs.keys()].filter(
    (path) => !listed.has(path) && !existsSync(join(root, path)),
  )
  const changed = [...listed].filter((path) => {
    const blob = blobs.get(path)
    if (!blob) return !listing.links.has(path)
    const isRead = isMarkdown(path) || isConfig(path) || (project.settings.plugins && isCode(path))
    return isRead && !holds(project, path, blob)
  })
  return [...changed, ...gone].sort()
}

function holds(project: Project, path: string, blob: string): boolean {
  const matches = (bytes: Uint8Array): boolean =>
    createHash(blob.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex') === blob
  try {
    const bytes = Buffer.from(
      project.has(path) ? project.bytes(path) : readFileSync(join(project.root, path)),
    )
    // On Windows, git stores LF and checks out CRLF.
    return (
      matches(bytes) ||
      matches(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
    )
  } catch {
    return false
  }
}
