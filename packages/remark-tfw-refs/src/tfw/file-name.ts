// Citations that name a file: by path, name or stem, perhaps with `…` for a part left out.
import type { Project, TaskFile } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { folderOf, isIn, isMarkdown, joinPath, nameOf, stemOf } from 'tfw-project/paths'
import { memoize, memoizeByKey } from 'tfw-project/stage'
import { artifact, plainHyphens, tasksOf, tfwPath } from 'tfw-project/tfw'
import type { Scope } from '../scope/scope.ts'
import { knowledgeOf } from './knowledge.ts'
import { distance, tiers } from './ranks.ts'

const bare = (path: string): string => plainHyphens(path).replace(/\.(?:md|markdown)$/i, '')

const namesOf = memoize(
  (project: Project) => {
    const sources = project.listing.files.filter(isMarkdown)
    // `RF_TFW-4.A` for `RF_TFW-4.A__slug.md`.
    const starts = sources.flatMap((source) => {
      const parts = stemOf(source).split('__')
      return parts
        .slice(1)
        .map((_, index) => ({ source, start: parts.slice(0, index + 1).join('__') }))
    })
    // Each source under its name, its folder and name, and so on up to its whole path.
    const tails = sources.flatMap((source) =>
      bare(source)
        .split('/')
        .map((_, index, parts) => ({ source, tail: parts.slice(index).join('/') })),
    )
    return {
      byTail: new Map(
        [...groupBy(tails, ({ tail }) => tail)].map(([tail, all]) => [
          tail,
          all.map(({ source }) => source),
        ]),
      ),
      byPath: new Map(sources.toReversed().map((source) => [bare(source), source])),
      byStart: groupBy(starts, ({ start }) => (/\d|__/.test(start) ? start : undefined)),
      sources,
    }
  },
  { as: { name: 'fileNames', isTable: true } },
)

/** What a name fits, wherever it is written. */
interface Fits {
  readonly path: string
  readonly sources: readonly string[]
  /** Those of them that are in no task. */
  readonly shared: readonly string[]
  /** By the task's folder. */
  readonly byTask: ReadonlyMap<string, readonly TaskFile[]>
  readonly byFolder: ReadonlyMap<string, readonly TaskFile[]>
  /** It may also be a path from the citing page. */
  readonly mayBeRelative: boolean
  /** It is one file for certain. */
  readonly isSettled: boolean
}

const fitsOf = memoizeByKey((project: Project, written: string): Fits => {
  const path = bare(written.normalize().replaceAll('\\', '/')).replace(/^\/+/, '')
  const hasGap = /…|\.{3}/.test(path)
  const { byTail, byPath, byStart } = namesOf(project)
  const { places } = tasksOf(project)
  const started = (): string[] =>
    (isMarkdown(written) ? [] : (byStart.get(nameOf(path)) ?? []))
      .map(({ source }) => source)
      .filter(
        (source) => !path.includes('/') || `/${folderOf(source)}`.endsWith(`/${folderOf(path)}`),
      )
  const isKnownName = !hasGap && byTail.has(nameOf(path))
  const fitting = (): string[] =>
    hasGap ? withGaps(project, path) : isKnownName ? (byTail.get(path) ?? []) : started()
  const exact = isKnownName ? byPath.get(joinPath(path)) : undefined
  const sources = exact ? [exact] : path.includes('*') ? [] : fitting()
  const files = sources.flatMap((source) => places.get(source)?.file ?? [])
  // A plain `briefing.md` or `RF.md` never means the one in some other task.
  const isDistinct =
    ((isKnownName || hasGap) && path.includes('__')) ||
    /\d.*\d|-\d/.test(path.replace(/(?:iter|research)\d+|(?:^|\/)\d_/g, ''))
  return {
    path,
    sources,
    shared: sources.filter((source) => !places.has(source)),
    byTask: groupBy(files, ({ source }) => places.get(source)?.folder),
    byFolder: groupBy(files, ({ source }) => folderOf(source)),
    mayBeRelative: path.includes('/') && !exact && isKnownName,
    isSettled: sources.length === 1 && Boolean(exact || isDistinct || files.length === 0),
  }
})

/** The files that a written name may mean. */
export interface Namesakes {
  readonly all: readonly string[]
  /** Those that are in no task. */
  readonly shared: readonly string[]
  /** Those of the page's task in groups, the nearest first. Each is worked out when it is reached. */
  near(): Iterable<readonly string[]>
}

function among({ project }: Scope, [all = [], ...near]: readonly (readonly string[])[]): Namesakes {
  const shared = all.filter((source) => !tasksOf(project).places.has(source))
  return { all, shared, near: () => near }
}

export function filesNamed(scope: Scope, written: string, isStem: boolean | undefined): Namesakes {
  const { project } = scope
  const named = isStem && knowledgeOf(project).named.get(written.toLowerCase())
  if (isStem) return among(scope, [named ? [named] : []])
  const fits = fitsOf(project, written)
  const { path, sources, shared, mayBeRelative, isSettled } = fits
  const relative =
    mayBeRelative && namesOf(project).byPath.get(joinPath(folderOf(scope.source), path))
  if (relative) return among(scope, [[relative]])
  if (isSettled || sources.length === 0) return { all: sources, shared, near: () => [] }
  if (sources.length === 1) return among(scope, [...nearestFirst(scope, fits)])
  return { all: sources, shared, near: () => nearestFirst(scope, fits) }
}

function* nearestFirst({ task, file: from, source }: Scope, fits: Fits): Generator<string[]> {
  const own = (task && fits.byTask.get(task.folder)) ?? []
  // Nothing is nearer than the page's own folder, and most searches end there.
  const beside = fits.byFolder
    .get(folderOf(source))
    ?.filter(
      (file) =>
        from && file.type !== artifact.research && distance(from, file) === distance(from, from),
    )
  if (beside?.length) yield beside.map((file) => file.source)
  yield* byDistance(from, own)
}

const templatesOf = memoize(
  (project: Project) =>
    project.listing.files.filter((path) => isIn(tfwPath.templates, path) && isMarkdown(path)),
  { as: { name: 'templates' } },
)

/** The one template that a file's name or path fits. */
export function templateNamed(scope: Scope, written: string): string | undefined {
  const [only, second] = templatesOf(scope.project).filter((path) =>
    `/${path}`.endsWith(`/${written}`),
  )
  return second ? undefined : only
}

function byDistance(from: TaskFile | undefined, files: readonly TaskFile[]): string[][] {
  return tiers(files, (file) => distance(from, file)).map((tier) =>
    tier.map(({ source }) => source),
  )
}

function withGaps(project: Project, path: string): string[] {
  const pieces = path.split(/…|\.{3}/)
  const last = pieces.pop() ?? ''
  if (path.replace(/…|\.{3}/g, '').length < 6) return []
  const { byTail, sources } = namesOf(project)
  const pool = last.includes('/') ? (byTail.get(nameOf(last)) ?? []) : sources
  return pool.filter((source) => {
    const text = `/${bare(source)}`
    let at = 0
    for (const [index, piece] of pieces.entries()) {
      const found = text.indexOf(index === 0 && piece && piece !== '/' ? `/${piece}` : piece, at)
      if (found < 0) return false
      at = found + piece.length
    }
    return text.slice(at).endsWith(last)
  })
}
