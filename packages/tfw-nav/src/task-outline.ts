import { type Project, summarizeTask, type TaskFile, tasksOf } from 'tfw-project'
import {
  below,
  folderOf,
  foldersAbove,
  groupBy,
  nameOf,
  phaseIn,
  routeOf,
} from 'tfw-project/internal'
import type { Pages } from './pages.ts'

export interface TaskPage {
  readonly output: string
  readonly phase: string | undefined
  /** For an artifact: `RF`, `RES 2`, `TS rev2`. */
  readonly label: string | undefined
  readonly type: string | undefined
}

export interface Phase {
  readonly name: string
  /** Its output folder. A phase that is named only in file names gets one for its index page. */
  readonly folder: string
  readonly hasFolder: boolean
}

/** A task as the output has it. */
export interface TaskOutline {
  readonly id: string
  readonly title: string | undefined
  readonly status: string | undefined
  readonly folder: string
  /** In pipeline order. */
  readonly pages: readonly TaskPage[]
  readonly phases: readonly Phase[]
}

export function outlineTasks(project: Project, { pages: outputs, folders }: Pages): TaskOutline[] {
  const routes = new Set(
    [...outputs.values()]
      .flatMap((output) => [routeOf(output), ...foldersAbove(output).map((each) => `${each}/`)])
      .map((route) => route.toLowerCase()),
  )
  return tasksOf(project).all.flatMap((task) => {
    const folder = folders.get(task.folder)
    const files = task.files.filter(({ source }) => outputs.has(source))
    if (folder === undefined || files.length === 0) return []
    const pages = files.map((file) => ({
      output: outputs.get(file.source) ?? '',
      phase: file.phase,
      type: file.type,
      label: labelOf(file, files),
    }))
    const phases = [...groupBy(pages, ({ phase }) => phase)].flatMap(([name, own]) => {
      const inside = own
        .flatMap(({ output }) => foldersAbove(output))
        .find((each) => below(folder, each) && phaseIn(nameOf(each)) === name)
      const made = `${folder}/phase-${name.toLowerCase()}`
      // Phase A2 in the folder of phase A is a part of that one.
      const isPart = own.every(({ output }) => phaseIn(below(folder, folderOf(output)) ?? ''))
      if (!inside && (isPart || routes.has(`${made.toLowerCase()}/`))) return []
      return [{ name, folder: inside ?? made, hasFolder: inside !== undefined }]
    })
    return [{ id: task.id, ...summarizeTask(project, task), folder, pages, phases }]
  })
}

function labelOf(
  { type, iteration, revision, phase }: TaskFile,
  files: readonly TaskFile[],
): string | undefined {
  const isNumbered =
    iteration &&
    files.some(
      (other) => other.type === type && other.phase === phase && other.iteration !== iteration,
    )
  return (
    type &&
    [type, isNumbered && iteration, revision > 0 && `rev${revision - 1 || ''}`]
      .filter(Boolean)
      .join(' ')
  )
}
