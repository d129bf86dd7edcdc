// TFW's manifest: the contract's rows, and the containers of tasks.
import { foldersAbove, isMarkdown } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { tfwPath } from '../names/conventions.ts'
import type { Layout, Selection } from '../project/layout.ts'
import type { Project } from '../project/project.ts'
import { isTfwProject } from '../tfw/project-findings.ts'
import { bareTasksOf, containersOf, listsTasks, taskFolderOf, tasksOf } from '../tfw/tasks.ts'
import { noMarkdown, plainLayout } from './plain.ts'
import { contractRows, lacksFramework, missingSources, type Row } from './tfw-rows.ts'

const notTfw: Finding = {
  ruleId: 'no-project',
  file: '.',
  reason: `This folder is not a TFW project: neither it nor a folder above holds \`${tfwPath.framework}/\` or \`tfwc.yaml\`. Name the project's folder.`,
  remedies: [{ option: 'plain', purpose: 'To publish this one as it is' }],
}

export function tfwLayout(project: Project): Layout {
  const { config, pages, files, links, menu, syntax } = plainLayout(project)
  return {
    conventions: ['tfw'],
    config: { ...config, choice: () => (isTfwProject(project) ? {} : config.choice()) },
    pages: {
      ...pages,
      isSelective: true,
      place: (selection) => place(project, selection),
      refusal({ isEmpty, isLenient }) {
        if (isLenient || project.all ? !isEmpty : isTfwProject(project)) return undefined
        return project.files.some(isMarkdown) ? notTfw : noMarkdown
      },
    },
    files: {
      ...files,
      reserved: () => [
        tfwPath.topics,
        tfwPath.classicContainer,
        ...project.config.containers,
        ...containersOf(project),
      ],
      attaches: () => undefined,
    },
    links: {
      ...links,
      isKeptOut: (path) =>
        `${path}/`.startsWith(`${tfwPath.framework}/`) && lacksFramework(project),
    },
    menu: { ...menu, base: 'contract', statedTitle: () => undefined },
    syntax,
  }
}

function place(project: Project, selection: Selection): void {
  const { sources, pages, uncovered, findings } = selection
  const missing = contractRows.filter((row) => !addRow(project, selection, row))
  placeTasks(project, selection)
  findings.push(...missingSources(project, missing))
  for (const source of sources)
    if (!pages.has(source) && !source.startsWith('.')) uncovered.push(source)
}

function placeTasks(project: Project, selection: Selection): void {
  const { pages, moved, bare, unindexed } = selection
  const containers = containersOf(project)
  const placed = new Set(pages.keys())
  for (const container of containers) selection.addFolder(container, 'tasks')
  bare.push(...bareTasksOf(project).map(({ folder }) => folder))
  const folders = new Set([...tasksOf(project).all.map(({ folder }) => folder), ...bare])
  if (project.config.version[0] < 3) return
  if (!listsTasks(project)) unindexed.push(...containers, ...[...folders].flatMap(foldersAbove))
  for (const source of pages.keys()) {
    // A page of a task's name, beside its folder, is that task's page.
    const isOfTask = taskFolderOf(containers, source) || folders.has(source.replace(/\.\w+$/, ''))
    if (!placed.has(source) && !isOfTask) moved.set(source, `tasks/_container/${source}`)
  }
}

/** Returns whether the project has the row's source, or something in its place. */
function addRow(project: Project, { sources, pages, addFolder }: Selection, row: Row): boolean {
  const [first = ''] = row.sources
  const found = row.sources.map((path) => project.find(path)).filter((path) => path !== undefined)
  if (first.endsWith('/')) {
    const wanted = first.slice(0, -1)
    const { folders } = project.listing
    const folder = folders.includes(wanted)
      ? wanted
      : folders.find((each) => each.toLowerCase() === wanted)
    return folder !== undefined && addFolder(folder, row.output)
  }
  // A row of the user's may have taken this output, or moved this source.
  const isReplaced = [...pages.values()].includes(row.output)
  const source = found.find((path) => sources.includes(path))
  if (source && !isReplaced && !pages.has(source)) pages.set(source, row.output)
  return isReplaced || found.length > 0
}
