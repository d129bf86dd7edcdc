// What git ignores: a path that a pattern matches, unless git tracks it.
import ignore, { type Ignore } from 'ignore'
import type { Checkout } from './git.ts'
import { readTrackedPaths } from './git-index.ts'
import { below, foldersAbove, joinPath } from './paths.ts'

/** The line of an ignore file that matches a path. */
export interface IgnoreRule {
  /** From the project's root. */
  readonly file: string
  readonly line: number
  /** As in `OuterIgnoreFile`. */
  readonly local?: string | undefined
}

/** One ignore file: its patterns see `prefix` and the part of a path below `folder`. */
interface Layer {
  readonly file: string
  readonly folder: string
  readonly prefix: string
  readonly local?: string | undefined
  readonly patterns: Ignore
}

/** The ignore rules as they stand in one folder. */
export interface IgnoreScope {
  /** The weakest first. */
  readonly layers: readonly Layer[]
  readonly ignoresCase: boolean
  /** Set in an ignored folder, of which only what git tracks is left. */
  readonly inherited?: IgnoreRule | undefined
  /** Whether git tracks a file, or anything in a folder. */
  isTracked(path: string): boolean
}

/** git matches bytes, and folds the case of ASCII alone. So each other byte becomes a caseless sign. */
function asBytes(text: string): string {
  return text.replace(/[^\0-\x7F]+/g, (run) =>
    Array.from(Buffer.from(run), (byte) => String.fromCharCode(0xe000 + byte)).join(''),
  )
}

const noPatterns = (ignorecase: boolean): Ignore => ignore({ ignorecase, allowRelativePaths: true })

export function withIgnoreFile(
  scope: IgnoreScope,
  { text, ...place }: Omit<Layer, 'patterns'> & { readonly text: string },
): IgnoreScope {
  if (text === '') return scope
  const patterns = noPatterns(scope.ignoresCase)
  for (const [index, pattern] of asBytes(text.normalize()).split(/\r?\n/).entries())
    patterns.add({ pattern, mark: String(index + 1) })
  return { ...scope, layers: [...scope.layers, { ...place, patterns }] }
}

const noRules: IgnoreScope = { layers: [], ignoresCase: false, isTracked: () => false }

/** The rules at a project's root, before its own `.gitignore`. */
export function rootScope(checkout: Checkout | undefined): IgnoreScope {
  if (!checkout) return noRules
  let scope: IgnoreScope = {
    layers: [],
    ignoresCase: checkout.ignoresCase,
    isTracked: trackedIn(checkout, ''),
  }
  for (const { name, prefix, text, local } of checkout.ignoreFiles)
    scope = withIgnoreFile(scope, { file: name, folder: '', prefix, text, local })
  if (checkout.folder === '') return scope
  // A checkout that ignores the whole project, and tracks none of it, is not the project's own.
  const isForeign = ruleFor(scope, '') && !scope.isTracked('')
  return isForeign ? { ...scope, layers: [] } : enter(scope, '')
}

/** The rules in a submodule, which has an index of its own. The outer patterns still hold. */
export function nestedScope(outer: IgnoreScope, checkout: Checkout, folder: string): IgnoreScope {
  let scope: IgnoreScope = { ...outer, isTracked: trackedIn(checkout, folder) }
  for (const { name, text, local } of checkout.ignoreFiles)
    scope = withIgnoreFile(scope, { file: joinPath(folder, name), folder, prefix: '', text, local })
  return scope
}

/** The index is read only once a pattern has matched, since it can be large. */
function trackedIn(checkout: Checkout, mount: string): (path: string) => boolean {
  const { folder, hashLength } = checkout.index
  const fold = (path: string): string =>
    checkout.ignoresCase ? path.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : path
  let tracked: Set<string> | undefined
  return (path) => {
    tracked ??= new Set(
      readTrackedPaths(folder, hashLength)
        .map(fold)
        .flatMap((each) => [each, ...foldersAbove(each)]),
    )
    return tracked.has(fold(joinPath(checkout.folder, below(mount, path) ?? '')))
  }
}

/** The innermost file with an opinion decides. A folder's path ends in `/`. */
export function ruleFor(scope: IgnoreScope, path: string): IgnoreRule | undefined {
  if (scope.inherited) return scope.inherited
  for (const layer of scope.layers.toReversed()) {
    const { ignored, unignored, rule } = testIn(layer, path)
    if (ignored) return { file: layer.file, line: Number(rule?.mark), local: layer.local }
    if (unignored) return undefined
  }
  return undefined
}

function seenBy({ folder, prefix }: Layer, path: string): string {
  return asBytes(prefix + below(folder, path))
}

function testIn(layer: Layer, path: string): ReturnType<Ignore['test']> {
  const seen = seenBy(layer, path)
  return seen === '' ? { ignored: false, unignored: false } : layer.patterns.test(seen)
}

/** The rules within a folder. */
export function enter(scope: IgnoreScope, folder: string): IgnoreScope {
  const path = folder && `${folder}/`
  const inherited = ruleFor(scope, path)
  if (inherited) return { ...scope, inherited }
  // An inner file took the folder back, which an outer one must not hold against what is in it.
  const layers = scope.layers.map((layer) => {
    if (!testIn(layer, path).ignored) return layer
    const folders = foldersAbove(seenBy(layer, path)).filter(Boolean)
    const exceptions = folders.map((each) => `!/${each.replace(/[\\*?[\]]/g, '\\$&')}/`)
    return { ...layer, patterns: noPatterns(scope.ignoresCase).add(layer.patterns).add(exceptions) }
  })
  return { ...scope, layers }
}
