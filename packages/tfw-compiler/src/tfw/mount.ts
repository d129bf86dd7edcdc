import type { TaskOutline } from 'tfw-nav'

/** A further project's task, at its place in the site. */
export function mountTask(task: TaskOutline, mount: string): TaskOutline {
  if (!mount) return task
  return {
    ...task,
    folder: `${mount}/${task.folder}`,
    pages: task.pages.map((page) => ({
      ...page,
      output: `${mount}/${page.output}`,
      stageOf: page.stageOf && `${mount}/${page.stageOf}`,
    })),
    phases: task.phases.map((phase) => ({ ...phase, folder: `${mount}/${phase.folder}` })),
  }
}
