import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import type { Options } from '../options.ts'

/** Where a citation stands. A convention adds what it knows of that by declaration merging. */
export interface Scope {
  readonly project: Project
  readonly options: Options
  readonly source: string
  /** Whether a page may be linked to. */
  includes(source: string): boolean
  /** The document of such a page. */
  read(source: string): Document | undefined
  /** Work out something of the whole project once for all pages, and anew only when it changes. */
  shared<T>(key: string, compute: (scope: Scope) => T): T
}

const isPage = (source: string, project: Project): boolean => project.isPage(source)
const cellsOf = weakMemoize((_include: object) =>
  weakMemoize((_: Project) => new Map<string, () => unknown>()),
)

/** `own` is the page at `source` as the pipeline has it. */
export function scopeOf(
  project: Project,
  source: string,
  options: Options,
  own?: Document,
  place?: Partial<Scope>,
): Scope {
  const { include = isPage } = options
  const documents = new Map<string, Document | undefined>(own && [[source, own]])
  const scope: Scope = {
    project,
    options,
    source,
    ...place,
    includes: (path) => (own && path === source) || include(path, project),
    read(path) {
      if (!documents.has(path))
        documents.set(path, scope.includes(path) ? project.document(path) : undefined)
      return documents.get(path)
    },
    // An unsaved text may define what the disk's doesn't.
    shared: (key, compute) =>
      own && own !== project.document(source)
        ? compute(scope)
        : sharedIn(project, include, key, compute),
  }
  return scope
}

function sharedIn<T>(
  project: Project,
  include: typeof isPage,
  key: string,
  compute: (scope: Scope) => T,
): T {
  const cells = cellsOf(include)(project)
  const cell =
    cells.get(key) ??
    project.memo(() => compute(scopeOf(project, '', { include })), { byValue: true })
  cells.set(key, cell)
  return cell() as T
}
