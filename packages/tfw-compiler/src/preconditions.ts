import { manifestOf } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import {
  configFindings,
  type Finding,
  isMarkdown,
  isTfwProject,
  projectFindings,
} from 'tfw-project/internal'
import { checkMemory } from './memory.ts'

/** What is wrong with a project as a whole, and whether its pages are still worth compiling. */
export function checkProject(
  project: Project,
  allowMissing: boolean,
): { findings: Finding[]; canCompile: boolean } {
  const broken = configFindings(project)
  if (broken.some(({ ruleId }) => ruleId !== 'unclear-encoding'))
    return { findings: broken, canCompile: false }
  const own = projectFindings(project)
  if (
    own.some(({ ruleId }) => ruleId === 'limit-exceeded') ||
    project.listing.findings.some(({ ruleId }) => ruleId === 'unreadable-file')
  )
    return { findings: own, canCompile: false }

  const { pages, findings } = manifestOf(project)
  const tooLarge = checkMemory(project, pages.keys())
  if (tooLarge.length > 0) return { findings: [...own, ...tooLarge], canCompile: false }
  const isLenient = allowMissing || project.settings.allow_missing
  // A menu file alone, of links or generated pages, still makes a site.
  const isEmpty =
    pages.size === 0 &&
    !project.settings.plugins &&
    !project.listing.dotfiles.some((path) => /^\.(?:nav|pages)/.test(path))
  if (project.plain || isLenient || project.all ? isEmpty : !isTfwProject(project)) {
    const reason =
      project.listing.files.some(isMarkdown) && !project.plain
        ? "This folder is not a TFW project: neither it nor a folder above holds `.tfw/` or `tfwc.yaml`. Name the project's folder, or pass `--plain` to publish this one as it lies."
        : 'This folder holds no Markdown to publish. Name the folder of a TFW project, or a folder of Markdown with `--plain`.'
    return { findings: [...own, { ruleId: 'no-project', file: '.', reason }], canCompile: false }
  }
  const missing = findings.map((finding): Finding => {
    if (!isLenient || finding.ruleId !== 'missing-source' || finding.severity) return finding
    return { ...finding, severity: 'warning', reason: finding.reason.replace(/, or pass.*/, '.') }
  })
  return { findings: [...own, ...missing], canCompile: true }
}
