import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type GitConfig, type GitFolders, readText } from './git-config.ts'

const usualNames = ['main', 'master', 'trunk', 'develop']

/** The branch that a file such as `HEAD` points to, below `prefix`. */
export function branchIn(file: string, prefix = 'refs/heads/'): string | undefined {
  const target = /^ref: (.+)/.exec(readText(file))?.[1]?.trim()
  // Where refs are kept in a reftable, HEAD holds a placeholder.
  return target?.startsWith(prefix) && !target.endsWith('/.invalid')
    ? target.slice(prefix.length)
    : undefined
}

/** Only `git clone` records the remote's default branch. Elsewhere it is told by its name. */
export function defaultBranch(
  { common, branch }: GitFolders,
  config: GitConfig,
  remote: string,
): string | undefined {
  const fetched = `refs/remotes/${remote}/`
  const recorded = branchIn(join(common, fetched, 'HEAD'), fetched)
  if (recorded) return recorded
  if (branch && usualNames.includes(branch)) return branch
  const packed = new Set(readText(join(common, 'packed-refs')).match(/(?<= )refs\/\S+/g))
  const names = [...usualNames, config.get('init.defaultbranch') ?? []].flat()
  const [usual] = [fetched, 'refs/heads/'].flatMap((prefix) =>
    names.filter((name) => packed.has(prefix + name) || existsSync(join(common, prefix, name))),
  )
  // A CI job's checkout is detached, and has fetched just the branch that it runs on.
  const fetchedLast = /\tbranch '([^\n]+)' of /.exec(readText(join(common, 'FETCH_HEAD')))?.[1]
  return usual ?? branch ?? fetchedLast
}
