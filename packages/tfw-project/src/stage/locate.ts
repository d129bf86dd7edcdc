// From a file in a pipeline to its project, and its path there.
import { statSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import type { VFile } from 'vfile'
import { leavesRoot } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { createProject, toPath } from '../open/open.ts'
import type { Project, ProjectOptions } from '../project/project.ts'
import { ownerOf } from '../project/subprojects.ts'
import { rootFor, sharedProject } from './shared-projects.ts'

/** What every stage takes. */
export interface StageOptions extends ProjectOptions {
  /** The project, which the caller keeps fresh. Default: the one found from the file's path. */
  readonly project?: Project | undefined
  /** A folder of the project, for files that lie elsewhere or have no path. */
  readonly root?: string | URL | undefined
}

export interface Located {
  readonly project: Project
  readonly path: string
  /** Where `root` names no folder. The project is then an empty one. */
  readonly fault?: Omit<Finding, 'file'> | undefined
}

/** Stands for the name of a file that has no path. */
const unnamed = '-.md'

export function noProjectAt(root: string | URL, why: string): Omit<Finding, 'file'> {
  const reason = `The option \`root\` is \`${root}\`, which ${why}. Set it to the project's folder.`
  return { ruleId: 'no-project', reason, actual: String(root) }
}

export function locateFile(file: Pick<VFile, 'cwd' | 'path'>, options: StageOptions): Located {
  const root = options.root && resolve(file.cwd, toPath(options.root))
  const path = resolve(file.cwd, file.path ?? resolve(options.project?.root ?? root ?? '', unnamed))
  if (options.root && root && !options.project && !isFolder(root))
    return {
      project: createProject({}, { plain: true }),
      path: unnamed,
      fault: noProjectAt(options.root, 'is no folder'),
    }
  const first =
    options.project ?? sharedProject(root || rootFor(path, file.cwd, options.plain), options)
  const from = (folder: string): string => relative(folder, path).split(sep).join('/').normalize()
  const inRoot = from(first.root)
  // A project in memory has no place on the disk, so the working folder stands for its root.
  const isElsewhere = first.isInMemory && (leavesRoot(inRoot) || isAbsolute(inRoot))
  return ownerOf(first, isElsewhere ? from(file.cwd) : inRoot)
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}
