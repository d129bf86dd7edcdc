// mkdocs.yml as data: with what it inherits, its `!ENV` values, and Python's tags as their names.
// It is read here, as what it hides stays hidden in a site of any kind.
import { folderOf, joinPath, leavesRoot } from '../files/paths.ts'
import { readYamlFile, type YamlFile } from '../markdown/check-yaml.ts'
import { createDocument, type Document } from '../markdown/document.ts'
import { flagOf, isRecord, recordOf, textsOf } from '../markdown/yaml.ts'

export const mkdocsConfig = 'mkdocs.yml'

export type ConfigFile = YamlFile & { readonly path: string }

export interface LoadedConfig {
  /** The config itself, then those that it inherits from. */
  readonly files: readonly [ConfigFile, ...ConfigFile[]]
  readonly value: Record<string, unknown>
}

export function loadConfig(
  path: string,
  read: (path: string) => Document | undefined,
): LoadedConfig {
  const document = read(path)
  const first = open(document ?? createDocument(path, '', () => ({ type: 'root', children: [] })))
  if (!document) first.fault([], 'There is no such file. Name the config after `--mkdocs`.')
  const files: [ConfigFile, ...ConfigFile[]] = [first]
  for (let file = first; isRecord(file.value) && typeof file.value.INHERIT === 'string'; ) {
    const written = file.value.INHERIT
    const wanted = pathFrom(file, written)
    const parent = wanted === undefined ? undefined : read(wanted)
    if (!parent || files.some((each) => each.path === parent.path)) {
      const fault = parent
        ? 'inherits from this file in turn'
        : wanted
          ? 'does not exist'
          : outsideRoot
      file.fault(['INHERIT'], `\`${written}\` ${fault}.`, { actual: written })
      break
    }
    file = open(parent)
    files.push(file)
  }
  const value = files.reduceRight<unknown>((under, file) => merge(under, file.value), {})
  if (!isRecord(value))
    first.fault([], 'The file must hold keys with values, such as `site_name: Notes`.')
  return { files, value: isRecord(value) ? value : {} }
}

export const outsideRoot =
  'lies outside the folder that is built. Run tfwc in a folder that holds both, and name the config after `--mkdocs`'

/** A path that a config gives, from the root. Nothing where it leaves the root. */
export function pathFrom({ path }: ConfigFile, written: string): string | undefined {
  const joined = joinPath(folderOf(path), written.replaceAll('\\', '/')).normalize()
  return leavesRoot(joined) || /^(?:[/\\]|[a-z]:)/i.test(written) ? undefined : joined
}

function open(document: Document): ConfigFile {
  const options = { uniqueKeys: false, resolveTag }
  return { ...readYamlFile(document, 'invalid-config', options), path: document.path }
}

function resolveTag(tag: string, value: unknown): unknown {
  if (tag === '!ENV') {
    const names = [value].flat()
    const fallback = names.length > 1 ? names.pop() : null
    const found = names
      .map((name) => process.env[String(name)])
      .find((each) => typeof each === 'string')
    return found ?? fallback
  }
  const python = /python\/[\w/]+:(.+)$/.exec(tag)?.[1]
  return python ? { ...(isRecord(value) && value), python } : value
}

/** Maps merge, and a list takes the place of the inherited one. */
function merge(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over
  const merged = new Map(Object.entries(under))
  for (const [key, value] of Object.entries(over)) merged.set(key, merge(merged.get(key), value))
  return Object.fromEntries(merged)
}

/** The lines of `exclude_docs` or `draft_docs`. Unlike git, MkDocs takes a comment after a pattern. */
export function patternsOf(value: unknown): string[] {
  return textsOf(value)
    .flatMap((lines) => lines.split('\n'))
    .map((line) =>
      line
        .replace(/\s+#.*/, '')
        .trim()
        .normalize(),
    )
}

export type Options = Readonly<Record<string, unknown>>

/** Plugins or Markdown extensions, with the options of each. */
export type Listed = ReadonlyMap<string, Options>

/** They are written as a list of names and maps, or as one map. A name may stand twice. */
export function entriesIn(value: unknown): (readonly [name: string, options: Options])[] {
  return [value]
    .flat()
    .flatMap((each): [string, unknown][] =>
      typeof each === 'string' ? [[each, {}]] : isRecord(each) ? Object.entries(each) : [],
    )
    .map(([name, options]) => [shortName(name), recordOf(options)] as const)
    .filter(([, { enabled }]) => flagOf(enabled) !== false)
}

function shortName(name: string): string {
  return name.replace(/^(?:markdown\.extensions\.|material\/)|:\w+$/g, '')
}
