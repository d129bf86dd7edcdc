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
  stemOf,
  tasksOf,
} from 'tfw-project/internal'
import type { Reference } from '../scan/mention.ts'
import { knowledgeOf } from './knowledge.ts'
import { distance, isLater, tiers } from './nearness.ts'
import type { Scope } from './scope.ts'
import { findSpot } from './spot.ts'
import { templateNamed } from './template.ts'
import { nearestSaid, pathsIn } from './wording.ts'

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
    sources,
    bySource: tasksOf(project).bySource,
    known: new Map<string, Fits>(),
  }
})

/** What a name fits, wherever it is written. */
interface Fits {
  readonly path: string
  readonly named: readonly string[]
  readonly sources: string[]
  /** It is one file for certain. */
  readonly isSettled: boolean
}

function fitsOf(project: Project, written: string): Fits {
  const path = bare(written.normalize().replaceAll('\\', '/')).replace(/^\/+/, '')
  const hasGap = /…|\.{3}/.test(path)
  const { byStem, byStart, bySource } = indexOf(project)
  const started = isMarkdown(written) ? [] : byStart.get(nameOf(path))?.map(({ source }) => source)
  const named = hasGap ? [] : (byStem.get(nameOf(path)) ?? started ?? [])
  const exact = named.find((source) => bare(source) === joinPath(path))
  if (exact || path.includes('*'))
    return { path, named: [], sources: exact ? [exact] : [], isSettled: true }
  const folder = `/${folderOf(path)}`
  const sources = hasGap
    ? withGaps(project, path)
    : named.filter((source) => folder === '/' || `/${folderOf(source)}`.endsWith(folder))
  // A plain `briefing.md` or `RF.md` never means the one in some other task.
  const isDistinct = /\d.*\d|-\d|__/.test(path.replace(/(?:iter|research)\d+|(?:^|\/)\d_/g, ''))
  return {
    path,
    named,
    sources,
    isSettled: sources.length === 1 && (isDistinct || !bySource.has(sources[0] ?? '')),
  }
}

/** The files that a written name may mean: all that fit, then those of the page's task, nearest first. */
export function filesNamed(scope: Scope, written: string, isStem: boolean | undefined): string[][] {
  const { project } = scope
  if (isStem) return byWord(scope, written.toLowerCase())
  const { known } = indexOf(project)
  const fits = known.get(written) ?? fitsOf(project, written)
  known.set(written, fits)
  const { path, named, sources, isSettled } = fits
  const beside = path.includes('/') && named.length > 0 && joinPath(folderOf(scope.source), path)
  const relative =
    beside && named.find((source) => source.startsWith(beside) && bare(source) === beside)
  if (relative) return [[relative]]
  if (isSettled || sources.length === 0) return [sources]
  const near = inOwnTask(scope, (source) => sources.includes(source))
  return sources.length === 1 ? near : [sources, ...near]
}

/** Why a name that fits `source` may still mean another file. */
export function doubtAbout(scope: Scope, mention: Reference, source: string): string | undefined {
  const { task, file: from } = scope
  const { file: written = '', words = mention.section ? undefined : mention.sequel } = mention
  if (written === source) {
    // The framework has a `README.md` too, and `README.md Values` is a section of that one.
    const twin = `.tfw/${source}`
    const hasSection = (path: string): boolean => {
      const document = words ? scope.read(path) : undefined
      return Boolean(document && findSpot(document, { words }))
    }
    return hasSection(twin) && !hasSection(source) ? `it may be \`${twin}\`` : undefined
  }
  if (task && source.startsWith(`${task.folder}/`)) {
    const isAhead = /\/review\//i.test(source) && isLater('REVIEW', from?.type)
    return isAhead && templateNamed(scope, written)
      ? 'the review came later, so it may be the template'
      : undefined
  }
  if (written !== nameOf(source) || tasksOf(scope.project).bySource.has(source)) return undefined
  // The file that was meant may have been removed since, leaving only its namesake.
  const top = source.slice(0, source.indexOf('/') + 1)
  const other = nearestSaid(scope, (document) =>
    pathsIn(document, written).filter((path) => path.startsWith(top)),
  ).find((path) => path !== source)
  return other && `it may be \`${other}\`, which ${task ? 'this task' : 'this page'} names`
}

function inOwnTask({ task, file: from }: Scope, fits: (source: string) => boolean): string[][] {
  const own = task?.files.filter(({ source }) => fits(source)) ?? []
  return tiers(own, (file) => distance(from, file)).map((tier) => tier.map(({ source }) => source))
}

/** `philosophy F12` names a page of the project, and `gather G3` one of the task's research. */
function byWord(scope: Scope, word: string): string[][] {
  const named = knowledgeOf(scope.project).named.get(word)
  if (named) return [[named]]
  const near = inOwnTask(scope, (source) => stemOf(source).toLowerCase().endsWith(word))
  // An iteration's notes speak of their own files.
  return scope.file?.iteration === undefined ? [near.flat(), ...near] : near.slice(0, 1)
}

function withGaps(project: Project, path: string): string[] {
  const pieces = path.split(/…|\.{3}/)
  const last = pieces.pop() ?? ''
  if (path.replace(/…|\.{3}/g, '').length < 6) return []
  const { byStem, sources } = indexOf(project)
  const pool = last.includes('/') ? (byStem.get(nameOf(last)) ?? []) : sources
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
