import type { Finding } from './finding.ts'
import { limits } from './limits.ts'
import { memoFor } from './memo.ts'
import { readMetaFile } from './metadata.ts'
import { marksRoot } from './open.ts'
import { isMarkdown, looseKey, nameOf } from './paths.ts'
import { configFindings, type Project } from './project.ts'
import { tasksOf } from './tasks.ts'

/** Faults of the project as a whole, which belong to no one page. */
export const projectFindings = memoFor((project: Project): Finding[] => {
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
  return Boolean(isMarked || project.find('KNOWLEDGE.md') || tasksOf(project).all.length > 0)
}
