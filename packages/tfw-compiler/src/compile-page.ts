import { runStages } from 'remark-preset-tfw/internal'
import { definitionsIn } from 'remark-tfw-refs/internal'
import { manifestOf } from 'tfw-manifest'
import type { GeneratedPage } from 'tfw-nav'
import type { Document, Parser } from 'tfw-project'
import {
  commentsIn,
  createDocument,
  encodePath,
  joinPath,
  type Member,
  oneLine,
  outlineOf,
  query,
  routeOf,
  translationOf,
} from 'tfw-project/internal'
import { assignHeadingIds } from './heading-ids.ts'
import { createPage, type Page } from './page.ts'

export function compilePage({ project, folder }: Member, document: Document, output: string): Page {
  const { path, text } = document
  const source = joinPath(folder, path)
  const { tree, file, edits, comments, attachments, snippets } = runStages(project, document)
  for (const message of file.messages) message.file = source

  const { matter, tfwCitations = [], tfwSkipped = [] } = file.data
  const frontMatter = (matter ?? {}) as Page['frontMatter']
  const outline = outlineOf(document)
  const definitions = project.plain ? [] : definitionsIn(document)
  const translation = query(project, () => {
    const found = translationOf(project, path)
    const original = found && manifestOf(project).pages.get(found.original)
    return original ? { language: found.language, original } : undefined
  })
  const mount = output.slice(
    0,
    output.length - query(project, () => manifestOf(project).pages.get(path)?.length ?? 0),
  )
  return createPage(
    {
      source,
      output,
      url: encodePath(routeOf(output)),
      title:
        (typeof frontMatter.title === 'string' && oneLine(frontMatter.title)) ||
        (outline.title ?? path),
      frontMatter,
      text,
      tree,
      headings: assignHeadingIds(
        tree,
        outline.headings,
        new Set([...outline.anchors, ...definitions.map(({ anchor }) => anchor)]),
      ),
      definitions,
      messages: file.messages,
      translation: translation && { ...translation, original: mount + translation.original },
    },
    {
      project,
      path,
      edits,
      comments,
      citations: tfwCitations,
      skipped: tfwSkipped,
      attachments,
      snippets,
    },
  )
}

/** A generated page is in its final form already, so no stage runs on it. */
export function compileGenerated(
  { project, mount }: Member,
  parser: Parser,
  { output: own, title, content }: GeneratedPage,
): Page {
  const output = joinPath(mount, own)
  const document = createDocument(output, content, parser)
  const tree = document.tree()
  const headings = assignHeadingIds(tree, outlineOf(document).headings, new Set())
  const heading = `---\ntitle: ${JSON.stringify(title)}\n---\n\n`
  const edits =
    tree.children[0]?.type === 'yaml'
      ? []
      : [{ kind: 'replace', start: 0, end: 0, text: heading } as const]
  return createPage(
    {
      source: null,
      output,
      url: encodePath(routeOf(output)),
      title,
      frontMatter: { title },
      text: content,
      tree,
      headings,
      definitions: [],
      messages: [],
    },
    {
      project,
      path: undefined,
      edits,
      comments: commentsIn(content, tree),
      citations: [],
      skipped: [],
      attachments: [],
      snippets: new Map(),
    },
  )
}
