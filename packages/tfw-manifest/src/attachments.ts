import type { Project } from 'tfw-project'
import { below, foldersAbove, isMarkdown, joinPath, opensAsPage } from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'
import { manifestOf } from './manifest.ts'
import { firstFree, safePath } from './output-name.ts'
import { staticFilesOf } from './static-files.ts'
import { isInFramework } from './tfw/framework.ts'

const documents =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|mov|ogg|wav|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|csv|tsv|zip|gz|7z|drawio|excalidraw)$/i

const siteFiles =
  /^(?:_tfw\/|(?:404\.html|sitemap\.xml|llms(?:-full)?\.txt|cname)$)|(?:^|\/)index\.html$/

/** The files that are copied when a page uses them, with their output paths. */
export const attachmentsOf = memoize(
  (project: Project): ReadonlyMap<string, string> => {
    const { folders, extraFolders, routes } = manifestOf(project)
    const attachments = new Map<string, string>()
    const copied = staticFilesOf(project).files
    const taken = new Set(Array.from(copied.values(), (output) => output.toLowerCase()))
    const inUse = new Set([...routes.keys()].flatMap((route) => foldersAbove(`${route}index.html`)))
    for (const source of project.listing.files) {
      const output = copied.get(source)
      if (output) attachments.set(source, output)
      const isWanted = !output && project.layout.files.attaches(source)
      if (isWanted === false) continue
      const home = foldersAbove(source).find((folder) => folders.has(folder)) ?? ''
      // Source code belongs on the repository's host, unless it lies among the pages.
      const isAmongPages =
        isWanted || (home !== '' && !extraFolders.has(home) && !isInFramework(home))
      if (isMarkdown(source) || !(documents.test(source) || isAmongPages)) continue
      if (!project.isPublic(source, 'linked')) continue
      const path = safePath(joinPath(folders.get(home) ?? '', below(home, source) ?? source))
      const inert =
        opensAsPage.test(path) && project.settings.html !== 'trusted' ? `${path}.txt` : path
      const wanted = siteFiles.test(inert.toLowerCase())
        ? `files/${inert.replace(/index\.html$/i, 'index-file.html')}`
        : inert
      const free = firstFree(
        wanted,
        (each) => taken.has(each.toLowerCase()) || inUse.has(each.toLowerCase()),
      )
      taken.add(free.toLowerCase())
      attachments.set(source, free)
    }
    return attachments
  },
  { as: { name: 'attachments', isTable: true } },
)
