// Each file's versions, linked to those that they came from, across renames and merges.
import { weakMemoize } from '../files/cache.ts'
import { groupBy } from '../files/order.ts'
import { type Commit, readBlobs } from './git.ts'

export interface Version {
  readonly path: string
  readonly commit: Commit
  /** Missing where this commit deleted the file. */
  readonly blob: string | undefined
  /** A symbolic link, which has no blob either. */
  readonly isLink?: boolean | undefined
}

export interface Versions {
  /** Every path that there ever was, with its versions, the newest first. */
  readonly byPath: ReadonlyMap<string, readonly Version[]>
  /** What stood at a path once a commit was made. */
  at(commit: Commit | undefined, path: string): Version | undefined
  /** The same, unless that is its deletion. */
  existing(commit: Commit | undefined, path: string): Version | undefined
  parentsOf(version: Version): Version[]
  /** A version and all before it, each with the one that came next on the way to it. */
  lineageOf(version: Version): ReadonlyMap<Version, Version | undefined>
  bytesOf(version: Version): Buffer
}

/** Starting git costs as much as reading hundreds of blobs. */
const batchSize = 500

export function versionsIn(root: string, commits: readonly Commit[]): Versions {
  const all = commits.flatMap((commit) =>
    [...(commit.changes[0] ?? [])].map(([path, { blob, isLink }]) => ({
      path,
      commit,
      blob,
      isLink,
    })),
  )
  const byPath = groupBy(all, ({ path }) => path)

  // Runs of first parents, so that a look-up jumps along a run and doesn't visit each commit.
  const runs = new Map<Commit, { base?: Commit | undefined }>()
  for (const tip of commits) {
    const run: { base?: Commit | undefined } = { base: tip }
    for (; run.base && !runs.has(run.base); run.base = run.base.parents[0]) runs.set(run.base, run)
  }

  function at(from: Commit | undefined, path: string): Version | undefined {
    for (let tip = from; tip; tip = runs.get(tip)?.base) {
      const [run, { order }] = [runs.get(tip), tip]
      const found = byPath
        .get(path)
        ?.find(({ commit }) => commit.order <= order && runs.get(commit) === run)
      if (found) return found
    }
    return undefined
  }

  function existing(commit: Commit | undefined, path: string): Version | undefined {
    const found = at(commit, path)
    return found?.blob ? found : undefined
  }

  const parentsOf = weakMemoize(({ path, commit }: Version): Version[] =>
    commit.parents.flatMap((parent, index) => {
      const change = commit.changes[index]?.get(path)
      const from = change ? change.from : path
      return from === undefined ? [] : (existing(parent, from) ?? [])
    }),
  )

  const blobs = new Map<string, Buffer>()
  const unread = new Set(
    [...byPath.keys()]
      .sort()
      .flatMap((path) => byPath.get(path) ?? [])
      .flatMap(({ blob }) => blob ?? []),
  )
  return {
    byPath,
    at,
    existing,
    parentsOf,
    lineageOf: weakMemoize((last: Version) => {
      const next = new Map<Version, Version | undefined>([[last, undefined]])
      for (const version of next.keys())
        for (const parent of parentsOf(version)) if (!next.has(parent)) next.set(parent, version)
      return next
    }),
    bytesOf({ blob = '' }) {
      if (unread.has(blob)) {
        // Pages are compiled in the order of their paths, so the next ones are wanted next.
        const order = [...unread]
        const start = Math.max(0, order.indexOf(blob) - batchSize / 5)
        const batch = order.slice(start, start + batchSize)
        for (const [id, bytes] of readBlobs(root, batch)) blobs.set(id, bytes)
        for (const id of batch) unread.delete(id)
      }
      return blobs.get(blob) ?? Buffer.alloc(0)
    },
  }
}
