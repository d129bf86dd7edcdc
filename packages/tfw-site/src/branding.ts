// The logo, colour and style sheets of tfwc.yaml.
import type { OutputFiles } from 'tfw-compiler'
import { publishedFile } from 'tfw-compiler/internal/output'
import type { Project } from 'tfw-project'
import { mediaName, siteFilesOf } from 'tfw-project/internal/project'
import type { Finding } from 'tfw-project/messages'
import { decodePath, folderOf, joinPath } from 'tfw-project/paths'

export interface Branding {
  readonly logo: string | undefined
  readonly favicon: string | undefined
  readonly styles: string[]
  readonly files: OutputFiles
  readonly findings: Finding[]
}

export function brandingOf(project: Project): Branding {
  const { color } = project.settings.site ?? {}
  const { logo, favicon, sheets, findings } = siteFilesOf(project)
  const files: OutputFiles = new Map()

  const copy = (source: string): string => {
    const path = `_tfw/own/${source.replace(/(?<=^|\/)\.+|[<>:"|?*\\#%]/g, '_')}`
    files.set(path, () => publishedFile(project, source))
    return path
  }

  for (const sheet of sheets) {
    // Its fonts and images keep their places beside it.
    for (const [, url = ''] of project
      .document(sheet)
      ?.text.matchAll(/url\(\s*["']?([^"')?#]+)/g) ?? []) {
      const source = joinPath(folderOf(sheet), decodePath(url.trim()))
      if (mediaName.test(source) && project.isPublic(source, 'included')) copy(source)
    }
  }
  if (color) files.set('_tfw/color.css', () => `:root{--brand:${color}}\n`)
  files.set('_tfw/icon.svg', () => icon(color ?? '#0f766e'))
  return {
    logo: logo && copy(logo),
    favicon: favicon && copy(favicon),
    styles: [...(color ? ['_tfw/color.css'] : []), ...sheets.map(copy)],
    files,
    findings,
  }
}

function icon(color: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${color}"/><g fill="#fff"><circle cx="9.5" cy="10" r="3"/><circle cx="22.5" cy="22" r="3"/></g><path d="M10 10h8a3 3 0 0 1 0 6h-4a3 3 0 0 0 0 6h8" fill="none" stroke="#fff" stroke-width="2"/></svg>\n`
}
