// One page through the plugin: read its passages, resolve them, and edit its tree.
import type { Root } from 'mdast'
import type { Document } from 'tfw-project'
import { noProjectAt } from 'tfw-project/internal/stage'
import { frontMatterOf } from 'tfw-project/markdown'
import { metadataOf, type StagePage } from 'tfw-project/stage'
import type { VFile } from 'vfile'
import { allConventions, conventionsOf, scannerFor } from './conventions/conventions.ts'
import { indexOf } from './definitions/file-index.ts'
import { readSymbols } from './definitions/symbols.ts'
import { textBlocksOf } from './definitions/text-blocks.ts'
import { addAnchors } from './edit/anchors.ts'
import { type Found, linkCitations } from './edit/citations.ts'
import { type Options, withSettings } from './options.ts'
import { createResolver, type Revise } from './resolver.ts'
import type { Passage } from './scan/passage.ts'
import { readPassages } from './scan/read.ts'
import type { Resolved } from './scope/outcome.ts'
import { reportUndefinedIds } from './undefined-ids.ts'

export function transform(
  tree: Root,
  file: VFile,
  page: StagePage,
  given: Options,
  reviser: () => Revise | undefined,
): void {
  const { project, document } = page
  const options = withSettings(given, project)
  const conventions = conventionsOf(project, options)
  if (!page.hasProject || conventions.length === 0) return
  const reasons =
    options.root && !options.project ? conventions.map((each) => each.whyEmpty?.(project)) : []
  if (options.root && reasons[0] && reasons.every(Boolean)) {
    page.report(noProjectAt(options.root, reasons[0]))
    return
  }
  const cited = indexOf(document)
  // Since an earlier run, other plugins may have moved the blocks.
  const isAsRead = document.hasParsed(tree) && !file.data.tfwCitations
  const inTree = isAsRead ? cited : readSymbols(document, tree)
  const blocks = textBlocksOf(tree)

  function find(): Found[] {
    const frontMatter = frontMatterOf(document)
    const { passages, runs } = readPassages(
      tree,
      frontMatter.kind === 'valid' ? frontMatter.end : 0,
      {
        ...scannerFor(project, options, document),
        declaring: new Set(inTree.declaring.flatMap((index) => blocks[index] ?? [])),
      },
    )
    const all = resolveOn(page, options, passages, reviser)
    return runs.flatMap((run, index) => (all[index]?.length ? { run, resolved: all[index] } : []))
  }

  const isCheck = file.data.tfwOnlyChecks ?? false
  const found = isLinked(page) ? find() : []
  const { citations, skipped } = linkCitations(found, {
    page,
    cited,
    inTree,
    blocks,
    options,
    isCheck,
  })
  reportUndefinedIds(page, skipped, options)
  file.data.tfwCitations = citations
  file.data.tfwSkipped = skipped
  if (options.anchors === false || !conventions.some(({ needsAnchors }) => needsAnchors)) return
  if (!isCheck) addAnchors(tree, page, cited, inTree, blocks)
  file.data.tfwAddsAnchor = addsAnchor
}

// These stand apart, as a closure that outlives the page's run would keep all that the run read.
const addsAnchor = (other: Document, anchor: string): boolean => indexOf(other).anchored.has(anchor)

function resolveOn(
  { project, source, document, query }: StagePage,
  options: Options,
  passages: readonly Passage[],
  reviser: () => Revise | undefined,
): Resolved[][] {
  return query(() => createResolver(project, source, options, document, reviser())(passages))
}

function isLinked({ project, source, document, query }: StagePage): boolean {
  if (allConventions.some((each) => each.skips?.(project, source))) return false
  return query(() => !/^(?:false|off|no)$/i.test(String(metadataOf(project, document).citations)))
}
