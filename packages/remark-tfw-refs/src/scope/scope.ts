import type { Document, Project, Task, TaskFile } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { placeInTask, tfwPath } from 'tfw-project/internal/tfw'
import { isIn } from 'tfw-project/paths'
import { originOf } from '../definitions/tasks.ts'
import type { Options } from '../options.ts'

/** Where a citation stands. */
export interface Scope {
  readonly project: Project
  readonly options: Options
  readonly source: string
  /** The page's own, or the one that a record came from. */
  readonly task: Task | undefined
  readonly file: TaskFile | undefined
  /** Whether a page may be linked to. */
  includes(source: string): boolean
  /** The document of such a page. */
  read(source: string): Document | undefined
  /** Work out something of the whole project once for all pages, and anew only when it changes. */
  shared<T>(key: string, compute: (scope: Scope) => T): T
  /** For each id family, the order in which this page looks through its task. */
  readonly searchOrders: Map<string, TaskFile[][]>
}

const isPage = (source: string, project: Project): boolean => project.isPage(source)
const cellsOf = weakMemoize((_include: object) =>
  weakMemoize((_: Project) => new Map<string, () => unknown>()),
)

/** `own` is the page at `source` as the pipeline has it. */
export function scopeOf(project: Project, source: string, options: Options, own?: Document): Scope {
  const { include = isPage } = options
  const place = source === '' ? undefined : placeInTask(project, source)
  const record = isIn(tfwPath.records, source) ? (own ?? project.document(source)) : undefined
  const documents = new Map<string, Document | undefined>(own && [[source, own]])
  const scope: Scope = {
    project,
    options,
    source,
    task: place?.task ?? (record && originOf(project, record)),
    file: place?.file,
    searchOrders: new Map(),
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

/** What the page says, or else what the rest of its task does. */
export function nearestSaid<T>(scope: Scope, saidIn: (document: Document) => readonly T[]): T[] {
  const said = (source: string): readonly T[] => {
    const document = scope.read(source)
    return document ? saidIn(document) : []
  }
  const own = said(scope.source)
  return own.length > 0 ? [...own] : (scope.task?.files.flatMap(({ source }) => said(source)) ?? [])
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
