// Citations that name a file: by path, name or stem, perhaps with `…` for a part left out.
import type { Project } from 'tfw-project'
import {
  folderOf,
  groupBy,
  isMarkdown,
  joinPath,
  memoFor,
  nameOf,
  plainHyphens,
  sortBy,
  stemOf,
  tasksOf,
} from 'tfw-project/internal'
import { knowledgeOf } from './knowledge.ts'
import { distance, tiers } from './nearness.ts'
import type { Scope } from './outcome.ts'

const bare = (path: string): string => plainHyphens(path).replace(/\.(?:md|markdown)$/i, '')

const indexOf = memoFor((project: Project) => {
  const sources = project.listing.files.filter(isMarkdown)
  // `RF_TFW-4.A` for `RF_TFW-4.A__slug.md`.
  const starts = sources.flatMap((source) => {
    const parts = stemOf(source).split('__')
    return parts
      .slice(1)
      .map((_, index) => ({ source, start: parts.slice(0, index + 1).join('__') }))
  })
  return {
    byStem: groupBy(sources, (source) => bare(nameOf(source))),
    byStart: groupBy(starts, ({ start }) => (/\d/.test(start) ? start : undefined)),
    sorted: sortBy(sources, nameOf),
  }
})

/** The files that a written name may mean, in groups, the likeliest first. */
export function filesNamed(scope: Scope, written: string, isStem: boolean | undefined): string[][] {
  const { project } = scope
  if (isStem)
    return [
      [knowledgeOf(project).named.get(written.toLowerCase())].filter((path) => path !== undefined),
    ]
  const path = bare(written.normalize().replaceAll('\\', '/')).replace(/^\/+/, '')
  if (path.includes('*')) return []
  const hasGap = /…|\.{3}/.test(path)
  const { byStem, byStart } = indexOf(project)
  const named = hasGap
    ? []
    : (byStem.get(nameOf(path)) ??
      (isMarkdown(written) ? [] : byStart.get(nameOf(path))?.map(({ source }) => source)) ??
      [])
  const at = (wanted: string) => named.find((source) => bare(source) === wanted)
  const exact =
    at(joinPath(path)) ??
    (path.includes('/') ? at(joinPath(folderOf(scope.source), path)) : undefined)
  if (exact) return [[exact]]

  const folder = `/${folderOf(path)}`
  const fits = hasGap
    ? withGaps(project, path)
    : named.filter((source) => folder === '/' || `/${folderOf(source)}`.endsWith(folder))
  const { bySource } = tasksOf(project)
  // A plain `briefing.md` or `RF.md` never means the one in some other task.
  const isDistinct = /\d.*\d|-\d|__/.test(path.replace(/(?:iter|research)\d+|(?:^|\/)\d_/g, ''))
  if (fits.length === 1 && (isDistinct || !bySource.has(fits[0] ?? ''))) return [fits]
  const own = scope.task?.files.filter(({ source }) => fits.includes(source)) ?? []
  const near = tiers(own, (file) => distance(scope.file, file)).map((tier) =>
    tier.map(({ source }) => source),
  )
  return fits.length === 1 || near.length > 0 ? (fits.length > 1 ? [fits, ...near] : near) : [fits]
}

function withGaps(project: Project, path: string): string[] {
  const pieces = path.split(/…|\.{3}/)
  const last = pieces.pop() ?? ''
  if (path.replace(/…|\.{3}/g, '').length < 6) return []
  const { byStem, sorted } = indexOf(project)
  const pool = last.includes('/') ? (byStem.get(nameOf(last)) ?? []) : sorted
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
