import type { Project } from 'tfw-project'
import { frontMatterComments } from 'tfw-project/internal/markdown'
import { applySplices } from 'tfw-project/markdown'
import { ownerOf } from 'tfw-project/site'
import type { Compilation } from '../compilation.ts'
import { commentSplices, type Page, projectOf, storedFor } from '../page.ts'
import { inDialect, type MarkdownOptions, toMarkdown } from './markdown.ts'
import { publishedBytes } from './svg.ts'

/** Files by path. Each is made when asked for, so they are never all in memory. */
export type OutputFiles = Map<string, () => string | Uint8Array | Promise<string | Uint8Array>>

/** Every page as Markdown at its output path, with the images and attachments that pages use. */
export function markdownFiles(
  compilation: Compilation,
  options: MarkdownOptions = {},
): OutputFiles {
  return filesOf(compilation, (page) => toMarkdown(compilation, page, options))
}

/** The same to be served beside a site as it is: with no comments, and no anchors for other hosts. */
export function copiesOf(compilation: Compilation): OutputFiles {
  return filesOf(compilation, (page) =>
    storedFor(page, 'copy', () => {
      const markdown = inDialect(compilation, page, { splices: commentSplices(page) })
      // A stage writes the front matter anew, with the comments that it had.
      return applySplices(
        markdown,
        frontMatterComments(markdown).map((span) => ({ ...span, text: '' })),
      )
    }),
  )
}

export function filesOf(compilation: Compilation, write: (page: Page) => string): OutputFiles {
  const files = attachmentFiles(compilation)
  for (const page of compilation.pages) files.set(page.output, () => write(page))
  return files
}

/** The one way for a file's bytes into an output. */
export function publishedFile(project: Project, path: string): Uint8Array {
  if (!project.isPublic(path, 'linked') && !project.isPublic(path, 'included'))
    throw new Error(`\`${path}\` is not public`)
  return publishedBytes(project, path, project.bytes(path))
}

export function attachmentFiles({ pages }: Compilation): OutputFiles {
  const files: OutputFiles = new Map()
  for (const page of pages) {
    for (const { source, output } of page.attachments) {
      const { project, path } = ownerOf(projectOf(page), source)
      files.set(output, () => publishedFile(project, path))
    }
  }
  return files
}
