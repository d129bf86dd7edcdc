import type { Root, RootContent } from 'mdast'
import remarkPresetTfw from 'remark-preset-tfw'
import remarkTfwRefs from 'remark-tfw-refs'
import { definitionsIn } from 'remark-tfw-refs/internal'
import remarkTfwFrontmatter from 'tfw-frontmatter'
import remarkTfwManifest, { type Attachment, manifestOf } from 'tfw-manifest'
import type { GeneratedPage } from 'tfw-nav'
import type { Document, Parser, Project } from 'tfw-project'
import {
  commentsIn,
  createDocument,
  encodePath,
  type Finding,
  forEachRow,
  joinPath,
  type Member,
  oneLine,
  outlineOf,
  query,
  routeOf,
  stagePage,
  toMessage,
  translationOf,
  walk,
} from 'tfw-project/internal'
import { type Processor, unified } from 'unified'
import { VFile } from 'vfile'
import { assignHeadingIds } from './heading-ids.ts'
import { createPage, type Page } from './page.ts'

import { expandSnippets } from './snippets.ts'

export type Pipeline = Processor<Root, Root, Root>

/** The preset that users import, with our parser plugged in. */
export function createPipeline(project: Project, parser: Parser): Pipeline {
  const include = (source: string, owner: Project): boolean => manifestOf(owner).pages.has(source)
  const processor = unified()
    .use(remarkPresetTfw)
    .use(remarkTfwFrontmatter, { project })
    .use(remarkTfwRefs, { project, include })
    .use(remarkTfwManifest, { project })
  processor.parser = parser
  return processor.freeze() as unknown as Pipeline
}

export function compilePage(
  { project, folder }: Member,
  pipeline: Pipeline,
  document: Document,
  output: string,
): Page {
  const { path, text } = document
  const source = joinPath(folder, path)
  const file = new VFile({ cwd: project.root, path, value: text })
  const report = (finding: Finding): void => {
    const message = toMessage(finding, project.settings.rules)
    if (message) file.messages.push(message)
  }
  const attachments: Attachment[] = []
  let tree = document.takeTree()
  let snippets = new Map<string, string>()

  /** A snippet's lines are not the page's, so its nodes and messages lose their places. */
  function compileSnippet(value: string): RootContent[] {
    const part = new VFile({ cwd: project.root, path, value })
    const { children } = pipeline.runSync(pipeline.parse(part), part)
    attachments.push(...(part.data.tfwAttachments ?? []))
    for (const { ruleId, reason, fatal, actual, expected } of part.messages) {
      if (fatal !== undefined)
        report({
          ruleId: ruleId as Finding['ruleId'],
          file: path,
          reason: `In a snippet: ${reason}`,
          actual,
          expected,
          subject: [],
        })
    }
    for (const child of children) walk(child, (node) => Reflect.deleteProperty(node, 'position'))
    return children.filter(({ type }) => type !== 'yaml')
  }

  const { edits } = stagePage(tree, file, { project })
  const comments = commentsIn(text, tree)
  forEachRow(tree, ({ data, position }) => {
    if (!data?.tfwPipes) return
    const reason =
      'This row has more cells than its header. The site shows all of it, while GitHub cuts it short. Write a pipe that is text as `\\|`, also in code.'
    report({ ruleId: 'extra-cells', file: path, place: position, reason })
    // Other hosts would cut it short too.
    for (const start of data.tfwPipes)
      edits.push({ kind: 'replace', start, end: start + 1, text: '\\|' })
  })
  try {
    pipeline.runSync(tree, file)
    if (text.includes('8<-')) {
      const expanded = expandSnippets(tree, project, path, compileSnippet)
      snippets = expanded.files
      expanded.findings.forEach(report)
    }
  } catch (error) {
    tree = { type: 'root', children: [] }
    edits.length = 0
    report({
      ruleId: 'page-failed',
      file: path,
      reason: `Cannot compile this page (${oneLine(String(error))}). This is a fault of tfwc: please report it, and exclude the page meanwhile.`,
    })
  }
  for (const message of file.messages) message.file = source

  const { matter, tfwCitations = [], tfwSkipped = [], tfwAttachments = [] } = file.data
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
      attachments: [...tfwAttachments, ...attachments],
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
