import type { Table, TableCell } from 'mdast'
import { decodePath, joinPath } from '../files/paths.ts'
import { documentReader } from '../markdown/document.ts'
import { holdsText, lineOf, oneLine, textOf, walk } from '../markdown/tree.ts'
import { idFamily, tfwPath } from '../names/conventions.ts'
import { hasWord, words } from '../names/words.ts'
import { memoize } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { plainHyphens, taskIdOf, taskKey } from './task-id.ts'
import { containersOf, followsTfw, type Task, tasksOf } from './tasks.ts'

export interface BoardRow {
  readonly id: string
  readonly prefix: string | undefined
  readonly title: string | undefined
  readonly status: string | undefined
  readonly source: string
  /** The other names in its id cell: ``**APP-3** (`APP_20260105-101500_HIVE`)``. */
  readonly otherIds: readonly string[]
}

const headers = {
  id: new RegExp(`^${words('idColumn')}$`, 'iu'),
  title: new RegExp(`^${words('titleColumn')}`, 'iu'),
  status: hasWord('statusColumn'),
}
const boardHeading = hasWord('boardHeading')

/** The rows of a page's Task Board tables, by line. */
export const boardRowsOf = documentReader(
  (document, tree): Map<number, BoardRow> => {
    const rows = new Map<number, BoardRow>()
    let heading = ''
    walk(tree, (node) => {
      if (node.type === 'heading') heading = textOf(node)
      if (node.type === 'table') readTable(node, boardHeading.test(heading), document.path, rows)
      return node.type !== 'table' && !holdsText(node)
    })
    return rows
  },
  { name: 'boardRows' },
)

function readTable(
  table: Table,
  isTitled: boolean,
  source: string,
  rows: Map<number, BoardRow>,
): void {
  const [head = [], ...body] = table.children.map((row) =>
    row.children.map((cell) => oneLine(plainHyphens(textOf(cell)))),
  )
  const column = (pattern: RegExp, taken = -1) =>
    head.findIndex((name, index) => index !== taken && pattern.test(name))
  const holdsIds = (index: number) => body.some((cells) => idIn(cells[index]))
  const status = column(headers.status)
  const id = [column(headers.id), ...head.keys()].find(holdsIds)
  if (id === undefined || (status < 0 && !isTitled)) return
  const title = column(headers.title, id)
  for (const [index, cells] of body.entries()) {
    const task = idIn(cells[id])
    const row = table.children[index + 1]
    const stated = (at: number) => (/^[-—–]?$/.test(cells[at] ?? '') ? undefined : cells[at])
    if (task && row) {
      rows.set(lineOf(row), {
        id: task.id,
        prefix: task.prefix,
        title: stated(title),
        status: stated(status),
        source,
        otherIds: otherIdsIn(row.children[id], task.id),
      })
    }
  }
}

/** What a cell names besides `id`: in its words, and as the folders that it links to. */
function otherIdsIn(cell: TableCell | undefined, id: string): string[] {
  const names = cell ? plainHyphens(textOf(cell)).split(/[\s(),;/]+/) : []
  if (cell)
    walk(cell, (node) => {
      if (node.type === 'link') names.push(...decodePath(node.url).split('/'))
    })
  return [...new Set(names.flatMap((word) => idIn(word)?.id ?? []))].filter((other) => other !== id)
}

/** The cell's first word, which a note or an emoji may follow or precede. */
function idIn(text = ''): ReturnType<typeof taskIdOf> | undefined {
  const cell = /[\p{L}\p{N}][\p{L}\p{N}_./-]*/u.exec(text)?.[0] ?? ''
  if (!/^\p{Lu}[\p{L}\p{N}_-]*-\d+[a-z]?(?:_\S*)?$|^\S*\d{8}[-_]\S+$/u.test(cell)) return undefined
  const task = taskIdOf(cell)
  return task.prefix === idFamily.debt ? undefined : task
}

/** The pages that may hold the Task Board, the live one first. */
export const boardSources = memoize(
  (project: Project): string[] => {
    const snapshots = [...containersOf(project), tfwPath.classicContainer].map((folder) =>
      joinPath(folder, tfwPath.boardSnapshot),
    )
    const found = followsTfw(project)
      ? [tfwPath.readme, ...snapshots].map((path) => project.find(path))
      : []
    return [...new Set(found.filter((path) => path !== undefined))]
  },
  { byValue: true, as: { name: 'boardSources' } },
)

/** The Task Board, by `taskKey`. */
export const boardOf = memoize(
  (project: Project): ReadonlyMap<string, BoardRow> => {
    const board = new Map<string, BoardRow>()
    for (const source of boardSources(project)) {
      const document = project.isPage(source) ? project.document(source) : undefined
      for (const row of document ? boardRowsOf(document).values() : []) {
        if (!board.has(taskKey(row.id))) board.set(taskKey(row.id), row)
      }
    }
    return board
  },
  { byValue: true, as: { name: 'board', isTable: true } },
)

/** The rows of tasks that have no folder yet. */
export function boardOnlyRows(project: Project): BoardRow[] {
  const { byKey } = tasksOf(project)
  return [...boardOf(project).values()].filter(
    ({ id, otherIds }) => ![id, ...otherIds].some((each) => byKey.has(taskKey(each))),
  )
}

export interface TaskAlias {
  readonly id: string
  readonly task: Task
  readonly row: BoardRow
}

/** By `taskKey`, the numbered ids that the board gives to tasks whose folders have other names. */
export const aliasesOf = memoize(
  (project: Project): ReadonlyMap<string, TaskAlias> => {
    const { byKey } = tasksOf(project)
    const aliases = [...boardOf(project).values()].flatMap((row) => {
      const ids = [row.id, ...row.otherIds]
      const [task, second] = ids.flatMap((id) => byKey.get(taskKey(id)) ?? [])
      // In `APP-3 (merged into APP-5)`, the second id is another task.
      const id = task && !second && !task.prefix && ids.find((each) => taskIdOf(each).prefix)
      return id ? [[taskKey(id), { id, task, row }] as const] : []
    })
    return new Map(aliases.reverse())
  },
  { as: { name: 'aliases', isTable: true } },
)
