import { limits } from '../files/limits.ts'
import { isMarkdown, looseKey, nameOf } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { marksRoot, tfwPath } from '../names/conventions.ts'
import { memoize } from '../project/memoize.ts'
import { readMetaFile } from '../project/metadata.ts'
import type { Project } from '../project/project.ts'
import { tasksOf } from './tasks.ts'

/** Faults in the config files. Nothing that rests on a broken one can be trusted. */
export function configFindings(project: Project): Finding[] {
  const files = [project.settingsFile, ...project.layout.config.files, project.config]
  return files.flatMap((file) => file?.findings ?? [])
}

/** Faults of the project as a whole, which belong to no one page. */
export const projectFindings = memoize((project: Project): Finding[] => {
  const { files, dotfiles } = project.listing
  const findings = [
    ...configFindings(project),
    ...project.layout.config.findings,
    ...project.listing.findings,
    ...tasksOf(project).findings,
  ]
  for (const path of dotfiles) {
    const document = looseKey(nameOf(path)) === '.meta.yaml' && project.document(path)
    if (document) findings.push(...readMetaFile(document).findings)
  }
  const count = files.filter(isMarkdown).length
  if (count > limits.pages) {
    const reason = `The project has ${count} pages, past the limit of ${limits.pages}. List some under \`exclude\` in tfwc.yaml.`
    findings.push({ ruleId: 'limit-exceeded', file: '.', reason })
  }
  return findings
})

/** Many real projects keep no `.tfw/`, so their knowledge index or their tasks count too. */
export function hasTraces(project: Project): boolean {
  return Boolean(project.find(tfwPath.knowledgeIndex) || tasksOf(project).all.length > 0)
}

export function isTfwProject(project: Project): boolean {
  const { folders, hidden } = project.listing
  return (
    Boolean(project.settingsFile ?? [...folders, ...hidden].some(marksRoot)) || hasTraces(project)
  )
}
