// Which nodes a pattern takes.
import { createContext, Script } from 'node:vm'
import picomatch from 'picomatch'
import { limits } from 'tfw-project/files'
import { below, joinPath, leavesRoot } from 'tfw-project/paths'
import type { Ignore, Pattern } from './arrangement.ts'
import type { FolderNode, Node } from './folder.ts'
import { toRegExp } from './read/pages.ts'

const globs = new Map<string, RegExp>()

function matchesGlob(glob: string, path: string, node: Node): boolean {
  if (glob.endsWith('/') && node.kind !== 'folder') return false
  const bare = glob.replace(/\/$/, '').normalize() || '.'
  const expression = globs.get(bare) ?? picomatch.makeRe(bare, { nonegate: true, windows: false })
  globs.set(bare, expression)
  return expression.test(path)
}

export function isIgnored(node: Node, ignores: readonly Ignore[]): boolean {
  return ignores.some(({ folder, glob }) => {
    const path = below(folder, node.path)
    return path !== undefined && matchesGlob(glob, path, node)
  })
}

function descendants(folder: FolderNode, depth: number): Node[] {
  return folder.children.flatMap((child) =>
    child.kind === 'folder' && depth > 1 ? [child, ...descendants(child, depth - 1)] : child,
  )
}

/** Nothing where the pattern ran past its time limit. */
export function match(
  nodes: ReadonlyMap<string, Node>,
  folder: FolderNode,
  pattern: Pattern,
  ignores: readonly Ignore[],
): Node[] | undefined {
  const [, up = '', glob] = /^\/?((?:\.{1,2}\/)*)(.*)$/s.exec(pattern.glob ?? '') ?? []
  const start = joinPath(folder.path, up)
  const base = leavesRoot(start) ? undefined : nodes.get(start)
  if (base?.kind !== 'folder') return []
  const depth =
    pattern.isFlat || glob?.includes('**')
      ? Number.POSITIVE_INFINITY
      : (glob ?? '').replace(/\/$/, '').split('/').length
  const regex = pattern.regex === undefined ? undefined : toRegExp(pattern.regex)
  const filter = (): Node[] =>
    descendants(base, depth).filter((node) => {
      const path = below(base.path, node.path) ?? ''
      if ((pattern.isFlat && node.kind === 'folder') || isIgnored(node, ignores)) return false
      return regex ? regex.test(path) : !glob || matchesGlob(glob, path, node)
    })
  const mayBacktrack =
    regex ||
    [glob ?? '', ...ignores.map((each) => each.glob)].some((each) =>
      /\(|(?:\*[^*/]+){3}/.test(each),
    )
  return mayBacktrack && (pattern.place || ignores.length > 0) ? withinTime(filter) : filter()
}

let timed: { script: Script; context: { run?: unknown } } | undefined

/** Only `vm` can stop a regular expression that has started. */
function withinTime<T>(run: () => T): T | undefined {
  timed ??= { script: new Script('run()'), context: createContext({}) }
  timed.context.run = run
  try {
    return timed.script.runInContext(timed.context, { timeout: limits.patternMilliseconds })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
    throw error
  }
}
