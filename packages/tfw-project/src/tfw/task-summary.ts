import { nameOf, stemOf } from '../files/paths.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { outlineOf } from '../markdown/outline.ts'
import { oneLine } from '../markdown/tree.ts'
import { artifact, tfwPath } from '../names/conventions.ts'
import type { Project } from '../project/project.ts'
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

/** From `status.md`, else the Task Board, else the HL's heading. */
export function summarizeTask(project: Project, task: Task): TaskSummary {
  const read = (source: string | undefined) =>
    source && project.isPage(source) ? project.document(source) : undefined
  const statusFile = read(project.find(`${task.folder}/${tfwPath.status}`))
  const frontMatter = statusFile && frontMatterOf(statusFile)
  const stated = (key: string): string | undefined => {
    const value = frontMatter?.kind === 'valid' ? frontMatter.data[key] : undefined
    return (typeof value === 'string' && oneLine(value)) || undefined
  }
  const heading = (): string | undefined => {
    const plan = read(task.files.find(({ type }) => type === artifact.plan)?.source)

    const title = plan && outlineOf(plan).title
    // A heading that only repeats the file's name says less than the folder's does.
    if (plan && title?.replace(/\.md$/i, '') === stemOf(plan.path)) return slugInWords(task)
    return title?.replace(beforeTitle, '') || undefined
  }
  const row =
    boardOf(project).get(taskKey(task.id)) ??
    [...aliasesOf(project).values()].find((alias) => alias.task === task)?.row
  const status = stated('lifecycle') ?? row?.status
  const known = project.config.statuses.find(({ id }) => id.toUpperCase() === status?.toUpperCase())
  return {
    title: stated('title') ?? row?.title ?? heading(),
    status: known?.emoji ? `${known.emoji} ${known.id}` : status,
  }
}

/** `APP-3__spring_tides` gives `Spring tides`. */
function slugInWords({ folder }: Task): string | undefined {
  const slug = /\d[a-z]?[-_ ]+(\p{L}.*)$/iu.exec(nameOf(folder))?.[1]
  return slug?.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase())
}
