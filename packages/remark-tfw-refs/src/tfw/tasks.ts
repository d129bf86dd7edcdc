// The tasks that names stand for.
import type { Document, Project, Task } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { memoize } from 'tfw-project/stage'
import { aliasesOf, plainHyphens, taskIdOf, taskKey, tasksOf } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'

/** Dated tasks, by the shorter ways that people write them: with no time, or with no last part. */
const shortForms = memoize(
  (project: Project) => {
    const forms = tasksOf(project).all.flatMap((task) => {
      const key = taskKey(task.id)
      const short = task.prefix
        ? []
        : [key.replace(/(\d{8})-\d{6}/, '$1'), key.replace(/(\d{8}-\d{6}).*/, '$1')]
      return short.filter((form) => form !== key).map((form) => ({ form, task }))
    })
    return groupBy(forms, ({ form }) => form)
  },
  { as: { name: 'shortForms', isTable: true } },
)

export function findTask(project: Project, id: string): Task | undefined {
  const [only, second] = shortForms(project).get(taskKey(id)) ?? []
  return (
    tasksOf(project).byKey.get(taskKey(id)) ??
    (second ? undefined : only?.task) ??
    aliasesOf(project).get(taskKey(id))?.task ??
    findSubtask(project, id)
  )
}

/** `APP-2.1` is the part of APP-2 whose names have that number. */
function findSubtask(project: Project, id: string): Task | undefined {
  const [, parent, number, part] = /^(.+-0*(\d+))\.0*(\d+[a-z]?)$/.exec(id) ?? []
  const task = parent === undefined ? undefined : findTask(project, parent)
  if (!task) return undefined
  const numbered = new RegExp(
    String.raw`(?<![\p{L}\p{N}.])0*${number}\.0*${part}(?![\p{L}\p{N}]|\.\d)`,
    'u',
  )
  const files = task.files.filter(({ source }) => numbered.test(source.slice(task.folder.length)))
  return files.length > 0 ? { ...task, id, files } : undefined
}

export function isSubtask(project: Project, task: Task): boolean {
  return !tasksOf(project).byKey.has(taskKey(task.id))
}

const originField = new RegExp(
  String.raw`^[\s>|*_-]*${words('origin')}[^:|\n]{0,40}[:|](.*)`,
  'gim',
)

/** The task that a record says it came from, in a field such as "Originating task". */
export function originOf(project: Project, { text }: Document): Task | undefined {
  for (const [, value = ''] of plainHyphens(text).matchAll(originField)) {
    const names = value.match(/[\p{L}\p{N}][\p{L}\p{N}_-]*/gu) ?? []
    const [only, second] = new Set(
      names.flatMap((name) => (/\d/.test(name) && findTask(project, taskIdOf(name).id)) || []),
    )
    if (only) return second ? undefined : only
  }
  return undefined
}
