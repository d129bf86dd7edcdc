// The git program. Only plumbing is used, which runs no pager, filter, hook or signature check.
import { spawnSync } from 'node:child_process'
import { dirname, resolve } from 'node:path'
import { foldersAbove, joinPath, leavesRoot, relativePath } from '../files/paths.ts'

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

const deepen =
  'in GitHub Actions, check out with `fetch-depth: 0`; in GitLab, set `GIT_DEPTH: 0`; elsewhere, run `git fetch --unshallow`'

function isShallow(root: string): boolean {
  const answer = git(root, ['rev-parse', '--is-shallow-repository'])
  if (!answer) throw new NoHistory('The project is in no git repository that git will open')
  return String(answer).startsWith('true')
}

/** The commit that is checked out, in a clone that has all of its history. */
export function headOf(root: string): string {
  if (isShallow(root)) throw new NoHistory(`This clone is shallow (${deepen})`)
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

/** Nothing where `HEAD` is meant, and the repository has no commit yet. */
function commitAt(root: string, ref: string | undefined): string | undefined {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref ?? 'HEAD'}^{commit}`]
  const commit = ref?.includes('\0') ? undefined : git(root, args)?.toString().trim()
  if (commit) return commit
  const hint = isShallow(root) ? ` in this shallow clone (${deepen})` : ''
  if (ref !== undefined && ref !== 'HEAD')
    throw new NoHistory(`git knows no commit \`${ref}\`${hint}`)
  return undefined
}

const meetingOf = (root: string, commit: string): string | undefined =>
  git(root, ['merge-base', commit, 'HEAD'])?.toString().trim()

/** The last commit, or the one where the checkout left `ref`. */
export function baseOf(root: string, ref: string | undefined): string | undefined {
  const commit = commitAt(root, ref)
  if (!commit || ref === undefined) return commit
  const base = meetingOf(root, commit)
  if (base) return base
  throw new NoHistory(
    isShallow(root)
      ? `This clone is too shallow to tell where the branch left \`${ref}\` (${deepen})`
      : `The checkout shares no commit with \`${ref}\``,
  )
}

/** A file as a commit left it. */
export interface Edition {
  readonly commit: string
  readonly date: string
  readonly bytes: Buffer
}

const mostEditions = 200

/** Along the branch's own commits, the newest first, and only as far back as the clone has each. */
export function editionsOf(root: string, head: string, path: string): Edition[] {
  const flags = ['--first-parent', `--max-count=${mostEditions}`, '--date=short', '--format=%ad']
  const log = git(root, ['--literal-pathspecs', 'rev-list', ...flags, head, '--', path])
  const commits = [...String(log ?? '').matchAll(/^commit (\w+)\n(.*)/gm)]
  if (commits.length === 0 || path.includes('\n')) return []
  const names = commits.map(([, commit]) => `${commit}:./${path}\n`).join('')
  const ids = String(git(root, ['cat-file', '--batch-check'], names) ?? '')
    .split('\n')
    .map((row) => /^(\w+) blob \d{1,7}$/.exec(row)?.[1] ?? '')
  const known = ids.slice(0, ids.indexOf(''))
  const blobs = readBlobs(root, known)
  return commits.slice(0, known.length).map(([, commit = '', date = ''], at) => ({
    commit,
    date,
    bytes: blobs.get(known[at] ?? '') ?? Buffer.alloc(0),
  }))
}

/** Where git looks for hooks. Nothing where the config names a folder, which a tool then manages. */
export function hooksFolder(root: string): string | undefined {
  // Our own setting is among them, and is empty.
  if (git(root, ['config', '--get-all', 'core.hooksPath'])?.toString().trim()) return undefined
  const common = git(root, ['rev-parse', '--git-common-dir'])?.toString().trim()
  return common && resolve(root, common, 'hooks')
}

export interface TreeEntry {
  /** From the root, composed. */
  readonly path: string
  readonly kind: 'file' | 'link' | 'folder' | 'submodule'
  readonly id: string
  /** Missing where the clone lacks the file. */
  readonly size: number | undefined
}

const kinds = { 10: 'file', 12: 'link', '04': 'folder', 16: 'submodule' } as const

/** What a commit has in a folder, or with `isDeep` below it. Nothing outside the repository. */
export function listTree(
  root: string,
  commit: string,
  folder: string,
  isDeep: boolean,
): TreeEntry[] | undefined {
  const args = ['--literal-pathspecs', 'ls-tree', '-z', '-l', ...(isDeep ? ['-r'] : [])]
  const output = git(root, [...args, commit, '--', `${folder || '.'}/`])
  if (!output && !leavesRoot(folder)) damaged()
  const rows = output?.toString().normalize()
  return rows
    ?.split('\0')
    .slice(0, -1)
    .map((row) => {
      const [, mode = '', id = '', size = '', path = ''] =
        /^(\d\d)\d+ \w+ (\w+) +(\S+)\t(.*)/s.exec(row) ?? []
      const kind = kinds[mode as keyof typeof kinds]
      return {
        path: joinPath(path),
        kind,
        id,
        size: size === 'BAD' ? undefined : Number(size) || 0,
      }
    })
}

/** As `baseOf`, but `ref` itself in a shallow clone that lacks the commit where they met. */
export function baseOrTip(root: string, ref: string | undefined): string | undefined {
  const commit = commitAt(root, ref)
  return (commit && ref && meetingOf(root, commit)) || commit
}

/** The blob of each file, by its path from the root. */
export function readTree(root: string, ref: string | undefined): Map<string, string> {
  const base = baseOrTip(root, ref)
  if (!base) return new Map()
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
