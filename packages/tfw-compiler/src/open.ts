// Which layout a folder has. Only here is one loaded from another package.
import { isAbsolute, relative, resolve, sep } from 'node:path'
import {
  createProject,
  type FileMap,
  openProject,
  type Project,
  type ProjectOptions,
} from 'tfw-project'
import { toPath } from 'tfw-project/files'
import { mkdocsConfig } from 'tfw-project/internal/mkdocs'
import { isMkdocsSite } from 'tfw-project/internal/project'
import { leavesRoot } from 'tfw-project/paths'

/** `mkdocs` is as the compiler takes it. */
export async function openAnyProject(
  from: string | URL | FileMap,
  options: ProjectOptions,
  mkdocs: boolean | string | undefined,
): Promise<Project> {
  const folder = typeof from === 'string' || from instanceof URL ? toPath(from) : undefined
  const open = (root: string | undefined, more?: ProjectOptions): Project =>
    root === undefined
      ? createProject(from as FileMap, { ...options, ...more })
      : openProject(root, { ...options, ...more })
  const usual = mkdocs ? undefined : open(folder)
  if (usual && (mkdocs === false || options.plain || !isMkdocsSite(usual))) return usual

  const { mkdocsReader } = await import('tfw-mkdocs')
  const file = typeof mkdocs === 'string' ? mkdocs : mkdocsConfig
  if (folder === undefined) return open(undefined, { readLayout: mkdocsReader(file) })
  const start = usual?.root ?? folder
  const way = relative(start, resolve(start, file)).split(sep).join('/')
  // Nothing above the root is read, so a config elsewhere brings its own.
  const root = leavesRoot(way) || isAbsolute(way) ? resolve(start, file, '..') : start
  const path = relative(root, resolve(start, file)).split(sep).join('/').normalize()
  return open(root, { readLayout: mkdocsReader(path) })
}
