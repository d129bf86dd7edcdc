// Keeps a host's dev server up to date.

import type { Project } from 'tfw-project'
import { describeError } from 'tfw-project/messages'

// A host loads our code afresh when its config changes, so this must outlive the module.
const registry = globalThis as { [key: symbol]: Map<string, () => Promise<void>> | undefined }
const watchers = Symbol.for('tfwc.watchers')

export async function stopWatching(key: string): Promise<void> {
  await registry[watchers]?.get(key)?.()
  registry[watchers]?.delete(key)
}

/** Call `update` after each burst of changes in the project. */
export async function startWatching(
  key: string,
  project: Project,
  update: () => Promise<void>,
  warn: (message: string) => void,
): Promise<void> {
  const { watchProject } = await import('tfw-compiler/watch')
  let timer: NodeJS.Timeout | undefined
  let last = Promise.resolve()
  let isStopped = false

  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      last = last.then(async () => {
        if (!isStopped) await update()
        if (!isStopped) watcher.update()
      })
    }, 50).unref()
  }

  const onError = (error: unknown): void =>
    warn(`Some edits will need a restart to show: ${describeError(error)}.`)
  const starting = watchProject(project, schedule, onError, false)
  last = starting.then(() => undefined)
  const watcher = await starting
  registry[watchers] ??= new Map()
  registry[watchers].set(key, async () => {
    isStopped = true
    await watcher.close()
    await last
  })
  // For what changed while nobody watched.
  schedule()
}
