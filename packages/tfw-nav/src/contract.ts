// The contract's menu, as the arrangements and titles that a folder has until the user gives it others.

import { groupBy } from 'tfw-project/data'
import type { MenuStrings } from 'tfw-project/internal/languages'
import { phaseIn, stageIn } from 'tfw-project/internal/tfw'
import { below, folderOf, foldersAbove, isIndexName, nameOf } from 'tfw-project/paths'
import type { Entry } from './arrangement.ts'
import type { Base } from './base.ts'
import type { TaskOutline, TaskPage } from './task-outline.ts'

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

export function taskHeading({ id, title }: TaskOutline): string {
  return title ? `${id}: ${title}` : id
}

export function contractBase(
  tasks: readonly TaskOutline[],
  words: MenuStrings,
  showsTasks: boolean,
): Base {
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
  // From TFW 3.0, tasks are reached by citation and search.
  const unlisted = showsTasks ? undefined : 'tasks'
  return { entries, titles, order: 'natural', unlisted, madeIndex: { position: 0 } }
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
