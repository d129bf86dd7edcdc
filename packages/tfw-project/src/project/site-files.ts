// The logo and the style sheets that tfwc.yaml names.
import { nameOf, tidyPath } from '../files/paths.ts'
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
  const find = (
    written: string,
    kind: RegExp,
    key: ['logo' | 'favicon'] | ['css', number],
  ): string[] => {
    const path = tidyPath(written)
    const listed = project.find(path)
    const standIn = listed ? undefined : project.layout.files.standIn(path)
    if (standIn?.kind === 'theme') return []
    const source = listed ?? standIn?.path
    if (source && project.isPublic(source, 'included') && kind.test(nameOf(source))) return [source]
    const others = project.listing.files.filter((path) => kind.test(path))
    const hint = didYouMean(written, others) || ' Give its path from the root.'
    // The tool whose config names it builds without such a file.
    const theirs = project.layout.config.placeOf(key[0], written)
    findings.push({
      ruleId: theirs ? 'missing-optional-source' : 'invalid-config',
      file: theirs?.file ?? project.settingsFile?.path ?? '',
      place: theirs ? theirs.place : project.settingsFile?.placeOf(['site', ...key]),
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
