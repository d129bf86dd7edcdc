// Faults in a task's status and journal. They are data for tools, so no reader would notice them.
import {
  below,
  decodePath,
  folderOf,
  foldersAbove,
  joinPath,
  leavesRoot,
  looseKey,
  nameOf,
} from '../files/paths.ts'
import type { Document } from '../markdown/document.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { type KeyPath, parseYaml } from '../markdown/yaml.ts'
import type { Finding } from '../messages/finding.ts'
import { lifecycles, tfwPath } from '../names/conventions.ts'
import { query } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { isJournalEntry } from './journal.ts'
import { taskIdOf, taskKey } from './task-id.ts'
import { placeInTask, type Task } from './tasks.ts'

/** Nothing for any other page. */
export function stateFindings(project: Project, document: Document): Finding[] {
  const { path: file } = document
  const isStatus = looseKey(nameOf(file)) === tfwPath.status
  if (!isStatus && (!isJournalEntry(file) || !/^\d{4}/.test(nameOf(file)))) return []
  return query(project, () => {
    const { task, file: own } = placeInTask(project, file) ?? {}
    const folder = isStatus ? folderOf(file) : folderOf(folderOf(file))
    const isOfPhase = own?.phase !== undefined && folderOf(folder) === task?.folder
    if (!task || (folder !== task.folder && !isOfPhase)) return []
    const unread = isStatus ? unreadJournal(project, file) : []
    return [...findingsIn(project, document, { task, folder, isStatus }), ...unread]
  })
}

interface Place {
  readonly task: Task
  /** The task's or the phase's. */
  readonly folder: string
  readonly isStatus: boolean
}

function findingsIn(
  project: Project,
  document: Document,
  { task, folder, isStatus }: Place,
): Finding[] {
  const { path: file } = document
  const frontMatter = frontMatterOf(document)
  // Broken YAML has a warning of its own.
  if (frontMatter.kind === 'broken') return []
  const key = isStatus ? 'lifecycle' : 'kind'
  if (frontMatter.kind === 'none' || !frontMatter.data[key]) {
    const what = isStatus ? 'the status' : 'what kind of event this is'
    const reason = `tfwc can't read ${what}, as the front matter has no \`${key}\`. Add it, between two \`---\` lines that open the file.`
    return [
      { ruleId: 'unreadable-state', file, place: { line: 1, column: 1 }, reason, actual: key },
    ]
  }

  const { data, yaml } = frontMatter
  const findings: Finding[] = []
  function fault(path: KeyPath, actual: string, reason: string): void {
    const parsed = parseYaml(yaml)
    const { line = 0, column = 1 } = parsed.kind === 'valid' ? parsed.placeOf(path) : {}
    findings.push({
      ruleId: 'invalid-state',
      file,
      place: { line: line + 1, column },
      reason,
      actual,
    })
  }
  const textOf = (value: unknown): string =>
    typeof value === 'string' ? value : JSON.stringify(value)

  const { statuses } = project.config
  const known = statuses.length > 0 ? statuses.map(({ id }) => id) : lifecycles
  const lifecycle = isStatus ? textOf(data.lifecycle) : undefined
  if (lifecycle && !known.some((id) => id.toUpperCase() === lifecycle.trim().toUpperCase()))
    fault(
      ['lifecycle'],
      lifecycle,
      `\`${lifecycle}\` is no status of this project. Use one of: ${known.join(', ')}.`,
    )

  // The contract doesn't say what a phase's id is.
  const id = isStatus && folder === task.folder && data.id ? textOf(data.id) : undefined
  if (id && taskKey(taskIdOf(id).id) !== taskKey(task.id))
    fault(
      ['id'],
      id,
      `The id is \`${id}\`, but this is the folder of \`${task.id}\`. Change one of them.`,
    )

  for (const name of isStatus ? ['authority'] : ['refs']) {
    const value = data[name]
    for (const [at, written] of [value].flat().entries())
      if (
        typeof written === 'string' &&
        isMissing(project, written, [folder, task.folder, folderOf(file), ''])
      )
        fault(
          Array.isArray(value) ? [name, at] : [name],
          written,
          `\`${name}\` names \`${written}\`, which does not exist. Give its path from \`${folder}/\`.`,
        )
  }
  return findings
}

/** Only a path can be known to be dead: an address, a commit or a sentence can't. */
function isMissing(project: Project, written: string, bases: readonly string[]): boolean {
  const path = decodePath(written.trim().replace(/#.*/, '').replaceAll('\\', '/'))
  if (!/^[^\s:@*?<>{}]+(?:\.\p{L}\w{0,7}|\/)$/u.test(path)) return false
  return bases.every((base) => {
    const whole = joinPath(base, path)
    if (leavesRoot(whole)) return base !== bases[0]
    if (project.find(whole)) return false
    const { folders, hidden, dotFolders } = project.listing
    const way = [whole, ...foldersAbove(whole)]
    return (
      !folders.includes(whole) && ![...hidden, ...dotFolders].some((each) => way.includes(each))
    )
  })
}

/** An entry in YAML is no page, so the status beside it carries the note. */
function unreadJournal(project: Project, file: string): Finding[] {
  const folder = joinPath(folderOf(file), tfwPath.journal)
  const [first] = project.files.filter((path) => /\.ya?ml$/i.test(below(folder, path) ?? ''))
  const reason = `tfwc can't read the YAML files in \`${folder}/\`. Write each entry as Markdown, with those keys as its front matter.`
  return first ? [{ ruleId: 'unreadable-state', file, reason, actual: tfwPath.journal }] : []
}
