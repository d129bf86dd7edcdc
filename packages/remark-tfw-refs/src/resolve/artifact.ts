// Citations that name a type: `RF TFW-18 §6`, or `RF §6` inside a task.
import type { Task, TaskFile } from 'tfw-project'
import { nameOf, nearest, outlineOf, phaseIn, sortBy } from 'tfw-project/internal'
import { hasSpot, type Mention } from '../scan/mention.ts'
import { looksForeign } from '../scan/phrases.ts'
import { distance, governing, isLater, tiers } from './nearness.ts'
import { leave, listOf, type Outcome, unresolved } from './outcome.ts'
import type { Scope } from './scope.ts'
import { describeMissing, findSpot, hasRow } from './spot.ts'
import { meansTemplate } from './template.ts'

/** The heading that plans a phase in the task's own HL. */
export function phaseHeading(
  scope: Scope,
  task: Task,
  phase: string,
): { source: string; anchor: string } | undefined {
  const plan = task.files.find((file) => file.type === 'HL' && !file.phase)
  const document = plan && scope.read(plan.source)
  const heading =
    document &&
    outlineOf(document).headings.find(
      ({ text, depth }) => depth > 1 && phaseIn(text.slice(0, 24)) === phase,
    )
  return heading && { source: plan.source, anchor: heading.anchor }
}

/** The artifacts that a citation may mean, in groups, the likeliest first. */
function candidates(scope: Scope, task: Task, mention: Mention): TaskFile[][] {
  const { type, iteration, revision, isMaster } = mention
  const isPhase = (phase: string | undefined): boolean =>
    task.files.some((file) => file.phase === phase)
  // "Phase 3" is usually a step of a workflow.
  const phase =
    /^\d/.test(mention.phase ?? '') && !isPhase(mention.phase) ? undefined : mention.phase
  const typed = task.files.filter(
    (file) =>
      file.type === type &&
      scope.includes(file.source) &&
      (iteration ?? file.iteration) === file.iteration,
  )
  const files =
    revision === undefined
      ? governing(typed)
      : typed.filter((file) => Math.max(file.revision, 2) === revision)
  // A task that grew a phase B keeps its phase A, and any shared plan, in files that name none.
  const ownFilesFit =
    phase &&
    (isPhase(phase) ||
      (phase === 'A' && task.files.some((file) => file.phase)) ||
      type === 'HL' ||
      type === 'RES')
  return tiers(files, (file) => {
    if (phase)
      return file.phase === phase
        ? Number(!phaseIn(file.source.split('/').slice(-3, -1).join('/')))
        : !file.phase && ownFilesFit
          ? 2
          : undefined
    if (isMaster) return file.phase ? undefined : 0
    if (!mention.task) return distance(scope.file, file)
    const isOwnPhase = task === scope.task && file.phase === scope.file?.phase
    const isNested = file.type !== 'RES' && file.source.slice(task.folder.length + 1).includes('/')
    return !file.phase ? Number(isNested) : isOwnPhase ? 2 : 3
  })
}

/** Among equals: the first iteration, and the file that is named after the task. */
function narrow(task: Task, files: readonly TaskFile[]): TaskFile[] {
  const first = Math.min(...files.map((file) => file.iteration ?? 0))
  const earliest = files.filter((file) => (file.iteration ?? 0) === first)
  const named = earliest.filter((file) => !file.phase && nameOf(file.source).includes(task.id))
  return sortBy(named.length > 0 ? named : earliest, ({ source }) => source)
}

export function resolveArtifact(scope: Scope, task: Task, mention: Mention): Outcome {
  const isNamed = mention.task !== undefined
  const groups = candidates(scope, task, mention)
  const [closest] = groups
  if (!closest)
    return isNamed ? missingArtifact(task, mention) : leave(`this task has no such ${mention.type}`)

  const withSpot = (group: readonly TaskFile[], isExact: boolean): TaskFile[] =>
    group.filter(({ source }) => {
      const document = scope.read(source)
      return (
        document && (isExact ? hasRow(document, mention.id ?? '') : findSpot(document, mention))
      )
    })
  // Every phase has a §6, so a named artifact that lacks one is not swapped for a phase's.
  const searched = isNamed && !mention.id ? [closest] : groups
  const firstWith = (isExact: boolean) =>
    searched.map((group) => withSpot(group, isExact)).find((group) => group.length > 0)
  const fitting = hasSpot(mention)
    ? ((mention.id ? firstWith(true) : undefined) ?? firstWith(false))
    : closest
  if (!fitting && mention.borrowed && (mention.borrowed === 'soft' || !isNamed))
    return leave(`the ${mention.type} lacks it`)
  // `RF N-1` is a formula, and a spec that speaks of a later artifact's §7 means the template.
  const isGeneric = /^\p{Lu}-/u.test(mention.id ?? '') || isLater(mention.type, scope.file?.type)
  if (!fitting && !isNamed && isGeneric) return leave(`the ${mention.type} lacks it`)
  const isAhead = (mention.iteration ?? 0) > (scope.file?.iteration ?? Number.POSITIVE_INFINITY)
  if (isAhead && !isNamed && !hasSpot(mention)) return leave('that iteration came after this one')
  if (meansTemplate(scope, mention, Boolean(fitting)))
    return leave(`this task changes the ${mention.type} template, and may mean its section`)
  if (!fitting && looksForeign(mention.id)) return leave('it names a task of another project')

  const [file, ...others] = narrow(task, fitting ?? closest)
  if (!file || (others.length > 0 && !isNamed)) return leave(`several ${mention.type}s fit`)
  const document = hasSpot(mention) ? scope.read(file.source) : undefined
  const link = {
    kind: 'link',
    source: file.source,
    rule: isNamed ? 'named-artifact' : 'nearest-artifact',
    ...(document && findSpot(document, mention)),
  } as const
  if (document && !fitting && isNamed) {
    return {
      ...link,
      warning: {
        ruleId: 'missing-spot',
        reason: `\`${file.source}\` ${describeMissing(document, mention)}`,
      },
    }
  }
  if (others.length === 0) return link
  const rest = listOf(others.map(({ source }) => source.slice(task.folder.length + 1)))
  const reason = `Several artifacts fit \`${mention.type} ${task.id}\`: the link goes to \`${file.source.slice(task.folder.length + 1)}\`, not to ${rest}. Name the phase or the file.`
  return { ...link, warning: { ruleId: 'ambiguous-citation', reason } }
}

function missingArtifact(task: Task, { type, phase, iteration, revision }: Mention): Outcome {
  const spell = (file: Pick<Mention, 'type' | 'phase' | 'iteration'>): string =>
    `${file.type}${(file.iteration ?? 1) > 1 ? file.iteration : ''} ${task.id}${file.phase ? `/${file.phase}` : ''}`
  const wanted = spell({ type, phase, iteration }) + (revision ? ` rev${revision - 1}` : '')
  const names = task.files.filter((file) => file.type).map(spell)
  const near = nearest(wanted, names) ?? names[0]
  return unresolved(
    `Cannot find \`${wanted}\`: \`${task.folder}\` has no such artifact. ${near ? `Did you mean \`${near}\`?` : 'Add it, or cite the task alone.'}`,
  )
}
