import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import type { Document } from '../markdown/document.ts'
import { outlineOf } from '../markdown/outline.ts'
import { sourceFaults } from '../markdown/source-faults.ts'
import { type Finding, relayed, toMessage } from '../messages/finding.ts'
import { query } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { projectFindings } from '../tfw/project-findings.ts'
import type { PageData } from './data.ts'
import { locateFile, type StageOptions } from './locate.ts'
import { documentIn, type Pipeline } from './pipeline-document.ts'

/** The page in a pipeline, as a stage sees it. */
export interface StagePage extends PageData {
  readonly project: Project
  /** False where `root` names no folder. A stage then leaves the page as it is. */
  readonly hasProject: boolean
  /** The text in the pipeline, which in an editor is not the one on disk. */
  readonly document: Document
  /** Ask the project for plain data. The page is compiled again only when the answer changes. */
  query<T>(compute: () => T): T
  /** Add a message under one of tfwc's rules, at the level that the project gives it. */
  report(finding: Omit<Finding, 'file'>): void
}

/** What the first stage found out. It is not enumerable, so `file.data` stays plain data. */
interface Opened extends Pick<StagePage, 'project' | 'hasProject' | 'document'> {
  readonly value: VFile['value']
}

/**
 * The page that a file is, in the project that the first stage found. Give the `processor`, and
 * a file that it misread, such as one in UTF-16, is parsed again.
 */
export function stagePage(
  tree: Root,
  file: VFile,
  options: StageOptions = {},
  processor?: Pipeline,
): StagePage {
  const known: (PageData & { readonly opened?: Opened }) | undefined = file.data.tfwPage
  if (known?.opened && known.opened.value === file.value) return viewOf(file, known, known.opened)

  const { project, path: source, fault } = locateFile(file, options)
  const stored = options.project && project.document(source)
  const isStored = stored && stored.text === file.value && stored.hasParsed(tree)
  const document = isStored ? stored : documentIn(tree, file, source, project, processor)
  const opened = { project, hasProject: !fault, document, value: file.value }
  // A plugin that copied `file.data` left the plain part.
  const isFirst = !known || known.opened !== undefined
  const data = { source, edits: isFirst ? [] : known.edits }
  file.data.tfwPage = Object.defineProperty(data, 'opened', { value: opened })
  const page = viewOf(file, data, opened)
  // Before any stage changes the tree.
  outlineOf(document)
  if (!isFirst) return page
  if (fault) page.report(fault)
  for (const finding of [...document.findings, ...sourceFaults(document)]) page.report(finding)
  // With no caller to show them, each page tells of what may have spoilt its result.
  for (const finding of options.project ? [] : projectFindings(project))
    if (finding.ruleId !== 'skipped-file') page.report(relayed(finding))
  return page
}

function viewOf(
  file: VFile,
  { source, edits }: PageData,
  { project, hasProject, document }: Opened,
): StagePage {
  return {
    project,
    hasProject,
    source,
    document,
    edits,
    query: (compute) => query(project, compute),
    report(finding) {
      const own = { ...finding, file: file.path ?? source }
      const message = toMessage(own, project.settings.rules, 'setting')
      if (message) file.messages.push(message)
    },
  }
}
