// The contract's menu, as the arrangements and titles that a folder has until the user gives it others.

import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import type { MenuStrings } from 'tfw-project/internal/languages'
import { query } from 'tfw-project/internal/project'
import { listsTasks } from 'tfw-project/internal/tfw'
import { below, folderOf, foldersAbove, isIndexName, nameOf } from 'tfw-project/paths'
import { phaseIn, stageIn } from 'tfw-project/tfw'
import type { Entry } from '../arrangement.ts'
import type { Base } from '../base.ts'
import { addNode, madeNode, type Node, type PageNode } from '../folder.ts'
import type { Writer } from '../index-pages.ts'
import type { GeneratedPage } from '../menu.ts'
import type { Pages } from '../pages.ts'
import {
  byAge,
  outlineTasks,
  plannedTasks,
  type TaskOutline,
  type TaskPage,
  taskHeading,
} from './task-outline.ts'
import { phaseIndex, taskIndex, taskOverview } from './task-pages.ts'

export type { TaskOutline }

const titled: Record<string, keyof MenuStrings> = {
  'index.md': 'home',
  'getting-started.md': 'gettingStarted',
  concepts: 'concepts',
  'concepts/philosophy.md': 'philosophy',
  'knowledge-index.md': 'knowledgeIndex',
  knowledge: 'knowledge',
  'knowledge/records': 'records',
  reference: 'reference',
  'reference/conventions.md': 'conventions',
  'reference/glossary.md': 'glossary',
  'reference/compilable-contract.md': 'contract',
  'reference/tech-debt.md': 'debt',
  'reference/changelog.md': 'changelog',
  'reference/release.md': 'release',
  'reference/workflows': 'workflows',
  'reference/templates': 'templates',
  tasks: 'tasks',
}

const rest: Entry = { kind: 'pattern', isRest: true, mayBeEmpty: true }
const named = (...names: string[]): Entry[] =>
  names.map((name) => ({ kind: 'name', name, isDefault: true }))
const ownIndex = named('index.md', 'README.md')

/** Adds to `nodes` the pages that it needs in the menu. */
export function contractBase(
  project: Project,
  manifest: Pages,
  nodes: Map<string, Node>,
  words: MenuStrings,
): Base & { readonly tasks: readonly TaskOutline[] } {
  // As a query, so that an edit which changes no title and no status leaves the menu alone.
  const tasks = query(project, () => outlineTasks(project, manifest))
  const overview = listsTasks(project) && tasks.length > 0 ? placeOverview(nodes, words) : undefined
  const bare = tasks.filter(({ folder }) => !nodes.has(folder))
  for (const task of bare) addNode(nodes, madeNode(`${task.folder}/index.md`, taskHeading(task)))

  function indexes(names: Writer): GeneratedPage[] {
    const writer = { ...names, words }
    const pages = tasks.flatMap((task) =>
      [
        taskIndex(task, writer),
        ...task.phases.map((phase) => phaseIndex(task, phase, writer)),
      ].filter(
        ({ output }) =>
          bare.includes(task) ||
          (writer.indexOf(folderOf(output)) === output && !nodes.has(output)),
      ),
    )
    if (!overview) return pages
    const loose = loosePages(nodes).filter(({ path }) => path !== overview && !isIndexName(path))
    const title = isIndexName(overview) ? writer.titleOf('tasks') : words.overview
    const planned = query(project, () => plannedTasks(project, manifest))
    return [...pages, taskOverview(overview, title, byAge([...tasks, ...planned]), loose, writer)]
  }

  // From TFW 3.0, tasks are reached by citation and search.
  const unlisted = listsTasks(project) ? undefined : 'tasks'
  const madeIndex = { position: 0 }
  return { ...menuOf(tasks, words), order: 'natural', unlisted, madeIndex, tasks, indexes }
}

function loosePages(nodes: ReadonlyMap<string, Node>): PageNode[] {
  const root = nodes.get('tasks')
  return root?.kind === 'folder' ? root.children.filter((child) => child.kind === 'page') : []
}

/** At the folder's address, unless an author's page is there. */
function placeOverview(nodes: Map<string, Node>, words: MenuStrings): string | undefined {
  const written = loosePages(nodes).flatMap(({ path, source }) => (source ? path : []))
  if (!nodes.has('tasks.md') && !written.some(isIndexName)) return 'tasks/index.md'
  const path = 'tasks/overview.md'
  if (written.some((each) => each.toLowerCase() === path)) return undefined
  addNode(nodes, madeNode(path, words.overview))
  return path
}

