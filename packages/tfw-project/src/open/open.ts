import { readdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { joinPath } from '../files/paths.ts'
import { diskStorage, type FileMap, memoryStorage, subStorage } from '../files/storage.ts'
import { marksRoot } from '../names/conventions.ts'
import type { Project, ProjectOptions } from '../project/project.ts'
import { openGroup } from '../project/subprojects.ts'
import { projectOn } from './create.ts'

/** The nearest folder upward that holds `.tfw/` or `tfwc.yaml`. */
export function findRoot(folder: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    try {
      if (readdirSync(at).some(marksRoot)) return at
    } catch {
      // A folder that we can't list is no root.
    }
    if (dirname(at) === at) return undefined
  }
}

/** A path that may be given as a `file:` URL. */
export function toPath(given: string | URL): string {
  return typeof given === 'string' && !given.startsWith('file:') ? given : fileURLToPath(given)
}

/** The project that holds `folder`. With `plain`, or with no root above, that folder itself. */
export function openProject(folder: string | URL, options: ProjectOptions = {}): Project {
  const start = resolve(toPath(folder))
  const root = (options.plain || options.readLayout ? undefined : findRoot(start)) ?? start
  return openGroup((path, group) =>
    projectOn(
      options.storage ? subStorage(options.storage, path) : diskStorage(resolve(root, path)),
      resolve(root, path),
      optionsAt(path, options),
      group,
    ),
  )
}

/** A project from paths and their contents. After a change to `files`, call `refresh`. */
export function createProject(
  files: FileMap,
  options: ProjectOptions & { readonly root?: string } = {},
): Project {
  const storage = memoryStorage(files)
  const root = resolve(options.root ?? '/project')
  return openGroup((path, group) => {
    const own = path ? subStorage(storage, joinPath(path)) : storage
    return projectOn(own, resolve(root, path), optionsAt(path, options), group)
  })
}

/** Each further project says for itself whether it is plain. */
function optionsAt(path: string, options: ProjectOptions): ProjectOptions {
  return path ? { ...options, plain: undefined, readLayout: undefined, isMember: true } : options
}
