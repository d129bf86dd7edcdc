// Caching goes through the project, so it also works on one from another copy of this package.
import { type MemoOptions, weakMemoize } from '../files/cache.ts'
import type { Project } from './project.ts'

/** Cache a function of a project, until a file or folder that it read has changed. */
export function memoize<T>(
  compute: (project: Project) => T,
  options?: MemoOptions,
): (project: Project) => T {
  const cellOf = weakMemoize((project: Project) => project.memo(() => compute(project), options))
  return (project) => cellOf(project)()
}

/** Ask for plain data, so that the caller is redone when the answer changes and not its sources. */
export function query<T>(project: Project, compute: () => T): T {
  return project.memo(compute, { byValue: true })()
}
