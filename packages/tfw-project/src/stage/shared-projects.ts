// Plugins that are given no project share one for each root, so that a run over many files
// indexes it once, and a long-lived process follows the disk.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve } from 'node:path'
import type { Parser } from '../markdown/document.ts'
import { defaultParser } from '../markdown/parse/parser.ts'
import { defaultContainers, tfwPath } from '../names/conventions.ts'
import { findRoot, openProject } from '../open/open.ts'
import type { Project, ProjectOptions } from '../project/project.ts'

interface Shared {
  readonly project: Project
  /** When it is next worth looking at the disk. */
  due: number
}

const shared = new WeakMap<Parser, Map<string, Shared>>()

export function sharedProject(root: string, options: ProjectOptions): Project {
  const parser = options.parser ?? defaultParser
  const byRoot = shared.get(parser) ?? new Map<string, Shared>()
  shared.set(parser, byRoot)
  const key = `${Boolean(options.plain)} ${Boolean(options.all)} ${root}`
  const entry = byRoot.get(key)
  if (!entry) {
    const project = openProject(root, options)
    byRoot.set(key, { project, due: 0 })
    return project
  }
  const start = performance.now()
  if (start >= entry.due) {
    entry.project.refresh()
    // A small project is always fresh; a large one spends at most a tenth of its time looking.
    const cost = performance.now() - start
    entry.due = cost > 10 ? start + cost * 10 : 0
  }
  return entry.project
}

/** The root for a file: the project above it, else the working folder if that holds it. */
export function rootFor(path: string, cwd: string, plain: boolean | undefined): string {
  const root = plain ? undefined : findRoot(dirname(path))
  if (root) return root
  const way = relative(cwd, path)
  if (!way.startsWith('..') && !isAbsolute(way)) return resolve(cwd)
  // Many projects keep no `.tfw/`: their root is where the knowledge index or the tasks are.
  for (let at = dirname(path); !plain && dirname(at) !== at; at = dirname(at)) {
    const holds = (name: string): boolean => existsSync(resolve(at, name))
    if (holds(tfwPath.knowledgeIndex) || (holds(tfwPath.readme) && defaultContainers.some(holds)))
      return at
  }
  return dirname(path)
}
