import { readdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { adopt } from './family.ts'

import { joinPath } from './paths.ts'
import { type Project, type ProjectOptions, projectOn } from './project.ts'
import { diskStorage, type FileMap, memoryStorage, subStorage } from './storage.ts'

/** Whether a name in a folder makes that folder a project's root. */
export function marksRoot(name: string): boolean {
  return /^(?:\.tfw|tfwc\.ya?ml)$/i.test(name)
}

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

/** The project that holds `folder`. With `plain`, or with no root above, that folder itself. */
export function openProject(folder: string, options: ProjectOptions = {}): Project {
  const open = (root: string, own: ProjectOptions): Project =>
    projectOn(diskStorage(root), root, own)
  const root = (options.plain ? undefined : findRoot(folder)) ?? resolve(folder)
  return adopt(open(root, options), (path) => open(resolve(root, path), inherited(options)))
}

/** A project from paths and their contents. After a change to `files`, call `refresh`. */
export function createProject(
  files: FileMap,
  options: ProjectOptions & { readonly root?: string } = {},
): Project {
  const storage = memoryStorage(files)
  const root = resolve(options.root ?? '/project')
  return adopt(projectOn(storage, root, options), (path) =>
    projectOn(subStorage(storage, joinPath(path)), resolve(root, path), inherited(options)),
  )
}

/** Each further project says for itself whether it is plain. */
function inherited({ parser, all }: ProjectOptions): ProjectOptions {
  return { parser, all }
}