function menuOf(
  tasks: readonly TaskOutline[],
  words: MenuStrings,
): Pick<Base, 'entries' | 'titles'> {
  const titles = new Map(Object.entries(titled).map(([path, word]) => [path, words[word]]))
  const architecture: Entry = {
    kind: 'section',
    title: words.architecture,
    entries: named('knowledge-index.md', 'knowledge'),
    isDefault: true,
  }
  const entries = new Map<string, Entry[]>([
    [
      '',
      [
        ...named('index.md', 'getting-started.md', 'concepts'),
        architecture,
        ...named('reference'),
        rest,
        ...named('tasks'),
      ],
    ],
    [
      'reference',
      [
        ...ownIndex,
        ...named(...Object.keys(titled).flatMap((path) => below('reference', path) ?? [])),
        rest,
      ],
    ],
  ])
  for (const [folder, own] of groupBy(tasks, (task) => folderOf(task.folder))) {
    entries.set(folder, [
      ...ownIndex,
      ...named('overview.md', ...own.map((task) => nameOf(task.folder))),
      rest,
    ])
  }
  for (const task of tasks) addTask({ entries, titles }, task, words)
  return { entries, titles }
}

/** Artifacts in pipeline order with their stage files, then phases, then the rest. */
function addTask(
  { entries, titles }: Pick<Base, 'entries' | 'titles'>,
  task: TaskOutline,
  words: MenuStrings,
): void {
  titles.set(task.folder, taskHeading(task))
  for (const folder of task.pages.flatMap(({ output }) => foldersAbove(output))) {
    const [, word, number] =
      /\/(research|review|evidence|iter|journal)[-_]?(\d*)$/i.exec(folder) ?? []
    if (word)
      titles.set(folder, `${words[word.toLowerCase() as keyof MenuStrings]} ${number}`.trim())
  }
  const artifacts = task.pages.filter(
    ({ label, output }) => label && !isIndexName(output) && below(task.folder, output),
  )
  // `research/iter2/RES.md` is listed with the artifacts of the folder above.
  const homeOf = ({ output }: TaskPage): string =>
    folderOf(output).replace(/(?:\/(?:research|iter|review|rev|evidence)[-_]?\d*)+$/i, '')
  const byHome = groupBy(artifacts, homeOf)
  if (!byHome.has(task.folder)) byHome.set(task.folder, [])

  const stages = task.pages.filter(({ label, output }) => !label && stageIn(output))
  for (const [folder, own] of groupBy(stages, ({ output }) => folderOf(output)))
    if (!byHome.has(folder))
      entries.set(folder, [...ownIndex, ...named(...own.map(({ output }) => nameOf(output))), rest])
  /** An artifact's stage files, or the folders in `home` that hold them. */
  const stagesOf = (artifact: string, home: string): string[] =>
    stages.flatMap(({ output, stageOf }) => {
      const name = stageOf === artifact && below(home, output)?.split('/')[0]
      return name ? `${home}/${name}` : []
    })

  for (const [home, own] of byHome) {
    const list = (pages: readonly TaskPage[], phase: string | undefined): Entry[] => {
      const labels = pages.map((page) =>
        `${page.label}${page.phase === phase ? '' : ` ${page.phase ?? ''}`}`.trim(),
      )
      for (const [index, { output, type }] of pages.entries()) {
        const label = labels[index] ?? ''
        const noun = words[type as keyof MenuStrings]
        // Twins keep their own headings, which tell them apart.
        if (labels.indexOf(label) === labels.lastIndexOf(label))
          titles.set(output, noun ? `${label} · ${noun}` : label)
      }
      const placed = pages.flatMap(({ output }) => [output, ...stagesOf(output, home)])
      // A folder that several iterations share comes after the last of them.
      const once = placed.filter((path, at) => placed.lastIndexOf(path) === at)
      return named(...once.map((path) => below(home, path) ?? ''))
    }
    const phases = home === task.folder ? task.phases : []
    const isInSection = (page: TaskPage): boolean =>
      phases.some(({ name, hasFolder }) => !hasFolder && name === page.phase)
    const sections = phases.flatMap(({ name, folder, hasFolder }): Entry[] => {
      const title = `${words.phase} ${name}`
      titles.set(folder, title)
      if (hasFolder) return named(below(home, folder) ?? '')
      const index = { kind: 'page', title, output: `${folder}/index.md` } as const
      return [
        {
          kind: 'section',
          title,
          index,
          isDefault: true,
          entries: list(
            own.filter((page) => page.phase === name),
            name,
          ),
        },
      ]
    })
    const direct = list(
      own.filter((page) => !isInSection(page)),
      home === task.folder ? undefined : phaseIn(nameOf(home)),
    )
    entries.set(home, [...ownIndex, ...direct, ...sections, rest])
  }
}
