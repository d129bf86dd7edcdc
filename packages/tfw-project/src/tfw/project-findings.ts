import { limits } from '../files/limits.ts'
import { isMarkdown, looseKey, nameOf } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { tfwPath } from '../names/conventions.ts'
import { memoize } from '../project/memoize.ts'
import { readMetaFile } from '../project/metadata.ts'
import { marksRoot } from '../project/open.ts'
import type { Project } from '../project/project.ts'
import { tasksOf } from './tasks.ts'

/** Faults in the two config files. Nothing that rests on a broken one can be trusted. */
export function configFindings(project: Project): Finding[] {
  return [...(project.settingsFile?.findings ?? []), ...project.config.findings]
}

/** Faults of the project as a whole, which belong to no one page. */
export const projectFindings = memoize((project: Project): Finding[] => {
  const { files, dotfiles } = project.listing
  const findings = [
    ...configFindings(project),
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
export function isTfwProject(project: Project): boolean {
  const { folders, hidden } = project.listing
  const isMarked = project.settingsFile ?? [...folders, ...hidden].some(marksRoot)
  return Boolean(
    isMarked || project.find(tfwPath.knowledgeIndex) || tasksOf(project).all.length > 0,
  )
}
