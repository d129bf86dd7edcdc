// The logo and the style sheets that tfwc.yaml names.
import { below, joinPath, nameOf, tidyPath } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { didYouMean } from '../messages/nearest.ts'
import type { Project } from './project.ts'

export const mediaName = /\.(?:svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf)$/i

export function siteFilesOf(project: Project): {
  logo: string | undefined
  favicon: string | undefined
  sheets: string[]
  findings: Finding[]
} {
  const { logo, favicon, css = [] } = project.settings.site ?? {}
  const findings: Finding[] = []
  const find = (written: string, kind: RegExp, key: (string | number)[]): string[] => {
    const path = tidyPath(written)
    const inSite = below(project.mkdocs?.docs ?? '', path) ?? ''
    const { theme, themeFiles = [] } = project.mkdocs ?? {}
    const source = project.find(path) ?? (theme && project.find(joinPath(theme, inSite)))
    if (!source && themeFiles.includes(inSite)) return []
    if (source && project.isPublic(source, 'included') && kind.test(nameOf(source))) return [source]
    const others = project.listing.files.filter((path) => kind.test(path))
    const hint = didYouMean(written, others) || ' Give its path from the root.'
    // MkDocs builds without such a file.
    const given = [project.mkdocs?.settings.site ?? {}].flatMap(Object.values).flat()
    const theirs = given.includes(written) ? project.mkdocs?.files[0] : undefined
    findings.push({
      ruleId: theirs ? 'missing-optional-source' : 'invalid-config',
      file: (theirs ?? project.settingsFile)?.path ?? '',
      place: theirs
        ? theirs.placeOf([key[0] === 'css' ? 'extra_css' : 'theme'])
        : project.settingsFile?.placeOf(['site', ...key]),
      reason: `\`${written}\` is not ${kind === mediaName ? 'an image' : 'a style sheet'} of the project.${hint}`,
    })
    return []
  }
  const sheets = css.flatMap((written, index) => find(written, /\.css$/i, ['css', index]))
  return {
    logo: logo && find(logo, mediaName, ['logo'])[0],
    favicon: favicon && find(favicon, mediaName, ['favicon'])[0],
    sheets,
    findings,
  }
}
