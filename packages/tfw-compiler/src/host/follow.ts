import { type FSWatcher, watch } from 'node:fs'
import { join } from 'node:path'
import type { Project } from 'tfw-project'
import { familyOf } from 'tfw-project/internal'
import { messageOf } from '../extensions.ts'

// A host loads our code afresh when its config changes, so this must outlive the module.
const registry = globalThis as { [key: symbol]: Map<string, () => void> | undefined }
const followers = Symbol.for('tfwc.followers')

export function stopFollowing(key: string): void {
  registry[followers]?.get(key)?.()
  registry[followers]?.delete(key)
}

/**
 * Call `update` after each burst of changes in the project's folders; it returns whether any
 * mattered. The compiler finds out what changed, so we need no more than a nudge.
 */
export function follow(
  key: string,
  project: Project,
  update: () => Promise<boolean>,
  warn: (message: string) => void,
): void {
  let watchers: FSWatcher[] = []
  let timer: NodeJS.Timeout | undefined
  let last = Promise.resolve()
  let isStopped = false

  function nudge(): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      last = last.then(async () => {
        if (!isStopped && (await update()) && !isStopped) watchFolders()
      })
    }, 50).unref()
  }

  /** All anew, since a folder may have been replaced by another of its name. */
  function watchFolders(): void {
    for (const watcher of watchers) watcher.close()
    let failure: unknown
    watchers = familyOf(project).members.flatMap(({ project: { root, listing } }) =>
      listing.folders.flatMap((folder) => {
        try {
          return watch(join(root, folder), { persistent: false }, nudge).on('error', nudge)
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'ENOENT') failure = error
          return []
        }
      }),
    )
    if (failure) warn(`Some edits will need a restart to show: ${messageOf(failure)}.`)
    // For what changed while nobody watched.
    nudge()
  }

  registry[followers] ??= new Map()
  registry[followers].set(key, () => {
    isStopped = true
    for (const watcher of watchers) watcher.close()
  })
  watchFolders()
}
