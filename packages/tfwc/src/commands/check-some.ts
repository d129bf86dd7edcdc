// `tfwc check <file>...` and `--changed`: which pages to compile, and which messages are theirs.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { Compilation, Compiler } from 'tfw-compiler'
import { dependsOn, everySource, isCompiled } from 'tfw-compiler/internal/core'
import type { Project } from 'tfw-project'
import { changedFiles, isConfig, NoHistory } from 'tfw-project/internal/history'
import { findRoot } from 'tfw-project/internal/project'
import { isMarkdown, leavesRoot } from 'tfw-project/paths'
import type { VFileMessage } from 'vfile-message'
import { Failure } from '../failure.ts'
import { say } from '../terminal.ts'

export interface Checked {
  readonly compilation: Compilation
  isReported(message: VFileMessage): boolean
}

/** A first path that is a folder names the project. With none, it is the one around the first file. */
export function splitPaths(
  paths: readonly string[],
  isPlain: boolean,
): { folder: string; files: string[] } {
  const [first = '.', ...others] = paths
  const stats = statSync(first, { throwIfNoEntry: false })
  if (stats?.isDirectory() || (!stats && !isMarkdown(first)))
    return { folder: first, files: others }
  const isHere = isInside(relative('.', first))
  const root = isPlain ? undefined : findRoot(dirname(first))
  return { folder: root ?? (isHere || !stats ? '.' : dirname(first)), files: [...paths] }
}

const isInside = (path: string): boolean =>
  !leavesRoot(path.split(sep).join('/')) && !isAbsolute(path)

/** From where the user stands, or else from the project's root. */
function sourceOf(project: Project, file: string): string {
  const path = [resolve(file), resolve(project.root, file)].find(existsSync)
  if (!path)
    throw new Failure(`\`${file}\` does not exist. Name a file of the project, or its folder.`)
  if (statSync(path).isDirectory())
    throw new Failure(`\`${file}\` is a folder. Name files, or only the project's folder.`)
  // An editor may reach the project through a link, or spell its drive another way.
  const real = resolve(realpathSync.native(dirname(path)), relative(dirname(path), path))
  const way = relative(realpathSync.native(project.root), real).split(sep).join('/').normalize()
  return project.find(way) ?? way
}

export async function checkFiles(compiler: Compiler, files: readonly string[]): Promise<Checked> {
  const sources = files.map((file) => sourceOf(compiler.project, file))
  const compilation = await compiler.compilePart({ sources, menu: sources.some(isConfig) })
  const compiled = new Set(compilation.pages.map(({ source }) => source))
  for (const source of isCompiled(compilation) ? sources : [])
    if (isMarkdown(source) && !compiled.has(source))
      say(`${source} is not published, so it is not checked.`)
  return { compilation, isReported: reportedFor(compilation, sources) }
}

export async function checkChanged(compiler: Compiler, ref: string | undefined): Promise<Checked> {
  const { project } = compiler
  const changed = changedSince(project, ref)
  // A config can change what any page comes to.
  if (changed.some(isConfig))
    return { compilation: await compiler.compile(), isReported: () => true }
  const isAnyGone = changed.some((path) => !project.has(path))
  const compilation = await compiler.compilePart({ sources: everySource(project), menu: isAnyGone })
  const isAffected = dependsOn(project, changed)
  const citing = compilation.pages.flatMap((page) =>
    page.source && isAffected(page) ? page.source : [],
  )
  const isOwn = reportedFor(compilation, [...changed, ...citing])
  return {
    compilation,
    isReported: (message) => isOwn(message) || (isAnyGone && message.source === 'tfw-nav'),
  }
}

function changedSince(project: Project, ref: string | undefined): string[] {
  try {
    return project.group.members.flatMap(({ project: own, folder }) =>
      changedFiles(own, ref).map((path) => (folder ? `${folder}/${path}` : path)),
    )
  } catch (error) {
    if (error instanceof NoHistory)
      throw new Failure(`${error.message}, so --changed has nothing to compare with.`)
    throw error
  }
}

/** What keeps a project from being compiled concerns every file. */
function reportedFor(compilation: Compilation, sources: readonly string[]): Checked['isReported'] {
  const wanted = new Set(sources)
  return ({ file = '', ruleId }) =>
    wanted.has(file) || !isCompiled(compilation) || ruleId === 'plugin-failed'
}
