import { statSync } from 'node:fs'
import { type Compilation, isCompiled, type TaskOutline } from 'tfw-compiler'
import {
  byUrgency,
  decisionsOf,
  describeSuccessors,
  findTask,
  isFinished,
  stateOf,
  storyText,
  type TaskState,
  type WorkState,
} from 'tfw-compiler/authoring'
import { didYouMean } from 'tfw-project/stage'
import { Failure } from '../failure.ts'
import { inert } from '../terminal.ts'
import { current, type Flags, open, report, treeless } from './shared.ts'

interface StatusFlags extends Flags {
  readonly json?: boolean
  readonly since?: string
  readonly superseded?: boolean
  readonly uncited?: boolean
}

interface Answer {
  readonly data: object
  readonly lines: readonly string[]
}

export async function status(
  first: string | undefined,
  second: string | undefined,
  flags: StatusFlags,
): Promise<number> {
  const isFolder =
    first !== undefined &&
    second === undefined &&
    statSync(first, { throwIfNoEntry: false })?.isDirectory()
  const [name, folder = '.'] = isFolder ? [undefined, first] : [first, second]
  const compilation = await (await open(folder, flags, treeless)).compile()
  if (!isCompiled(compilation)) {
    report(
      compilation,
      current(compilation).filter(({ fatal }) => fatal),
    )
    return 1
  }
  const task = name === undefined ? undefined : taskNamed(compilation, name)
  const { data, lines } = answer(compilation, task, flags)
  process.stdout.write(
    `${flags.json ? JSON.stringify(data, undefined, 2) : inert(lines.join('\n'))}\n`,
  )
  return 0
}

function taskNamed(compilation: Compilation, name: string): TaskOutline {
  const task = findTask(compilation, name)
  if (task) return task
  const hint = didYouMean(
    name,
    compilation.tasks.map(({ id }) => id),
  )
  throw new Failure(`\`${name}\` is neither one task nor a folder.${hint || ' Give the whole id.'}`)
}

function answer(
  compilation: Compilation,
  task: TaskOutline | undefined,
  flags: StatusFlags,
): Answer {
  if (flags.superseded || flags.uncited) {
    if (task)
      throw new Failure(
        '--superseded and --uncited are about the whole project. Leave out the task.',
      )
    return decisions(compilation, flags)
  }
  if (flags.since) return changes(compilation, task ? [task] : compilation.tasks, flags.since)
  if (!task) return overview(compilation)
  const story = storyText(compilation, task) ?? ''
  return { data: { ...stateOf(compilation, task), story }, lines: [story.trimEnd()] }
}

const dotted = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' · ')
const cut = (text: string): string => text.replace(/^(.{70}\S{0,20})\s.+/su, '$1…')

function facts({ status: own, owner, created }: WorkState): string {
  const days = Math.floor((Date.now() - Date.parse(`${created?.slice(0, 10)}T00:00`)) / 86_400_000)
  return dotted(own, owner, days >= 0 && `${days} ${days === 1 ? 'day' : 'days'} old`)
}

function describe(task: TaskState): string[] {
  const last = task.events.at(-1)
  return [
    [task.id, task.title].filter(Boolean).join('  '),
    `  ${facts(task)}`,
    ...task.phases
      .filter((phase) => !isFinished(phase))
      .map((phase) => `  Phase ${phase.name}: ${facts(phase)}`),
    ...(last ? [`  Last: ${dotted(last.time, cut(last.text))}`] : []),
    ...task.unmet.map(
      ({ criterion, text, result }) => `  ${cut(result)}: ${`${criterion} ${cut(text)}`.trim()}`,
    ),
    '',
  ]
}

function overview(compilation: Compilation): Answer {
  const { tasks } = compilation
  const stated = byUrgency(tasks).filter(
    (task) => !isFinished(task) && [task, ...task.phases].some((each) => each.status),
  )
  const active = stated.map((task) => stateOf(compilation, task))
  const finished = tasks.filter(isFinished).length
  const unknown = tasks.length - finished - active.length
  const total = `${active.length} active, ${finished} finished${unknown ? `, ${unknown} with no status` : ''}.`
  return {
    data: {
      active: active.map(({ events, ...rest }) => ({ ...rest, last: events.at(-1) })),
      finished,
      unknown,
    },
    lines: [...active.flatMap(describe), total],
  }
}

function changes(compilation: Compilation, tasks: readonly TaskOutline[], since: string): Answer {
  const changed = tasks
    .map((task) => stateOf(compilation, task))
    .map(({ id, title, status: own, events }) => ({
      id,
      title,
      status: own,
      events: events.filter(({ time }) => time >= since),
    }))
    .filter(({ events }) => events.length > 0)
  const lines = changed.flatMap(({ id, title, status: own, events }) => [
    `${id}  ${dotted(title, own)}`,
    ...events.map(({ time, text }) => `  ${time}  ${text}`),
  ])
  return {
    data: { tasks: changed },
    lines: lines.length > 0 ? lines : [`No journal entry or artifact is dated ${since} or later.`],
  }
}

function decisions(compilation: Compilation, { superseded, uncited }: StatusFlags): Answer {
  const found = decisionsOf(compilation).filter(({ successors, referrers }) =>
    referrers.length > 0 ? superseded && successors.length > 0 : uncited && successors.length === 0,
  )
  const lines = found.flatMap(({ name, text, successors, referrers }) => [
    `${name}  ${dotted(
      text,
      describeSuccessors(successors, (by) => by.name),
    )}`,
    ...referrers.map(
      ({ source, line, before, text: written, after }) =>
        `  ${source}:${line}  ${before}${written}${after}`,
    ),
  ])
  const none = dotted(
    superseded && 'No superseded decision is still cited',
    uncited && 'No decision is uncited',
  )
  return { data: { decisions: found }, lines: lines.length > 0 ? lines : [none] }
}
