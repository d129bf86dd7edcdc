// A lint run reports only on the files that it was given. So one of them carries the findings of
// configs and menus.
import { resolve } from 'node:path'
import { manifestOf } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { damagedBaseline, withoutBaseline } from 'tfw-project/internal/baseline'
import type { Located } from 'tfw-project/internal/stage'
import { toMessage } from 'tfw-project/messages'
import type { VFile } from 'vfile'
import { VFileMessage } from 'vfile-message'
import { canCompile, projectMessages } from '../check/findings.ts'

/** The part of unified-engine's set of files that we use. */
export interface FileSet {
  valueOf(): VFile[]
}

const firstOf = (project: Project): Project => project.group.members[0]?.project ?? project

export function unaccepted(project: Project, messages: VFileMessage[]): VFileMessage[] {
  return withoutBaseline(firstOf(project), messages) ?? messages
}

/** For one run: its files, and the projects whose findings one of them has carried. */
const runOf = weakMemoize((set: FileSet) => ({
  paths: new Set(
    set
      .valueOf()
      .filter(isReported)
      .map(({ cwd, path }) => resolve(cwd, path)),
  ),
  done: new Set<Project>(),
}))

/** remark-validate-links adds files of its own to a run. */
function isReported({ data }: VFile): boolean {
  const { unifiedEngineGiven, unifiedEngineIgnored } = data as Record<string, unknown>
  return unifiedEngineGiven === true && !unifiedEngineIgnored
}

/** What `file` reports for others. The home page does that, or in a run without it the first file. */
export function carriedBy(file: VFile, located: Located, set: FileSet | undefined): VFileMessage[] {
  const project = firstOf(located.project)
  const { routes, pages } = manifestOf(project)
  const home = canCompile(project) ? (routes.get('') ?? [...pages.keys()][0]) : undefined
  const isHome = located.project === project && located.path === home
  const run = set && runOf(set)
  if (run) {
    const isHomeInRun = home !== undefined && run.paths.has(resolve(project.root, home))
    if (!isReported(file) || run.done.has(project) || (isHomeInRun && !isHome)) return []
    run.done.add(project)
  } else if (home !== undefined && !isHome) return []

  const messages = projectMessages(project)
  const left = withoutBaseline(project, messages)
  if (left) return left.map(relay)
  const damage = toMessage({
    ruleId: 'invalid-config',
    file: located.path,
    reason: damagedBaseline,
  })
  return [damage as VFileMessage, ...messages.map(relay)]
}

/** The same message with no place of its own, and its true place in its words. */
function relay(message: VFileMessage): VFileMessage {
  const { file, line, column, reason, ruleId, source, fatal, url, actual, expected } = message
  const place = [file, line, column].filter(Boolean).join(':')
  const relayed = new VFileMessage(file === '.' ? reason : `${place}: ${reason}`, {
    ruleId,
    source,
  })
  return Object.assign(relayed, { fatal, url, actual, expected })
}
