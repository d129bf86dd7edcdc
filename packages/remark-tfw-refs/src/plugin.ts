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
import { readSymbols, symbolsOf } from './definitions/symbols.ts'
import { textBlocksOf } from './definitions/text-blocks.ts'
import { addAnchors, writeAnchorsAsHtml } from './edit/anchors.ts'
import { type Found, linkCitations } from './edit/citations.ts'
import { asWritten } from './history/as-written.ts'
import { type Options, withSettings } from './options.ts'
import { createResolver } from './resolve/resolve.ts'
import { blocksOf } from './scan/blocks.ts'
import { scannerFor } from './scan/scan.ts'
import { vocabularyFor } from './scan/vocabulary.ts'

declare module 'vfile' {
  interface DataMap {
    /** @internal Resolve only the paragraphs and cells that match. */
    tfwOnlyWith: RegExp | undefined
  }
}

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
    const cited = symbolsOf(document)
    // Since an earlier run, other plugins may have moved the blocks.
    const isAsRead = document.tree() === tree && !file.data.tfwCitations
    const inTree = isAsRead ? cited : readSymbols(document, tree)
    const blocks = textBlocksOf(tree)
    const declaring = new Set(inTree.declaring.flatMap((index) => blocks[index] ?? []))
    const found = isLinked(page)
      ? findCitations(tree, page, declaring, options, file.data.tfwOnlyWith)
      : []
    const { citations, skipped } = linkCitations(found, { page, cited, inTree, blocks, options })
    file.data.tfwCitations = citations
    file.data.tfwSkipped = skipped
    if (project.plain || options.anchors === false) return
    addAnchors(tree, page, cited, inTree, blocks)
    file.data.tfwAddsAnchor = (other, anchor) => symbolsOf(other).anchored.has(anchor)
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
  onlyWith: RegExp | undefined,
): Found[] {
  const frontMatter = frontMatterOf(document)
  const { atomsIn } = scannerFor(vocabularyFor(project, document), options)
  const start = frontMatter.kind === 'valid' ? frontMatter.end : 0
  const blocks = blocksOf(tree, start, { atomsIn, declaring }).filter(
    ({ segments }) => onlyWith?.test(segments.map(({ node }) => node.value).join('')) ?? true,
  )
  const all = query(() => {
    const history = historyOf(project)
    const isPublished = options.showsRemoved ? options.include : undefined
    const amend: Parameters<typeof createResolver>[4] =
      history &&
      ((scope, ...rest) => asWritten({ scope, history, own: document, isPublished }, ...rest))
    return createResolver(project, source, options, document, amend)(blocks)
  })
  return blocks.flatMap((block, index) =>
    all[index]?.length ? { block, resolved: all[index] } : [],
  )
}
