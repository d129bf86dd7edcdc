// Caching goes through the project, so it also works on one from another copy of this package.
import { cellsByKey, type MemoOptions, weakMemoize } from '../files/cache.ts'
import type { Named } from '../files/trace.ts'
import type { Project } from './project.ts'

/** The named functions of a project, for a cache to ask again. */
export const questions = new Map<string, (project: Project, key: string) => unknown>()

export interface MemoizeOptions extends MemoOptions {
  /** @internal The result is plain data, which a stored page depends on in place of its sources. */
  readonly as?: Named
}

/** Cache a function of a project, until a file or folder that it read has changed. */
export function memoize<T>(
  compute: (project: Project) => T,
  options?: MemoizeOptions,
): (project: Project) => T {
  const ask = memoizeByKey(compute, options)
  return (project) => ask(project, '')
}

/** The same for each key. */
export function memoizeByKey<T>(
  compute: (project: Project, key: string) => T,
  { as, ...options }: MemoizeOptions = {},
): (project: Project, key: string) => T {
  const cellsOf = weakMemoize((project: Project) => {
    const cells = cellsByKey(
      (key) => compute(project, key),
      (each) => project.memo(each, options),
    )
    return as && project.cache ? project.cache.named(as, cells) : cells
  })
  const ask = (project: Project, key: string): T => cellsOf(project)(key)
  if (as) questions.set(as.name, ask)
  return ask
}

/** Ask for plain data, so that the caller is redone when the answer changes and not its sources. */
export function query<T>(project: Project, compute: () => T): T {
  return project.memo(compute, { byValue: true })()
}
