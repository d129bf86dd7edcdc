import type { MenuItem, MenuPage, TaskOutline } from 'tfw-nav'

/** The same menu, with each page at another output path. */
export function moveMenu(items: readonly MenuItem[], move: (output: string) => string): MenuItem[] {
  const moved = <Item extends MenuPage>(page: Item): Item => ({
    ...page,
    output: move(page.output),
  })
  return items.map((item) => {
    if (item.kind !== 'section') return item.kind === 'page' ? moved(item) : item
    return {
      ...item,
      index: item.index && moved(item.index),
      children: moveMenu(item.children, move),
    }
  })
}

/** A further project's task, at its place in the site. */
export function mountTask(task: TaskOutline, mount: string): TaskOutline {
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
