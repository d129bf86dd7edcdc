// How TFW names a page: by its task, phase, type, iteration and revision.
import type { Compound, MentionKind, PageName } from '../scan/mention.ts'

/** `RF APP-18/A`, `Iter2 Verify`. What it leaves out is the citing page's own. */
interface InTask extends Compound {
  kind: 'task'
  task?: string
  /** The task is another project's. */
  isForeign?: boolean
  phase?: string
  type?: string
  /** `master HL`: the task's own, not a phase's. */
  isMaster?: boolean
  iteration?: number
  revision?: number
  /** A file of a research or a review, such as `gather`. */
  stage?: string
}

type TaskParts = Readonly<Omit<InTask, 'kind' | keyof Compound>>

declare module '../scan/mention.ts' {
  interface PageNames {
    task: InTask
  }
  interface MentionKinds {
    task: 'APP-19, APP-38/A §2'
    artifact: 'RF APP-18 §6, or RF §6 within a task'
    stage: 'Iter2 Verify V1'
    phase: 'Phase A'
  }
}

/** The parts of `own`, and those of `other` where it has none. One shape keeps V8's lookups quick. */
export function inTask(own: TaskParts, other: TaskParts = own): PageName {
  const { task = other.task, isForeign = other.isForeign, phase = other.phase } = own
  const { type = other.type, isMaster = other.isMaster, stage = other.stage } = own
  const { iteration = other.iteration, revision = other.revision } = own
  const whole: MentionKind | undefined = type ? 'artifact' : task ? 'task' : undefined
  const isLoneType = type && !task && !(phase ?? iteration ?? revision)
  return {
    kind: 'task',
    task,
    isForeign,
    phase,
    type,
    isMaster,
    iteration,
    revision,
    stage,
    key: `${task} ${phase} ${type} ${isMaster} ${iteration} ${revision} ${stage}`,
    alone: isForeign ? 'foreign' : isLoneType ? 'word' : (whole ?? (phase ? 'phase' : 'prose')),
    withSpot: isForeign ? 'foreign' : stage ? 'stage' : whole,
    isName: Boolean(task ?? type ?? stage),
    isAbsolute: Boolean(task),
  }
}

/** What `own` says of a page, and what `other` adds to it. */
export function merged(own: PageName, other: PageName): PageName {
  if (own.kind !== 'task') return own.kind === 'none' ? other : own
  return other.kind === 'task' || other.kind === 'none' || own.task ? inTask(own, other) : other
}
