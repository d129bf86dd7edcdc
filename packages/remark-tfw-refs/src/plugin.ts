import type { Nodes, Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import type { Project } from 'tfw-project'
import {
  frontMatterOf,
  historyOf,
  isIn,
  isTfwProject,
  metadataOf,
  noProjectAt,
  ownsFramework,
  type StagePage,
  stagePage,
  tfwPath,
} from 'tfw-project/internal'
import type { Processor, Transformer } from 'unified'
import { indexOf } from './definitions/file-index.ts'
import { readSymbols } from './definitions/symbols.ts'
import { textBlocksOf } from './definitions/text-blocks.ts'
import { addAnchors, writeAnchorsAsHtml } from './edit/anchors.ts'
import { type Found, linkCitations } from './edit/citations.ts'
import { asWritten } from './history/as-written.ts'
import { type Options, withSettings } from './options.ts'
import { createResolver } from './resolve/resolve.ts'
import { readPassages } from './scan/read.ts'
import { scannerFor } from './scan/scan.ts'
import { vocabularyFor } from './scan/vocabulary.ts'

/** Put anchors on definitions, and turn plain-text citations into links to them. */
export function remarkTfwRefs(this: Processor, given?: Options | null): Transformer<Root> {
  // Definitions are table rows, so the pipeline has to parse tables.
  this.use(remarkGfm)
  writeAnchorsAsHtml(this)

  return (tree, file) => {
    const page = stagePage(tree, file, given ?? {}, this)
    const { project, document } = page
    const options = withSettings(given ?? {}, project)
    const hasFamilies = Object.keys(options.families ?? {}).length > 0
    if (!page.hasProject || (project.plain && !hasFamilies)) return
    if (options.root && !options.project && !hasFamilies && !hasCitable(project))
      return page.report(noProjectAt(options.root, 'holds no TFW project'))
    const cited = indexOf(document)
    // Since an earlier run, other plugins may have moved the blocks.
    const isAsRead = document.hasParsed(tree) && !file.data.tfwCitations
    const inTree = isAsRead ? cited : readSymbols(document, tree)
    const blocks = textBlocksOf(tree)
    const declaring = new Set(inTree.declaring.flatMap((index) => blocks[index] ?? []))
    const found = isLinked(page) ? findCitations(tree, page, declaring, options) : []
    const { citations, skipped } = linkCitations(found, { page, cited, inTree, blocks, options })
    file.data.tfwCitations = citations
    file.data.tfwSkipped = skipped
    if (project.plain || options.anchors === false) return
    addAnchors(tree, page, cited, inTree, blocks)
    file.data.tfwAddsAnchor = (other, anchor) => indexOf(other).anchored.has(anchor)
  }
}

function hasCitable(project: Project): boolean {
  return isTfwProject(project) || project.all || project.find(tfwPath.debt) !== undefined
}

/** The framework's own text cites the framework's own history. */
function isLinked({ project, source, document, query }: StagePage): boolean {
  if (isIn(tfwPath.framework, source) && !ownsFramework(project)) return false
  return query(() => !/^(?:false|off|no)$/i.test(String(metadataOf(project, document).citations)))
}

function findCitations(
  tree: Root,
  { project, source, document, query }: StagePage,
  declaring: ReadonlySet<Nodes>,
  options: Options,
): Found[] {
  const frontMatter = frontMatterOf(document)
  const { atomsIn } = scannerFor(vocabularyFor(project, document), options)
  const start = frontMatter.kind === 'valid' ? frontMatter.end : 0
  const { passages, runs } = readPassages(tree, start, { atomsIn, declaring })
  const all = query(() => {
    const history = historyOf(project)
    const isPublished = options.showsRemoved ? options.include : undefined
    const amend: Parameters<typeof createResolver>[4] =
      history &&
      ((scope, ...rest) => asWritten({ scope, history, own: document, isPublished }, ...rest))
    return createResolver(project, source, options, document, amend)(passages)
  })
  return runs.flatMap((run, index) => (all[index]?.length ? { run, resolved: all[index] } : []))
}
