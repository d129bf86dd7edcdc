// Which folders we may write to, and which files there are ours.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Project } from 'tfw-project'
import { isRecord } from 'tfw-project/data'
import { outputRecord } from 'tfw-project/files'
import { below, isMarkdown } from 'tfw-project/paths'
import { tfwPath } from 'tfw-project/tfw'

/** A refusal, in words for the user. */
export class Refusal extends Error {}

/** What a folder may hold and still count as empty: a fresh `gh-pages` checkout, say. */
const harmless =
  /^(?:\.git|\.gitkeep|\.gitignore|\.nojekyll|\.DS_Store|Thumbs\.db|desktop\.ini|CNAME|\.tfwc-.*)$/

/** Through symbolic links, also where the folder is yet to be made. */
export function realPath(path: string): string {
  const absolute = resolve(path)
  if (existsSync(absolute)) return realpathSync.native(absolute)
  return dirname(absolute) === absolute
    ? absolute
    : join(realPath(dirname(absolute)), basename(absolute))
}

export function checkPlace(out: string, first: Project): void {
  for (const { project } of first.group.members) {
    const root = realPath(project.root)
    const up = relative(out, root)
    if (up.split(sep)[0] !== '..' && !isAbsolute(up))
      throw new Refusal(
        'it is the project itself or holds it. Name a folder of its own, such as `site`',
      )
    const path = relative(root, out).split(sep).join('/').normalize()
    const reserved = ['.git', tfwPath.framework, ...project.layout.files.reserved()].filter(Boolean)
    const isReserved = reserved.some(
      (folder) => below(folder.toLowerCase(), `${path.toLowerCase()}/`) !== undefined,
    )
    if (
      isReserved ||
      project.listing.files.some((file) => isMarkdown(file) && below(path, file) !== undefined)
    ) {
      throw new Refusal('it is a folder of sources. Name a folder of its own, such as `site`')
    }
  }
}

/** The files that the last build wrote. */
export function readRecord(out: string): Set<string> {
  if (!existsSync(out)) return new Set()
  if (!statSync(out).isDirectory()) throw new Refusal('it is a file. Name a folder')
  if (!existsSync(join(out, outputRecord))) {
    const foreign = readdirSync(out)
      .sort()
      .find((name) => !harmless.test(name))
    if (foreign)
      throw new Refusal(
        `it holds files that tfwc did not write, such as \`${foreign}\`. Name an empty or new folder`,
      )
    return new Set()
  }
  let record: unknown
  try {
    record = JSON.parse(readFileSync(join(out, outputRecord), 'utf8'))
  } catch {
    // Refused below.
  }
  if (isRecord(record) && record.version === 1 && Array.isArray(record.files))
    return new Set([...record.files.map((path) => String(path).normalize()), outputRecord])
  throw new Refusal(
    `its \`${outputRecord}\` is damaged or from a newer tfwc. Upgrade, or empty the folder`,
  )
}

export function writeRecord(paths: Iterable<string>): string {
  return `${JSON.stringify({ version: 1, files: [...paths].sort() }, undefined, 1)}\n`
}

export interface ForeignFile {
  readonly path: string
  readonly kind: 'file' | 'link' | 'folder'
}

/** All in `out` that we didn't write. A folder counts only where it is empty. */
export function foreignFilesIn(out: string, ours: ReadonlySet<string>, folder = ''): ForeignFile[] {
  const entries = existsSync(join(out, folder))
    ? readdirSync(join(out, folder), { withFileTypes: true })
    : []
  if (folder && entries.length === 0) return [{ path: folder, kind: 'folder' }]
  return entries.flatMap((entry): ForeignFile[] => {
    const path = folder ? `${folder}/${entry.name}` : entry.name
    if (!folder && /^\.tfwc-(?:new|lock)/.test(entry.name)) return []
    if (entry.isDirectory()) return foreignFilesIn(out, ours, path)
    return ours.has(path.normalize()) && entry.isFile()
      ? []
      : [{ path, kind: entry.isSymbolicLink() ? 'link' : 'file' }]
  })
}
