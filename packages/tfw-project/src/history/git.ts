// The git program. Only plumbing is used, which runs no pager, filter, hook or signature check.
import { spawnSync } from 'node:child_process'
import { dirname } from 'node:path'
import { foldersAbove, relativePath } from '../files/paths.ts'

const settings = ['core.fsmonitor=false', 'protocol.allow=never', 'core.hooksPath=']

/** Why there is no history to read, as the start of a sentence. */
export class NoHistory extends Error {}

function git(root: string, args: readonly string[], input = ''): Buffer | undefined {
  // Inside a hook, these name the repository that the hook is for.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/i.test(name),
  )
  const { error, status, stdout } = spawnSync(
    'git',
    ['-C', root, ...settings.flatMap((each) => ['-c', each]), ...args],
    {
      // Windows looks for a program in the current folder first, which must not be the project's.
      cwd: dirname(process.execPath),
      env: { ...Object.fromEntries(inherited), GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0' },
      input,
      maxBuffer: 2 ** 31,
      windowsHide: true,
    },
  )
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new NoHistory('git is not installed, or not on the PATH')
  return status === 0 ? stdout : undefined
}

const damaged = (): never => {
  throw new NoHistory('git cannot read this repository; `git fsck` may say why')
}

/** The commit that is checked out, in a clone that has all of its history. */
export function headOf(root: string): string {
  const facts = git(root, ['rev-parse', '--is-shallow-repository'])
  if (!facts) throw new NoHistory('The project is in no git repository that git will open')
  if (String(facts).startsWith('true'))
    throw new NoHistory('This clone is shallow; `git fetch --unshallow` completes it')
  // Reading what such a clone lacks would fetch it.
  const partial = String.raw`^(extensions\.partialclone|remote\..*\.promisor)$`
  if (git(root, ['config', '--get-regexp', partial]))
    throw new NoHistory('This clone is partial; clone it again with no `--filter`')
  const head = git(root, ['rev-parse', '--verify', '--quiet', 'HEAD^{commit}'])
  if (!head) throw new NoHistory('The repository has no commit yet')
  return String(head).trim()
}

export interface Change {
  /** Missing where the file was deleted. */
  readonly blob: string | undefined
  /** Its path before; missing where it is new. */
  readonly from: string | undefined
  readonly isLink?: boolean
}

export interface Commit {
  readonly id: string
  /** `2026-01-31`, in the author's time zone. */
  readonly date: string
  /** Higher than that of any ancestor. */
  readonly order: number
  readonly parents: Commit[]
  /** By path from the root, against each parent in turn. */
  readonly changes: Map<string, Change>[]
}

/** Newest first. No author and no message is read. `folder` is the root's, within the checkout. */
export function readCommits(root: string, head: string, isKept: RegExp, folder: string): Commit[] {
  const args = ['rev-list', '--date-order', '--date=short', '--format=%H %ad %P', head, '--']
  const rows = String(git(root, args) ?? damaged())
    .split('\n')
    .filter((line) => line && !line.startsWith('commit '))
    .map((line) => line.trim().split(' '))
  const commits = new Map(
    rows.map(([id = '', date = ''], at): [string, Commit] => [
      id,
      { id, date, order: rows.length - at, parents: [], changes: [] },
    ]),
  )
  const pairs = rows.flatMap(([id = '', , ...parents]) => {
    commits.get(id)?.parents.push(...parents.flatMap((each) => commits.get(each) ?? []))
    return parents.length > 0 ? parents.map((each) => `${id} ${each}\n`) : `${id}\n`
  })
  const flags = '--stdin --always --root -r -z --raw --no-ext-diff --no-textconv'.split(' ')
  function compare(more: readonly string[], pathOf: (path: string) => string): void {
    const output = git(root, ['diff-tree', ...flags, ...more], pairs.join('')) ?? damaged()
    const fields = String(output).normalize().split('\0')
    const parentsSeen = new Map<string, number>()
    let changes = new Map<string, Change>()
    for (let at = 0; at < fields.length - 1; ) {
      const field = fields[at++] ?? ''
      if (!field.startsWith(':')) {
        const id = field.trim()
        const [all = [], parent = 0] = [commits.get(id)?.changes, parentsSeen.get(id)]
        changes = all[parent] ?? new Map()
        all[parent] = changes
        parentsSeen.set(id, parent + 1)
        continue
      }
      const [, mode = '', , blob, status = ''] = field.split(' ')
      const from = pathOf(fields[at++] ?? '')
      const path = status.startsWith('R') ? pathOf(fields[at++] ?? '') : from
      if (from !== path && isKept.test(from) && !changes.has(from))
        changes.set(from, { blob: undefined, from })
      // A symbolic link or a submodule has no text of its own.
      const change = {
        blob: mode.startsWith('100') ? blob : undefined,
        from: status === 'A' ? undefined : from,
        isLink: mode.startsWith('120'),
      }
      if (isKept.test(path)) changes.set(path, change)
    }
  }
  compare(['-M', '-l0', '--relative'], (path) => path)
  // The folders above the root hold rules for it. Their paths start with `../`.
  const above = foldersAbove(folder).flatMap((each) => {
    const prefix = each && `${each.replace(/[\\*?[]/g, '\\$&')}/`
    return ['.gitignore', '*.yml', '*.yaml'].map((name) => `:(top,glob)${prefix}${name}`)
  })
  if (folder) compare(['--', ...above], (path) => relativePath(folder, path))
  return [...commits.values()]
}

/** The blob of each file, by its path from the root, where `ref` and the checkout last met. */
export function readTree(root: string, ref: string | undefined): Map<string, string> {
  if (!git(root, ['rev-parse', '--git-dir']))
    throw new NoHistory('The project is in no git repository that git will open')
  const commitOf = (name: string): string | undefined =>
    git(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`])
      ?.toString()
      .trim()
  const commit = commitOf(ref ?? 'HEAD')
  if (!commit && ref) throw new NoHistory(`git knows no commit \`${ref}\``)
  if (!commit) return new Map()
  // A shallow clone may lack the commit where they met.
  const base = (ref && git(root, ['merge-base', commit, 'HEAD'])?.toString().trim()) || commit
  const rows = String(git(root, ['ls-tree', '-r', '-z', base]) ?? damaged()).normalize()
  return new Map(
    Array.from(
      rows.matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]*)/g),
      ([, blob = '', path = '']) => [path, blob],
    ),
  )
}

/** A blob that git can't give is left out. */
export function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const output = git(root, ['cat-file', '--batch'], `${ids.join('\n')}\n`) ?? Buffer.alloc(0)
  const blobs = new Map<string, Buffer>()
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf(10, at) + 1 || output.length
    const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ')
    if (size) blobs.set(id, output.subarray(start, start + Number(size)))
    at = size ? start + Number(size) + 1 : start
  }
  return blobs
}
