import { folderOf, nameOf, stemOf } from '../files/paths.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { outlineOf } from '../markdown/outline.ts'
import { oneLine } from '../markdown/tree.ts'
import { artifact, tfwPath } from '../names/conventions.ts'
import type { Project } from '../project/project.ts'
import { phaseIn } from './artifact-name.ts'
import { aliasesOf, boardOf } from './board.ts'
import { taskKey } from './task-id.ts'
import type { Task } from './tasks.ts'

export interface TaskSummary {
  readonly title: string | undefined
  /** With its emoji, where the config gives one. */
  readonly status: string | undefined
}

/** The start of "HL — APP-18: The title". */
const beforeTitle = new RegExp(
  String.raw`^${artifact.plan}\b[\s—–:-]*(?:[^\s:]*\d[^:—–]{0,40}(?:[:—–]\s*|$))?`,
  'u',
)

const pageAt = (project: Project, source: string | undefined) =>
  source && project.isPage(source) ? project.document(source) : undefined

function statedIn(project: Project, source: string | undefined, key: string): string | undefined {
  const document = pageAt(project, source)
  const frontMatter = document && frontMatterOf(document)
  const value = frontMatter?.kind === 'valid' ? frontMatter.data[key] : undefined
  return (typeof value === 'string' && oneLine(value)) || undefined
}

function withEmoji({ config }: Project, status: string | undefined): string | undefined {
  const known = config.statuses.find(({ id }) => id.toUpperCase() === status?.toUpperCase())
  return known?.emoji ? `${known.emoji} ${known.id}` : status
}

/** From the `status.md` in the phase's own folder. */
export function statusOfPhase(project: Project, task: Task, name: string): string | undefined {
  const file = task.files.find(
    ({ phase, source }) =>
      phase === name &&
      nameOf(source).toLowerCase() === tfwPath.status &&
      phaseIn(nameOf(folderOf(source))) === name,
  )
  return withEmoji(project, statedIn(project, file?.source, 'lifecycle'))
}

/** From `status.md`, else the Task Board, else the HL's heading. */
export function summarizeTask(project: Project, task: Task): TaskSummary {
  const statusFile = project.find(`${task.folder}/${tfwPath.status}`)
  const stated = (key: string) => statedIn(project, statusFile, key)
  const heading = (): string | undefined => {
    const plan = pageAt(project, task.files.find(({ type }) => type === artifact.plan)?.source)

    const title = plan && outlineOf(plan).title
    // A heading that only repeats the file's name says less than the folder's does.
    if (plan && title?.replace(/\.md$/i, '') === stemOf(plan.path)) return slugInWords(task)
    return title?.replace(beforeTitle, '') || undefined
  }
  const row =
    boardOf(project).get(taskKey(task.id)) ??
    [...aliasesOf(project).values()].find((alias) => alias.task === task)?.row
  return {
    title: stated('title') ?? row?.title ?? heading(),
    status: withEmoji(project, stated('lifecycle') ?? row?.status),
  }
}

/** `APP-3__spring_tides` gives `Spring tides`. */
function slugInWords({ folder }: Task): string | undefined {
  const slug = /\d[a-z]?[-_ ]+(\p{L}.*)$/iu.exec(nameOf(folder))?.[1]
  return slug?.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase())
}
