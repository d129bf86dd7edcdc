// Which pages could cite a target, told from their raw text. It may say yes too often, never too
// seldom, so a question about one target need compile only these.
import type { Document, Project, Task } from 'tfw-project'
import {
  aliasesOf,
  artifact,
  folderOf,
  idFamily,
  inLatin,
  isIn,
  isIndexName,
  itemKinds,
  nameOf,
  placeInTask,
  plainHyphens,
  stemOf,
  taskIdOf,
  tasksOf,
  tfwPath,
  words,
} from 'tfw-project/internal'
import { knowledgeOf } from './definitions/knowledge.ts'
import { mayHoldBoard } from './definitions/read.ts'
import { symbolsOf } from './definitions/symbols.ts'
import { familyOfId, numberOfId } from './id.ts'
import type { Target } from './options.ts'

/** A name with a part left out: `RF__…__slug.md`. */
const gap = /(?:…|\.{3})(?<=\S…|\S\.{3}|`…)[\w/]|(?:…|\.{3})\S{0,200}\.md|__…|__\.{3}/
const itemWord = new RegExp(
  `${words('item', 'observation', 'candidate', ...itemKinds.map(({ word }) => word))} $`,
)

/** What stands before each place where a text has this number, less Markdown's marks. */
function leadsOf(text: string, number: number): string[] {
  return Array.from(text.matchAll(new RegExp(`(?<!\\d)0*${number}(?!\\d)`, 'g')), ({ index }) =>
    plainHyphens(text.slice(Math.max(0, index - 60), index)).replace(/[*_~`\\]|&#?\w+;/g, ''),
  )
}

/** `D24`, and the last member of `D20..24`. */
function hasId(text: string, id: string): boolean {
  const family = inLatin(familyOfId(id).toUpperCase()).replace(/[^\p{L}\p{N}]/gu, '.?')
  const lead = new RegExp(`${family}-?(?:\\d\\S*)?$`)
  return leadsOf(text, numberOfId(id)).some((each) => lead.test(inLatin(each.toUpperCase())))
}

function namesTask(project: Project, task: Task): (text: string) => boolean {
  const aliases = [...aliasesOf(project).values()].filter((alias) => alias.task === task)
  const ids = [task, ...aliases].map(({ id }) => taskIdOf(id))
  return (text) =>
    ids.some(({ id, prefix }) =>
      prefix ? hasId(text, id) : plainHyphens(text).includes(/\d{8}/.exec(id)?.[0] ?? id),
    )
}

/** Whether a text could name the file at `source`, which need not exist any more. */
export function mayName(project: Project, source: string): (text: string) => boolean {
  const task = placeInTask(project, source)?.task ?? goneTaskOf(source)
  const hasTask = task && namesTask(project, task)
  const [start = ''] = stemOf(source).split('__')
  const isType = tasksOf(project).bySource.get(source)?.file.type === start
  const names = [
    isType ? stemOf(source) : start,
    ...(isIndexName(source) ? [nameOf(folderOf(source))] : []),
  ]
    .filter(Boolean)
    .map((name) => plainHyphens(name).toLowerCase())
    .flatMap((name) => [name, encodeURI(name).toLowerCase()])
  // `ADR-12` for `0012-use-queues.md`, and a record by the id that its name starts with.
  const isNumbered = project.settings.citations?.families || isIn(tfwPath.records, source)
  const numbers = isNumbered ? (source.match(/\d{1,15}/g) ?? []).map(Number) : []
  return (text) => {
    const lower = plainHyphens(text).replaceAll('\\', '').toLowerCase()
    return (
      names.some((name) => lower.includes(name)) ||
      hasTask?.(text) ||
      numbers.some((number) => leadsOf(text, number).length > 0) ||
      gap.test(text)
    )
  }
}

function goneTaskOf(source: string): Task | undefined {
  const folder = source
    .split('/')
    .slice(0, -1)
    .find((name) => taskIdOf(name).prefix || /\d{8}/.test(name))
  return folder ? { ...taskIdOf(folder), folder, files: [] } : undefined
}

/** Within a task a page needs no name, and a record stands in the task that it came from. */
function isNear(project: Project, source: string, from: string): boolean {
  const task = placeInTask(project, source)?.task
  return (
    from === source ||
    (task !== undefined &&
      (placeInTask(project, from)?.task === task || isIn(tfwPath.records, from)))
  )
}

/** The id of a target that is cited by its number, which each citation of it then holds. */
export function numberedIdOf(
  project: Project,
  { source, anchor = '' }: Target,
): string | undefined {
  const document = project.document(source)
  const row = document && symbolsOf(document).anchored.get(anchor)
  return row && !row.isNumbered && /^\D+\d{1,7}(?!\d)/.test(row.id) ? row.id : undefined
}

/** Whether a page could cite this very row or section, or with no anchor anything in that page. */
export function mayCite(project: Project, { source, anchor }: Target): (from: Document) => boolean {
  const names = mayName(project, source)
  const reaches = ({ path, text }: Document): boolean =>
    isNear(project, source, path) || names(text)
  if (anchor === undefined) {
    const bare = bareIdsOf(project, source)
    return (from) => bare?.test(from.text) || reaches(from)
  }
  const id = numberedIdOf(project, { source, anchor })
  // A dated task with no folder is cited by its id, and anchored on the board.
  const [date] = /\d{8}/.exec(anchor) ?? []
  if (!id) return (from) => reaches(from) || (date !== undefined && from.text.includes(date))
  // A row is also cited by its number, as in `§1 #24`, but not by a date or another kind of id.
  const isOther = /\d{4}-(?:\d\d-)?$|\p{Lu}{2}-$/u
  return (from) => {
    const leads = leadsOf(from.text, numberOfId(id))
    if (leads.length === 0) return false
    if (hasId(from.text, id) || leads.some((lead) => itemWord.test(lead))) return true
    return (
      leads.some(
        (lead) =>
          /\S$|[#№§] $/.test(lead) && (!isOther.test(lead) || isNear(project, source, from.path)),
      ) && reaches(from)
    )
  }
}

/** The ids by which a page is cited from anywhere, with no name beside them. */
export function bareIdsOf(project: Project, source: string): RegExp | undefined {
  const { index = tfwPath.knowledgeIndex, registries } = knowledgeOf(project)
  const isShared =
    [index, tfwPath.debt, ...registries].includes(source) ||
    isIn(tfwPath.topics, source) ||
    mayHoldBoard(source)
  if (isShared) return /\d/
  return nameOf(source).toUpperCase().includes(artifact.review)
    ? new RegExp(`${idFamily.debt}\\W{0,3}\\d`)
    : undefined
}
