// Citations that name a type: `RF TFW-18 §6`, or `RF §6` inside a task.
import type { Task, TaskFile } from 'tfw-project'
import { sortBy } from 'tfw-project/data'
import { nameOf } from 'tfw-project/paths'
import { artifact, phaseIn } from 'tfw-project/tfw'
import { indexOf } from '../../definitions/file-index.ts'
import { sectionsOf } from '../../definitions/spots.ts'
import type { Mention, PageName } from '../../scan/mention.ts'
import { leave, listOf, type Outcome, unresolved } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { findRow, findSpot, missingSpot } from '../../scope/spot.ts'
import { distance, revisionRank, tiers } from '../ranks.ts'

/** Where a citation names a phase. */
const inNamedPhase = { inItsFolder: 0, inItsName: 1, ofWholeTask: 2 } as const

/** Where it names a task and no phase. */
const inNamedTask = { atTop: 0, inSubfolder: 1, ofOwnPhase: 2, ofOtherPhase: 3 } as const

/** The heading that plans a phase in the task's own HL. */
export function phaseHeading(
  scope: Scope,
  task: Task,
  phase: string,
): { source: string; anchor: string } | undefined {
  const plan = task.files.find((file) => file.type === artifact.plan && !file.phase)
  const document = plan && scope.read(plan.source)
  const heading =
    document &&
    sectionsOf(document).find(
      ({ title, depth }) => depth > 1 && phaseIn(title.slice(0, 24)) === phase,
    )
  return heading && { source: plan.source, anchor: heading.anchor }
}

/** The artifacts that a citation may mean, in groups, the likeliest first. */
function candidates(scope: Scope, task: Task, mention: Mention): TaskFile[][] {
  const { type, iteration, revision, isMaster } = mention.page
  const isPhase = (phase: string | undefined): boolean =>
    task.files.some((file) => file.phase === phase)
  // "Phase 3" is usually a step of a workflow.
  const phase =
    /^\d/.test(mention.page.phase ?? '') && !isPhase(mention.page.phase)
      ? undefined
      : mention.page.phase
  const typed = task.files.filter(
    (file) =>
      file.type === type &&
      scope.includes(file.source) &&
      (iteration ?? file.iteration) === file.iteration,
  )
  const files =
    revision === undefined ? typed : typed.filter((file) => Math.max(file.revision, 2) === revision)
  const subject = subjectOf(scope, mention.page, files)
  // A task that grew a phase B keeps its phase A, and any shared plan, in files that name none.
  const ownFilesFit =
    phase &&
    (isPhase(phase) ||
      (phase === 'A' && task.files.some((file) => file.phase)) ||
      type === artifact.plan ||
      type === artifact.research)
  const rankOf = (file: TaskFile): number | undefined => {
    if (subject) return file === subject ? -1 : distance(scope.file, file)
    if (phase && file.phase === phase) {
      const isFiled = phaseIn(file.source.split('/').slice(-3, -1).join('/'))
      return inNamedPhase[isFiled ? 'inItsFolder' : 'inItsName']
    }
    if (phase) return !file.phase && ownFilesFit ? inNamedPhase.ofWholeTask : undefined
    if (isMaster) return file.phase ? undefined : inNamedTask.atTop
    if (!mention.page.task) return distance(scope.file, file)
    const isOwnPhase = task === scope.task && file.phase === scope.file?.phase
    const isNested =
      file.type !== artifact.research && file.source.slice(task.folder.length + 1).includes('/')
    if (!file.phase) return inNamedTask[isNested ? 'inSubfolder' : 'atTop']
    return inNamedTask[isOwnPhase ? 'ofOwnPhase' : 'ofOtherPhase']
  }
  return tiers(files, (file) => {
    const rank = rankOf(file)
    return rank === undefined ? rank : rank + revisionRank(files, file)
  })
}

