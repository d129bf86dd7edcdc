// MkDocs copies all that lies among the pages, over the files of the theme.
import type { Project } from 'tfw-project'
import type { LayoutFiles } from 'tfw-project/internal/project'
import { below, isMarkdown, joinPath, opensAsPage } from 'tfw-project/paths'
import type { Site } from '../config/site.ts'

export function filesOf(project: Project, site: Site): LayoutFiles {
  const { docs, theme, publishes } = site
  return {
    opened: site.opened,
    out: site.out,
    reserved: () => [],
    wouldCopy: publishes,
    copies() {
      const own = project.files.filter(
        (source) => !isMarkdown(source) && publishes(source) && project.isPublic(source),
      )
      const outputs = new Map(own.map((source) => [below(docs, source) ?? source, source]))
      for (const source of theme ? project.files : []) {
        const output = below(theme ?? '', source)
        const isTemplate =
          opensAsPage.test(source) ||
          isMarkdown(source) ||
          /\.(?:pyc?|ya?ml)$|\/\./.test(`/${output}`)
        if (output && !isTemplate && project.isPublic(source, 'included') && !outputs.has(output))
          outputs.set(output, source)
      }
      return Array.from(outputs, ([output, source]) => [source, output])
    },
    attaches(source) {
      // What it may copy unasked, it has copied or refused.
      const isDecided =
        below(docs, source) !== undefined && (project.isPublic(source) || !publishes(source))
      return isDecided ? false : undefined
    },
    standIn(missing) {
      const inSite = below(docs, missing) ?? ''
      const path = theme && project.find(joinPath(theme, inSite))
      if (path) return { kind: 'file', path }
      return inSite === site.themeIcon ? { kind: 'theme' } : undefined
    },
  }
}
