import { groupBy, naturalKey, sortBy, uniqueBy } from '../files/order.ts'
import { below, folderOf, isMarkdown, nameOf } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { artifactTypes, marksRoot } from '../names/conventions.ts'
import { memoize } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { translationOf } from '../project/translation.ts'
import { type ArtifactName, readArtifactName } from './artifact-name.ts'
import { type TaskId, taskIdOf, taskKey } from './task-id.ts'

export interface TaskFile extends ArtifactName {
  readonly source: string
}

export interface Task extends TaskId {
  readonly folder: string
  /** Its Markdown: the task's own before each phase's, and artifacts in pipeline order. */
  readonly files: readonly TaskFile[]
}

export interface Tasks {
  /** Oldest first. */
  readonly all: readonly Task[]
  /** By `taskKey`. */
  readonly byKey: ReadonlyMap<string, Task>
  readonly bySource: ReadonlyMap<string, { readonly task: Task; readonly file: TaskFile }>
  /** @internal As `bySource`, but who asks is not disturbed by the task's other files. */
  readonly places: ReadonlyMap<string, { readonly folder: string; readonly file: TaskFile }>
  readonly findings: readonly Finding[]
}

/** Whether TFW's tasks and ids mean anything in a project. */
export const followsTfw = ({ layout }: Project): boolean => layout.conventions.includes('tfw')

/** The containers as the disk spells them, the deepest first, since they may overlap. */
export const containersOf = memoize(
  (project: Project): string[] => {
    if (!followsTfw(project)) return []
    const { folders } = project.listing
    const spelt = project.config.containers.map((container) =>
      folders.includes(container)
        ? container
        : folders.find((folder) => folder.toLowerCase() === container.toLowerCase()),
    )
    return [...new Set(spelt.filter((folder) => folder !== undefined))].sort(
      (left, right) => right.length - left.length,
    )
  },
  { as: { name: 'containers' } },
)

/** Names only: no file is read. */
export const tasksOf = memoize(findTasks, { as: { name: 'tasks', isTable: true } })

function findTasks(project: Project): Tasks {
  const containers = containersOf(project)
  const sources = project.listing.files.filter(
    (path) => isMarkdown(path) && !translationOf(project, path),
  )
  const tasks = [...groupBy(sources, (source) => taskFolderOf(containers, source))].map(
    ([folder, paths]): Task => {
      const files = paths.map((source) => ({
        source,
        ...readArtifactName(source.slice(folder.length + 1)),
      }))
      return { ...taskIdOf(nameOf(folder)), folder, files: sortBy(files, pipelineKey) }
    },
  )
  const all = sortBy(tasks, ageKey)
  const byKey = new Map<string, Task>()
  const findings: Finding[] = []
  for (const task of all) {
    const other = byKey.get(taskKey(task.id))
    if (!other) byKey.set(taskKey(task.id), task)
    // Two containers may each have an `archive` folder, which is nobody's id.
    else if (/\d/.test(task.id)) {
      const reason = `Two folders have the task id \`${task.id}\`: \`${other.folder}\` and \`${task.folder}\`. Rename or merge one of them.`
      findings.push({ ruleId: 'duplicate-task', file: task.folder, reason, actual: task.id })
    }
  }
  const bySource = new Map(
    all.flatMap((task) => task.files.map((file) => [file.source, { task, file }] as const)),
  )
  const places = new Map(
    Array.from(bySource, ([source, { task, file }]) => [source, { folder: task.folder, file }]),
  )
  return { all, byKey, bySource, places, findings }
}

/** Sorts numbered tasks before dated ones, and the oldest of each first. */
export function ageKey({ id, prefix }: TaskId): string {
  return naturalKey(prefix ? `a${id}` : `b${/\d{8}(?:-\d{6})?/.exec(id) ?? '~'}${id}`)
}

/**
 * The tasks that have no Markdown at all. Nothing can cite into them, so `tasksOf` goes without.
 * A folder that holds anything hidden or private is not one: its very name may be a secret.
 */
export const bareTasksOf = memoize(
  (project: Project): Task[] => {
    const { files, dotfiles, hidden, folders, configs } = project.listing
    const { all, byKey } = tasksOf(project)
    const containers = containersOf(project)
    const prefixes = new Set([project.config.prefix, ...all.map(({ prefix }) => prefix)])
    const tasks = folders.flatMap((folder) => {
      if (taskFolderOf(containers, `${folder}/-`) !== folder) return []
      const task = { ...taskIdOf(nameOf(folder)), folder, files: [] }
      // `img-2` and `assets` are no tasks.
      const isTask = task.prefix ? prefixes.has(task.prefix) : /\d{8}/.test(task.id)
      if (!isTask || byKey.has(taskKey(task.id)) || project.find(`${folder}.md`)) return []
      const own = [...files, ...dotfiles, ...hidden].filter(
        (path) => below(folder, path) && nameOf(path) !== '.gitkeep',
      )
      // The gate can't be asked about an empty folder, so no rule of its may bear on one.
      const isRuled = (config: string) => !marksRoot(config) && below(folderOf(config), folder)
      const isOpen = own.every((path) => !isMarkdown(path) && project.isPublic(path))
      return isOpen && (own.length > 0 || !configs.some(isRuled)) ? task : []
    })
    return uniqueBy(sortBy(tasks, ageKey), ({ id }) => taskKey(id))
  },
  { as: { name: 'bareTasks' } },
)

/** Whether the contract lets a site list its tasks, or the settings ask for that. */
export function listsTasks({ settings, config }: Project): boolean {
  return settings.nav?.tasks ?? config.version[0] < 3
}

export function taskFolderOf(containers: readonly string[], source: string): string | undefined {
  for (const container of containers) {
    const parts = below(container, source)?.split('/')
    if (!parts) continue
    const names = parts.slice(0, -1)
    // A year or an `archive` folder only groups tasks.
    const [first = '', second = ''] = names
    const isGroup =
      /^\d{4}$/.test(first) || (!/\d/.test(first) && /^\p{Lu}{2,}[-_]\d|^\d{8}/u.test(second))
    const depth = isGroup ? 2 : 1
    // Where the root itself is a container, most of its folders are not tasks.
    if (names.length < depth || (container === '' && !/\d/.test(names[depth - 1] ?? '')))
      return undefined
    return [container, ...names.slice(0, depth)].filter(Boolean).join('/')
  }
  return undefined
}

function pipelineKey({ phase, type, iteration, revision, source }: TaskFile): string {
  const step =
    type === undefined ? 99 : artifactTypes.includes(type) ? artifactTypes.indexOf(type) : 98
  const rank = `${step} ${iteration ?? 0} ${source.split('/').length} ${revision}`
  const letters = phase?.replace(/\d.*/, '').length ?? 0
  return naturalKey(`${letters} ${phase ?? ''}\0${rank} ${source}`)
}

/** The task that a page is in, also where the page is not saved yet or is a translation. */
export function placeInTask(
  project: Project,
  source: string,
): { task: Task; file: TaskFile } | undefined {
  const tasks = tasksOf(project)
  const known = tasks.bySource.get(translationOf(project, source)?.original ?? source)
  const task =
    known || project.has(source) ? undefined : tasks.all.find(({ folder }) => below(folder, source))
  return (
    known ??
    (task && { task, file: { source, ...readArtifactName(source.slice(task.folder.length + 1)) } })
  )
}
