// MkDocs leaves many links as they are, so their authors write them for the site's URLs.
import type { Project } from 'tfw-project'
import type { LayoutLinks } from 'tfw-project/internal/project'
import { below, folderOf, joinPath } from 'tfw-project/paths'
import { baseOf } from 'tfw-project/site'
import type { Site } from '../config/site.ts'

export function linksOf(project: Project, { docs, themeIcon }: Site): LayoutLinks {
  return {
    follow({ source, path, isHtml, lies }, browse) {
      const isAbsolute = path.startsWith('/')
      // MkDocs follows a link to a file, unless it stands in HTML. The browser follows all others.
      const served = (isHtml || lies !== 'file' || isAbsolute) && browse(path)
      if (served) return { kind: 'file', path: served }
      const inSite =
        lies === 'missing' && below(docs, joinPath(isAbsolute ? '' : folderOf(source), path))
      const themed = inSite && browse(`${baseOf(project)}${inSite}`)
      if (themed) return { kind: 'file', path: themed }
      return inSite === themeIcon ? { kind: 'theme' } : undefined
    },
    // The rest of the site's domain is not ours to check.
    isBeside: (path) => path.startsWith('/') && !path.startsWith(baseOf(project)),
    isKeptOut: () => false,
  }
}
