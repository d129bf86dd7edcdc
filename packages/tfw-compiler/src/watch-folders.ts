// The two ways to hear from the system that files have changed.
import { once } from 'node:events'
import { type FSWatcher, realpathSync, watch as watchNatively } from 'node:fs'
import { join, sep } from 'node:path'
import { watch } from 'chokidar'

interface Listener {
  readonly persistent: boolean
  notice(path: string): void
  onError(error: unknown): void
  isIrrelevant(path: string): boolean
  isListed(path: string): boolean
}

interface FolderWatcher {
  add(folders: string[]): void
  close(): Promise<void>
}

export async function watchEachFolder(
  roots: string[],
  { persistent, notice, onError, isIrrelevant, isListed }: Listener,
): Promise<FolderWatcher> {
  const watcher = watch(roots, {
    ignored: isIrrelevant,
    ignoreInitial: true,
    followSymlinks: false,
    atomic: false,
    persistent,
  })
  watcher.on('all', (_, path) => notice(path))
  // chokidar drops a change that follows another within 50 ms; the system's own events don't.
  watcher.on('raw', (event, _, details) => {
    const { watchedPath } = details as { watchedPath?: string }
    if (event === 'change' && watchedPath && isListed(watchedPath)) notice(watchedPath)
  })
  watcher.on('error', onError)
  await once(watcher, 'ready').catch(onError)
  return watcher
}

/** Windows won't rename a folder while one inside it is watched, so only the top is. */
export function watchFromTop(
  roots: string[],
  { persistent, notice, onError }: Listener,
): FolderWatcher {
  const watchers = new Map<string, FSWatcher>()
  function add(folders: string[]): void {
    for (const folder of folders.toSorted()) {
      if ([...watchers.keys()].some((top) => (folder + sep).startsWith(top + sep))) continue
      try {
        // Node aborts on a short name such as `RUNNER~1`. An event with no name stands for many.
        const watcher = watchNatively(
          realpathSync.native(folder),
          { recursive: true, persistent },
          (_, name) => notice(join(folder, name ?? '')),
        )
        watchers.set(folder, watcher.on('error', onError))
      } catch (error) {
        onError(error)
      }
    }
  }
  add(roots)
  return {
    add,
    async close() {
      for (const watcher of watchers.values()) watcher.close()
    },
  }
}
