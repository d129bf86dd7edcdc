// `tfwc check <file>...`: which pages to compile, and which messages are theirs.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { type Compilation, type Compiler, isCompiled } from 'tfw-compiler'
import { findRoot, type Project } from 'tfw-project'
import { isConfig } from 'tfw-project/internal/changes'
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

/** What keeps a project from being compiled concerns every file. */
export function reportedFor(
  compilation: Compilation,
  sources: readonly string[],
): Checked['isReported'] {
  const wanted = new Set(sources)
  return ({ file = '', ruleId }) =>
    wanted.has(file) || !isCompiled(compilation) || ruleId === 'plugin-failed'
}
