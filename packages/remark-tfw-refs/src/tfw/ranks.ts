import type { TaskFile } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { folderOf, nameOf } from 'tfw-project/paths'
import { artifact, artifactTypes, researchStages } from 'tfw-project/tfw'
import type { Scope } from '../scope/scope.ts'

// A rank is a sum, in which each of these outweighs all that follow. The lowest rank wins.

/** For an id, the kind of page that defines it. */
export const pageRank = { home: 0, artifact: 1000, notes: 2000 } as const

export const phaseRank = { own: 0, parent: 100, task: 200, other: 300 } as const

const iterationRank = { own: 0, other: 10 } as const

const folderRank = { own: 0, other: 1 } as const

/** Files in groups of equal rank, the lowest first. One with no rank is left out. */
export function tiers(
  files: readonly TaskFile[],
  rankOf: (file: TaskFile) => number | undefined,
): TaskFile[][] {
  return [...groupBy(files, rankOf)].sort(([left], [right]) => left - right).map(([, tier]) => tier)
}

/** How far `file` is from the page `from` in the same task. Another phase is out of a phase's sight. */
export function distance(from: TaskFile | undefined, file: TaskFile): number | undefined {
  const own = from?.phase
  const isParent = own && file.phase && own !== file.phase && own.replace(/\d+$/, '') === file.phase
  if (file.phase && file.phase !== own && !isParent) return own ? undefined : phaseRank.other
  const phase = file.phase === own ? 'own' : isParent ? 'parent' : 'task'
  const isOwnIteration = from?.iteration !== undefined && file.iteration === from.iteration
  // Research iterations are one document in parts, wherever each is filed.
  const isBeside =
    file.type === artifact.research || (from && folderOf(from.source) === folderOf(file.source))
  return (
    phaseRank[phase] +
    iterationRank[isOwnIteration ? 'own' : 'other'] +
    folderRank[isBeside ? 'own' : 'other']
  )
}

/** A research file's place among the stages, or -1. */
export function researchStepOf(source: string): number {
  const name = nameOf(source).toLowerCase()
  return researchStages.findIndex((stage) => name.includes(stage))
}

/** Research files number their own dimensions `D1`, `D2`, and later stages go on using them. */
export function earlierStages({ task, file: from, source: own }: Scope): string[] {
  if (!task || from?.type || from?.iteration === undefined) return []
  return task.files
    .filter(({ iteration }) => iteration === from.iteration)
    .map(({ source }) => source)
    .filter(
      (source) =>
        folderOf(source) === folderOf(own) &&
        researchStepOf(source) > 0 &&
        researchStepOf(source) < researchStepOf(own),
    )
}

/** How many later revisions of a file there are. */
function laterRevisions(files: readonly TaskFile[], file: TaskFile): number {
  const later = files.filter(
    ({ type, phase, iteration, revision }) =>
      revision > file.revision &&
      type === file.type &&
      phase === file.phase &&
      iteration === file.iteration,
  )
  return file.type ? new Set(later.map(({ revision }) => revision)).size : 0
}

/** Of the revisions of one artifact, the highest governs. */
export function governing(files: readonly TaskFile[]): TaskFile[] {
  const revised = files.filter(({ revision }) => revision > 0)
  return files.filter((file) => laterRevisions(revised, file) === 0)
}

/** A fraction of a rank, so that an earlier revision comes just after the one that replaced it. */
export function revisionRank(files: readonly TaskFile[], file: TaskFile): number {
  return 1 - 1 / (1 + laterRevisions(files, file))
}

/** Whether an artifact of one type is written after one of the other. */
export function isLater(type: string | undefined, other: string | undefined): boolean {
  const [step = -1, otherStep = -1] = [type, other].map((each) => artifactTypes.indexOf(each ?? ''))
  return otherStep >= 0 && step > otherStep
}
