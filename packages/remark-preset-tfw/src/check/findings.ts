// What `tfwc check` would report, for a caller that has one page at a time.
import { manifestOf, outputOf } from 'tfw-manifest'
import { buildNav } from 'tfw-nav'
import type { Project } from 'tfw-project'
import { siteFilesOf } from 'tfw-project/internal/project'
import { type Finding, toMessage } from 'tfw-project/messages'
import { joinPath } from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'
import type { VFileMessage } from 'vfile-message'
import { runStages, unsavedDocument } from './page.ts'
import { checkProject } from './project.ts'

/** A project's folder from the root of the first one, where messages' paths start. */
function folderOf(project: Project): string {
  return project.group.members.find((member) => member.project === project)?.folder ?? ''
}

const checked = memoize((project: Project) => checkProject(project, false))

export function canCompile({ group }: Project): boolean {
  return (
    group.findings.length === 0 && group.members.every(({ project }) => checked(project).canCompile)
  )
}

/** The messages of a page with this text. One that is not published has none. */
export function pageMessages(
  project: Project,
  path: string,
  value: string | Uint8Array,
): VFileMessage[] {
  if (!canCompile(project) || !outputOf(project, path)) return []
  const { messages } = runStages(project, unsavedDocument(project, path, value), true).file
  for (const message of messages) message.file = joinPath(folderOf(project), path)
  return messages
}

/** The messages that belong to no page's text: those of the settings, the manifest and the menu. */
export function projectMessages(first: Project): VFileMessage[] {
  const toMessages = (project: Project, findings: readonly Finding[]): VFileMessage[] =>
    findings.flatMap((finding) => {
      const file = joinPath(folderOf(project), finding.file) || '.'
      return toMessage({ ...finding, file }, project.settings.rules, 'setting') ?? []
    })
  const isSound = canCompile(first)
  return [
    ...toMessages(first, [...first.group.findings, ...siteFilesOf(first).findings]),
    ...first.group.members.flatMap(({ project }) =>
      toMessages(project, [
        ...checked(project).findings,
        ...(isSound ? menuFindings(project) : []),
      ]),
    ),
  ]
}

/** The project's generators are not run, so an entry with no page may name one of theirs. */
const menuFindings = memoize((project: Project): Finding[] =>
  buildNav(project, { manifest: manifestOf(project) }).findings.filter(
    ({ ruleId }) => ruleId !== 'unmatched-menu-entry' || !project.settings.plugins?.generators,
  ),
)
