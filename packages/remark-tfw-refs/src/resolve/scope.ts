import type { Document, Project, Task, TaskFile } from 'tfw-project'
import { onceFor, placeInTask, steady } from 'tfw-project/internal'
import type { Options } from '../options.ts'

/** Where a citation stands. */
export interface Scope {
  readonly project: Project
  readonly source: string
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
const cellsOf = onceFor((_include: object) =>
  onceFor((_: Project) => new Map<string, () => unknown>()),
)

/** `own` is the page at `source` as the pipeline has it. */
export function scopeOf(
  project: Project,
  source: string,
  { include = isPage }: Pick<Options, 'include'>,
  own?: Document,
): Scope {
  const place = source === '' ? undefined : placeInTask(project, source)
  const documents = new Map<string, Document | undefined>(own && [[source, own]])
  const scope: Scope = {
    project,
    source,
    task: place?.task,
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

function sharedIn<T>(
  project: Project,
  include: typeof isPage,
  key: string,
  compute: (scope: Scope) => T,
): T {
  const cells = cellsOf(include)(project)
  const cell = cells.get(key) ?? steady(() => compute(scopeOf(project, '', { include })))
  cells.set(key, cell)
  return cell() as T
}
