// One page through the stages. The compiler and the lint preset both get their findings here.
import type { Root, RootContent } from 'mdast'
import { indexOf } from 'remark-tfw-refs/internal'
import { type Attachment, manifestOf } from 'tfw-manifest'
import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import {
  checkTree,
  commentsIn,
  expandInTree,
  forEachRow,
  loadDocument,
  PastLimit,
  sourceFaults,
  strayComments,
} from 'tfw-project/internal/markdown'
import { stateFindings } from 'tfw-project/internal/state'
import { oneLine, outlineOf, type Stretch, walk } from 'tfw-project/markdown'
import { type Finding, toMessage } from 'tfw-project/messages'
import { type SourceEdit, stagePage } from 'tfw-project/stage'
import { followsTfw } from 'tfw-project/tfw'
import { type Processor, unified } from 'unified'
import { VFile } from 'vfile'
import { remarkPresetTfw } from '../preset.ts'

export interface StagedPage {
  readonly tree: Root
  readonly file: VFile
  readonly edits: readonly SourceEdit[]
  readonly comments: readonly Stretch[]
  readonly attachments: readonly Attachment[]
  readonly snippets: ReadonlyMap<string, string>
}

export const isPublished = (source: string, owner: Project): boolean =>
  manifestOf(owner).pages.has(source)

/** The preset that users import, with the project's parser plugged in. */
const pipelineOf = weakMemoize((project: Project) => {
  const processor = unified().use(remarkPresetTfw, {
    project,
    include: isPublished,
    showsRemoved: true,
  })
  processor.parser = project.parser
  return processor.freeze() as unknown as Processor<Root, Root, Root>
})

/** A text that may not be saved yet, as if it were the page at `path`. */
export function unsavedDocument(
  project: Project,
  path: string,
  value: string | Uint8Array,
): Document {
  const isText = typeof value === 'string'
  const content = { kind: 'bytes', bytes: isText ? Buffer.from(value) : value } as const
  return loadDocument(
    path,
    content,
    project.parser,
    isText ? undefined : project.settings.encoding,
  ) as Document
}

/** What to say where compiling or rendering a page threw. */
export function failureOf(error: unknown, file: string): Finding {
  if (error instanceof PastLimit) return { ruleId: 'limit-exceeded', file, reason: error.message }
  const cause = oneLine(String(error))
  if (error instanceof RangeError) {
    const reason = `This page nests too deep or grows too large for Node (${cause}). Flatten or split it.`
    return { ruleId: 'limit-exceeded', file, reason }
  }
  const reason = `Cannot compile this page (${cause}). This is a fault of tfwc: please report it, and exclude the page meanwhile.`
  return { ruleId: 'page-failed', file, reason }
}

/** With `isCheck`, the stages may leave the tree as it is. */
export function runStages(project: Project, document: Document, isCheck = false): StagedPage {
  const pipeline = pipelineOf(project)
  const { path, text } = document
  const file = new VFile({
    cwd: project.root,
    path,
    value: text,
    // A tree with snippets is measured once it is whole.
    data: { tfwChecksAnyPage: true, tfwOnlyChecks: isCheck && !text.includes('8<-') },
  })
  const report = (finding: Finding): void => {
    const message = toMessage(finding, project.settings.rules)
    if (message) file.messages.push(message)
  }
  const attachments: Attachment[] = []
  // What other pages ask of this one is read first, so that one parse serves them and the stages.
  if (document === project.document(path)) {
    outlineOf(document)
    sourceFaults(document)
    if (followsTfw(project) || project.settings.citations?.families) indexOf(document)
  }
  let tree = document.parse()
  let snippets = new Map<string, string>()

  /** A snippet's lines are not the page's, so its nodes and messages lose their places. */
  function compileSnippet(value: string, tfwIncluded: string[]): RootContent[] {
    const part = new VFile({ cwd: project.root, path, value })
    const { children } = pipeline.runSync(
      { ...pipeline.parse(part), data: { tfwIncluded, tfwIsSnippet: true } },
      part,
    )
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

  const { edits, document: opened } = stagePage(tree, file, { project })
  // The stages know the faults of a saved file's bytes, but not those of an unsaved text's.
  if (opened !== document) document.findings.forEach(report)
  stateFindings(project, document).forEach(report)
  const comments = commentsIn(text, tree)
  // Other hosts would show a `[//]: #` that stands where no definition may.
  for (const span of strayComments(text, tree)) edits.push({ kind: 'replace', ...span, text: '' })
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
    if (project.layout.syntax.snippets.into === 'tree' && text.includes('8<-')) {
      const expanded = project.snippetsFor(path)
      expandInTree(tree, expanded, compileSnippet)
      snippets = new Map(Array.from(expanded.files, ([name, { text }]) => [name, text]))
      expanded.findings.forEach(report)
      checkTree(tree)
    }
  } catch (error) {
    tree = { type: 'root', children: [] }
    edits.length = 0
    report(failureOf(error, path))
  }
  const used = [...(file.data.tfwAttachments ?? []), ...attachments]
  return { tree, file, edits, comments, attachments: used, snippets }
}
