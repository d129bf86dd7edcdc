import { manifestOf } from 'tfw-manifest'
import { redirectsOf, staticFilesOf } from 'tfw-manifest/internal'
import type { Project } from 'tfw-project'
import {
  allowingMissing,
  configFindings,
  type Finding,
  isMarkdown,
  isTfwProject,
  projectFindings,
  tfwPath,
} from 'tfw-project/internal'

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
  const isLenient = allowMissing || project.settings.allow_missing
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
  if (isEmpty && project.mkdocs) {
    const { docs, files } = project.mkdocs
    const reason = `\`${docs || '.'}/\` holds no Markdown to publish. Set \`docs_dir\` to the folder of the pages.`
    const at = { file: files[0]?.path ?? '.', place: files[0]?.placeOf(['docs_dir']) }
    return { findings: [...own, { ruleId: 'no-project', reason, ...at }], canCompile: false }
  }
  if (project.plain || isLenient || project.all ? isEmpty : !isTfwProject(project)) {
    const hasMarkdown = project.listing.files.some(isMarkdown) && !project.plain
    const reason = hasMarkdown
      ? `This folder is not a TFW project: neither it nor a folder above holds \`${tfwPath.framework}/\` or \`tfwc.yaml\`. Name the project's folder.`
      : 'This folder holds no Markdown to publish. Name the folder of a TFW project.'
    const purpose = hasMarkdown ? 'To publish this one as it is' : 'For any folder of Markdown'
    const remedies = [{ option: 'plain', purpose }] as const
    return {
      findings: [...own, { ruleId: 'no-project', file: '.', reason, remedies }],
      canCompile: false,
    }
  }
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
