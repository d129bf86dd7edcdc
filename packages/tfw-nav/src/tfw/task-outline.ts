import { type Project, summarizeTask, type TaskFile, tasksOf } from 'tfw-project'
import { groupBy, sortBy } from 'tfw-project/data'
import { ageKey, bareTasksOf, boardOnlyRows, statusOfPhase } from 'tfw-project/internal/tfw'
import { below, folderOf, foldersAbove, nameOf, routeOf, stemOf } from 'tfw-project/paths'
import { phaseIn, stageIn, taskIdOf, taskKey } from 'tfw-project/tfw'
import type { Pages } from '../pages.ts'

export interface TaskPage {
  readonly output: string
  readonly phase: string | undefined
  /** For an artifact: `RF`, `RES 2`, `TS rev2`. */
  readonly label: string | undefined
  readonly type: string | undefined
  /** For a stage file of a research or a review: the output path of the artifact that it led to. */
  readonly stageOf?: string | undefined
}

export interface Phase {
  readonly name: string
  /** Its output folder. A phase that is named only in file names gets one for its index page. */
  readonly folder: string
  readonly hasFolder: boolean
  /** Where it has a `status.md` of its own. */
  readonly status?: string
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

/** A row of the Task Board with no folder. */
export interface PlannedTask extends Pick<TaskOutline, 'id' | 'title' | 'status'> {
  /** The output path of the board's page. */
  readonly board: string
}

export function taskHeading({ id, title }: TaskOutline): string {
  return title ? `${id}: ${title}` : id
}

export function byAge<Item extends { readonly id: string }>(tasks: readonly Item[]): Item[] {
  return sortBy(tasks, ({ id }) => ageKey(taskIdOf(id)))
}

export function plannedTasks(project: Project, { pages }: Pages): PlannedTask[] {
  const bare = new Set(bareTasksOf(project).map(({ id }) => taskKey(id)))
  return boardOnlyRows(project).flatMap(({ id, title, status, source }) => {
    const board = !bare.has(taskKey(id)) && pages.get(source)
    return board ? { id, title, status, board } : []
  })
}

export function outlineTasks(project: Project, { pages: outputs, folders }: Pages): TaskOutline[] {
  const routes = new Set(
    [...outputs.values()]
      .flatMap((output) => [routeOf(output), ...foldersAbove(output).map((each) => `${each}/`)])
      .map((route) => route.toLowerCase()),
  )
  return byAge([...tasksOf(project).all, ...bareTasksOf(project)]).flatMap((task) => {
    const folder = folders.get(task.folder)
    const files = task.files.filter(({ source }) => outputs.has(source))
    // A task whose pages are all private is so itself.
    if (folder === undefined || (files.length === 0 && task.files.length > 0)) return []
    const labels = labelsOf(files, task.id)
    const pages = inStageOrder(files).map((file): TaskPage => {
      const owner = ownerOfStage(file, files)
      return {
        output: outputs.get(file.source) ?? '',
        phase: file.phase,
        type: file.type,
        label: labels.get(file),
        ...(owner && { stageOf: outputs.get(owner.source) }),
      }
    })
    const phases = [...groupBy(pages, ({ phase }) => phase)].flatMap(([name, own]) => {
      const inside = own
        .flatMap(({ output }) => foldersAbove(output))
        .find((each) => below(folder, each) && phaseIn(nameOf(each)) === name)
      const made = `${folder}/phase-${name.toLowerCase()}`
      // Phase A2 in the folder of phase A is a part of that one.
      const isPart = own.every(({ output }) => phaseIn(below(folder, folderOf(output)) ?? ''))
      if (!inside && (isPart || routes.has(`${made.toLowerCase()}/`))) return []
      const status = statusOfPhase(project, task, name)
      return [
        {
          name,
          folder: inside ?? made,
          hasFolder: inside !== undefined,
          ...(status && { status }),
        },
      ]
    })
    return [{ id: task.id, ...summarizeTask(project, task), folder, pages, phases }]
  })
}

/** The stage files of a folder in the order in which they are written, in the place of the first. */
function inStageOrder(files: readonly TaskFile[]): TaskFile[] {
  const orderOf = ({ source }: TaskFile): number => stageIn(source)?.order ?? 0
  const groups = groupBy(files, (file) =>
    !file.type && stageIn(file.source) ? `${file.phase} ${folderOf(file.source)}/` : file.source,
  )
  return [...groups.values()].flatMap((own) => own.sort((a, b) => orderOf(a) - orderOf(b)))
}

function ownerOfStage(file: TaskFile, files: readonly TaskFile[]): TaskFile | undefined {
  const stage = file.type ? undefined : stageIn(file.source)
  const fitting = files.filter(
    ({ type, phase, iteration = 1 }) =>
      stage && type === stage.type && phase === file.phase && iteration === (file.iteration ?? 1),
  )
  return fitting.find(({ revision }) => revision === file.revision) ?? fitting[0]
}

/** Artifacts that would read the same get what tells their file names apart. */
function labelsOf(files: readonly TaskFile[], id: string): Map<TaskFile, string> {
  const plain = files.flatMap((file) => (file.type ? { file, label: labelOf(file, files) } : []))
  const alike = groupBy(plain, ({ file, label }) => `${file.phase} ${label}`)
  return new Map(
    [...alike.values()].flatMap((same) => {
      const names = same.map(({ file }) => stemOf(file.source).split(/_+|-(?!\d)/))
      const marks = names.map((name, at) => {
        const own = name.filter((word) => !names.every((other) => other.includes(word)))
        const dotted = own.map((word) => /\d+\.\w+$/.exec(word)?.[0]).find(Boolean)
        const folder = nameOf(folderOf(same[at]?.file.source ?? ''))
        const isTwin = names.filter((other) => String(other) === String(name)).length > 1
        return dotted ?? (isTwin ? folder : own.filter((word) => !id.includes(word)).join(' '))
      })
      return same.map(({ file, label }, at) => [file, `${label} ${marks[at]}`.trim()] as const)
    }),
  )
}

function labelOf(
  { type, iteration, revision, phase }: TaskFile,
  files: readonly TaskFile[],
): string {
  const isNumbered =
    iteration &&
    files.some(
      (other) => other.type === type && other.phase === phase && other.iteration !== iteration,
    )
  return [type, isNumbered && iteration, revision > 0 && `rev${revision - 1 || ''}`]
    .filter(Boolean)
    .join(' ')
}
