import { relative, resolve, sep } from 'node:path'
import type { Definition, Image, Link, Nodes, Root } from 'mdast'
import type { VFile } from 'vfile'
import { decode } from './decode.ts'
import { createDocument, type Document, loadDocument, parsableText } from './document.ts'
import { ownerOf } from './family.ts'
import { type Finding, toMessage } from './finding.ts'
import { outlineOf } from './outline.ts'
import type { Project, ProjectOptions } from './project.ts'
import { projectFindings } from './project-findings.ts'
import { rootFor, sharedProject } from './shared-projects.ts'
import { sourceFaults } from './source-faults.ts'

/** What every stage takes. */
export interface StageOptions extends ProjectOptions {
  /** The project, which the caller keeps fresh. Default: the one found from the file's path. */
  readonly project?: Project | undefined
  /** A folder of the project, for files that lie elsewhere or have no path. */
  readonly root?: string | undefined
}

/** What a stage did to the tree, so that the same can be done to the source text. */
export type Change =
  | {
      readonly kind: 'replace'
      readonly start: number
      readonly end: number
      readonly text: string
    }
  /** A link was put around text that was there. */
  | { readonly kind: 'wrap'; readonly node: Link }
  | { readonly kind: 'url'; readonly node: Link | Image | Definition }
  /** A link or image became its text; a definition went. */
  | { readonly kind: 'unwrap'; readonly node: Nodes }

/** The page in a pipeline, as the stages share it. */
export interface StagePage {
  readonly project: Project
  /** Its path from the root. */
  readonly source: string
  /** The text in the pipeline, which in an editor is not the one on disk. */
  readonly document: Document
  readonly changes: Change[]
  /** Set by a stage that adds anchors to pages, for a stage that checks them. */
  addsAnchor?: (document: Document, anchor: string) => boolean
  report(finding: Omit<Finding, 'file'> & { readonly file?: string }): void
}

const pages = new WeakMap<VFile, StagePage & { readonly tree: Root }>()

/** The part of a unified processor that we use. */
interface Pipeline {
  readonly parser?: unknown
  parse(text: string): unknown
}

/** The page for a file and its tree, made by the first stage that asks. */
export function stagePage(
  tree: Root,
  file: VFile,
  options: StageOptions,
  pipeline?: Pipeline,
): StagePage {
  const known = pages.get(file)
  if (known?.tree === tree) return known
  const path = resolve(
    file.cwd,
    file.path ?? resolve(options.project?.root ?? options.root ?? '', '-.md'),
  )
  const opened =
    options.project ??
    sharedProject(
      options.root ? resolve(file.cwd, options.root) : rootFor(path, file.cwd, options.plain),
      options,
    )
  const { project, path: source } = ownerOf(
    opened,
    relative(opened.root, path).split(sep).join('/').normalize(),
  )
  const stored = options.project && project.document(source)
  const isStored = stored && stored.text === file.value && stored.tree() === tree
  const document = isStored ? stored : adoptTree(tree, file, source, project, pipeline)
  const page = {
    tree,
    project,
    source,
    document,
    changes: [],
    report(finding: Omit<Finding, 'file'>): void {
      const message = toMessage({ file: file.path ?? source, ...finding }, project.settings.rules)
      if (message) file.messages.push(message)
    },
  }
  pages.set(file, page)
  outlineOf(document)
  for (const { file: _, ...finding } of document.findings) page.report(finding)
  for (const finding of sourceFaults(document)) page.report(finding)
  // With no caller to show them, each page tells of what may have spoilt its result.
  for (const { file: at, place, ...finding } of options.project ? [] : projectFindings(project)) {
    const line = place && 'line' in place ? `:${place.line}` : ''
    if (finding.ruleId !== 'skipped-file')
      page.report({ ...finding, reason: `${at}${line}: ${finding.reason}` })
  }
  return page
}

/** Make a document of what the host parsed, and parse again where the host misread the file. */
function adoptTree(
  tree: Root,
  file: VFile,
  source: string,
  project: Project,
  pipeline: Pipeline | undefined,
): Document {
  const seen = String(file)
  const { encoding } = project.settings
  const bytes = typeof file.value === 'object' ? file.value : undefined
  const loaded = bytes && loadDocument(source, { kind: 'bytes', bytes }, () => tree, encoding)
  const text = bytes ? decode(bytes, encoding).text : seen.replace(/^\uFEFF/, '')
  const document = createDocument(source, text, () => tree, loaded?.findings)
  const parsable = parsableText(document)
  const swallowedText = parsable !== text && tree.children[0]?.type === 'yaml'
  const misdecoded = text !== seen && /[\0\uFFFD]/.test(seen)
  if (pipeline?.parser && (swallowedText || misdecoded))
    Object.assign(tree, pipeline.parse(parsable))
  return document
}

/** The links that stages put around text. */
export function addedLinks({ changes }: { readonly changes: readonly Change[] }): Set<Nodes> {
  const links = new Set<Nodes>()
  for (const change of changes) if (change.kind === 'wrap') links.add(change.node)
  return links
}
