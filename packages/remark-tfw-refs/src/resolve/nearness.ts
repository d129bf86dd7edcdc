import type { TaskFile } from 'tfw-project'
import { artifactTypes, folderOf, groupBy } from 'tfw-project/internal'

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
  const phase = file.phase === own ? 0 : isParent ? 1 : !file.phase ? 2 : own ? undefined : 3
  if (phase === undefined || phase === 3) return phase && 300
  const round = from?.iteration !== undefined && file.iteration === from.iteration ? 0 : 1
  const isBeside = from && folderOf(from.source) === folderOf(file.source)
  // Research iterations are one document in parts, wherever each is filed.
  return phase * 100 + round * 10 + (isBeside || file.type === 'RES' ? 0 : 1)
}

/** Of the revisions of one artifact, the highest governs. */
export function governing(files: readonly TaskFile[]): TaskFile[] {
  const highest = (file: TaskFile): number =>
    Math.max(
      ...files
        .filter(
          ({ type, phase, iteration }) =>
            type === file.type && phase === file.phase && iteration === file.iteration,
        )
        .map(({ revision }) => revision),
    )
  return files.some(({ revision }) => revision > 0)
    ? files.filter((file) => !file.type || file.revision === highest(file))
    : [...files]
}

/** Whether an artifact of one type is written after one of the other. */
export function isLater(type: string | undefined, other: string | undefined): boolean {
  const [step = -1, otherStep = -1] = [type, other].map((each) => artifactTypes.indexOf(each ?? ''))
  return otherStep >= 0 && step > otherStep
}