/** Working notes link to the artifact that they are about. */
function subjectOf(
  scope: Scope,
  { task, phase, isMaster, type }: PageName,
  files: readonly TaskFile[],
): TaskFile | undefined {
  // They link to the task's plan even where their phase has its own, and research to earlier rounds.
  const isPlanning = type === artifact.plan || type === artifact.research
  if (task || phase || isMaster || scope.file?.type || isPlanning) return undefined
  const page = files.length > 1 ? scope.read(scope.source) : undefined
  const [only, second] = files.filter(({ source }) => page && indexOf(page).links.includes(source))
  return second ? undefined : only
}

/** Among equals: the first iteration, and the file that is named after the task. */
function narrow(task: Task, files: readonly TaskFile[]): TaskFile[] {
  const first = Math.min(...files.map((file) => file.iteration ?? 0))
  const earliest = files.filter((file) => (file.iteration ?? 0) === first)
  const named = earliest.filter((file) => !file.phase && nameOf(file.source).includes(task.id))
  return sortBy(named.length > 0 ? named : earliest, ({ source }) => source)
}

export function resolveArtifact(scope: Scope, task: Task, mention: Mention): Outcome {
  const isNamed = mention.page.task !== undefined
  const groups = candidates(scope, task, mention)
  const [closest] = groups
  if (!closest)
    return isNamed
      ? missingArtifact(task, mention.page)
      : leave('no-artifact', `this task has no such ${mention.page.type}`)

  const withSpot = (group: readonly TaskFile[], isExact: boolean): TaskFile[] =>
    group.filter(({ source }) => {
      const document = scope.read(source)
      if (isExact && mention.spot?.id) return document && findRow(document, mention.spot)
      const landing = document && findSpot(document, mention.spot)
      return landing && !(isExact && landing.basis === 'inferred')
    })
  // Every phase has a §6, so a named artifact that lacks one is not swapped for a phase's.
  const isRevision = ([file]: readonly TaskFile[]): boolean =>
    closest.some(
      ({ phase, iteration, revision }) =>
        phase === file?.phase && iteration === file?.iteration && (file?.revision ?? 0) < revision,
    )
  const searched = isNamed && !mention.spot?.id ? [closest, ...groups.filter(isRevision)] : groups
  const firstWith = (isExact: boolean) =>
    searched.map((group) => withSpot(group, isExact)).find((group) => group.length > 0)
  const fitting = mention.spot ? (firstWith(true) ?? firstWith(false)) : closest
  if (
    !fitting &&
    mention.inherited &&
    (mention.inherited === 'tentative' || !isNamed || mention.spot?.item || mention.isLoose)
  )
    return leave('no-spot', `the ${mention.page.type} lacks it`)

  const [file, ...others] = narrow(task, fitting ?? closest)
  if (!file || (others.length > 0 && !isNamed))
    return leave('several-artifacts', `several ${mention.page.type}s fit`)
  const document = mention.spot ? scope.read(file.source) : undefined
  const link = {
    kind: 'link',
    source: file.source,
    rule: isNamed ? 'named-artifact' : 'nearest-artifact',
    ...(document && findSpot(document, mention.spot)),
  } as const
  if (document && mention.spot && !fitting)
    return {
      ...link,
      warning: { ...(!isNamed && { isNote: true }), ...missingSpot(document, mention.spot) },
    }
  if (others.length === 0) return link
  const actual = `${mention.page.type} ${task.id}`
  const expected = [file, ...others].map(({ source }) => source.slice(task.folder.length + 1))
  const reason = `Several artifacts fit \`${actual}\`: the link goes to \`${expected[0]}\`, not to ${listOf(expected.slice(1))}. Name the phase or the file.`
  return { ...link, warning: { ruleId: 'ambiguous-citation', reason, actual, expected } }
}

function missingArtifact(task: Task, { type, phase, iteration, revision }: PageName): Outcome {
  const spell = (file: Partial<TaskFile>): string =>
    `${file.type}${(file.iteration ?? 1) > 1 ? file.iteration : ''} ${task.id}${file.phase ? `/${file.phase}` : ''}`
  const wanted = spell({ type, phase, iteration }) + (revision ? ` rev${revision - 1}` : '')
  const reason = `Cannot find \`${wanted}\`: \`${task.folder}\` has no such artifact. Add it, or fix the citation.`
  return unresolved({ reason, actual: wanted })
}
