import { manifestOf } from 'tfw-manifest'
import { redirectsOf, staticFilesOf } from 'tfw-manifest/internal'
import type { Project } from 'tfw-project'
import { allowingMissing } from 'tfw-project/internal/messages'
import { configFindings, projectFindings } from 'tfw-project/internal/project'
import type { Finding } from 'tfw-project/messages'

/** What is wrong with a project as a whole, and whether its pages are still worth compiling. */
export function checkProject(
  project: Project,
  allowMissing: boolean,
  checkSize: (sources: Iterable<string>) => Finding[] = () => [],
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
  const tooLarge = checkSize(pages.keys())
  if (tooLarge.length > 0) return { findings: [...own, ...tooLarge], canCompile: false }
  const isLenient = allowMissing || Boolean(project.settings.allow_missing)
  // A menu file alone, of links or generated pages, still makes a site.
  const isEmpty =
    pages.size === 0 &&
    !project.settings.plugins &&
    !project.listing.dotfiles.some((path) => /^\.(?:nav|pages)/.test(path))
  const withheld = findings.filter(({ ruleId }) => ruleId === 'withheld-source')
  if (isEmpty && withheld.length > 0) {
    const reason = 'Every page is left out, so there is nothing to publish.'
    return {
      findings: [...own, ...withheld, { ruleId: 'no-project', file: '.', reason }],
      canCompile: false,
    }
  }
  const refusal = project.layout.pages.refusal({ isEmpty, isLenient })
  if (refusal) return { findings: [...own, refusal], canCompile: false }
  return {
    findings: [
      ...own,
      ...(isLenient ? findings.map(allowingMissing) : findings),
      ...staticFilesOf(project).findings,
      ...redirectsOf(project).findings,
    ],
    canCompile: true,
  }
}
