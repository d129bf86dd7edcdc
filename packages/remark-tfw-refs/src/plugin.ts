import type { Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import {
  encodePath,
  frontMatterOf,
  lineOf,
  metadataOf,
  ownsFramework,
  relativeUrl,
  type StagePage,
  stagePage,
  steady,
} from 'tfw-project/internal'
import type { Processor, Transformer } from 'unified'
import type { Citation, Skipped, Written } from './citation.ts'
import { type Summary, summarize, summaryOf } from './definitions.ts'
import { addAnchors, anchorsToMarkdown } from './edit/anchors.ts'
import { applyEdits, type Edit, linkableSpan, placeOfSpan, segmentsIn } from './edit/links.ts'
import { createSourceMap } from './edit/source-map.ts'
import { type Options, withSettings } from './options.ts'
import type { Outcome } from './resolve/outcome.ts'
import { createResolver, type Resolved } from './resolve/resolve.ts'
import { type Block, blocksOf, type Segment } from './scan/blocks.ts'
import type { Mention } from './scan/mention.ts'
import { type Scanner, scannerFor } from './scan/scan.ts'
import { vocabularyFor } from './scan/vocabulary.ts'

interface Found {
  readonly block: Block
  readonly resolved: readonly Resolved[]
}

/** Put anchors on definitions, and turn plain-text citations into links to them. */
export function remarkTfwRefs(this: Processor, given?: Options | null): Transformer<Root> {
  // Definitions are table rows, so the pipeline has to parse tables.
  this.use(remarkGfm)
  const data = this.data() as { toMarkdownExtensions?: unknown[] }
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), anchorsToMarkdown]

  return (tree, file) => {
    const page = stagePage(tree, file, given ?? {}, this)
    if (page.project.plain) return
    const cached = summaryOf(page.document)
    const summary = cached.tree === tree ? cached : summarize(page.document, tree)
    const options = withSettings(given ?? {}, page.project)
    const found = isLinked(page) ? findCitations(tree, page, summary, options) : []
    const { citations, skipped } = linkCitations(found, page, summary, options)
    addAnchors(page, summary)
    page.addsAnchor = (document, anchor) => summaryOf(document).anchors.has(anchor)
    file.data.tfwCitations = citations
    file.data.tfwSkipped = skipped
  }
}

/** The framework's own text cites the framework's own history. */
function isLinked({ project, source, document }: StagePage): boolean {
  if (/^\.tfw\//i.test(source) && !ownsFramework(project)) return false
  return steady(
    () => !/^(?:false|off|no)$/i.test(String(metadataOf(project, document).citations)),
  )()
}

function findCitations(tree: Root, page: StagePage, summary: Summary, options: Options): Found[] {
  const { project, document } = page
  const frontMatter = frontMatterOf(document)
  const scanner = scannerFor(vocabularyFor(project, document), Object.keys(options.external ?? {}))
  const blocks: Block[] = []
  const scanned: Mention[][] = []
  for (const block of blocksOf(tree, frontMatter.kind === 'valid' ? frontMatter.end : 0)) {
    const mentions = mentionsIn(block, scanner, summary)
    if (mentions.length > 0) scanned[blocks.push(block) - 1] = mentions
  }
  return resolveAll(scanned, page, options).map((resolved, index) => ({
    block: blocks[index] as Block,
    resolved,
  }))
}

/** Steady, so that the page is redone only when one of its citations comes out differently. */
function resolveAll(
  scanned: readonly Mention[][],
  { project, source, document }: StagePage,
  options: Options,
): Resolved[][] {
  return steady(() => {
    const resolve = createResolver(project, source, options, document)
    return scanned.map((mentions) => {
      const resolved: Resolved[] = []
      for (const mention of mentions) resolve(mention, resolved)
      return resolved
    })
  })()
}

function mentionsIn(block: Block, scanner: Scanner, summary: Summary): Mention[] {
  const mentions = scanner.block(block)
  const first = mentions[0]
  // Debt is the exception: a row that repeats a `TD-` id links to the one that counts.
  const declares =
    first?.id &&
    !first.id.startsWith('TD-') &&
    summary.declaring.has(block.node) &&
    isLeading(block, first.start)
  return declares ? mentions.slice(1) : mentions
}

function isLeading(block: Block, start: number): boolean {
  return start < 8 && !/[\p{L}\p{N}]/u.test(block.text.slice(0, start))
}

function linkCitations(
  found: readonly Found[],
  page: StagePage,
  summary: Summary,
  options: Options,
): { citations: Citation[]; skipped: Skipped[] } {
  const map = createSourceMap(page.document.text)
  const citations: Citation[] = []
  const skipped: Skipped[] = []
  for (const { block, resolved } of found) {
    const edits: Edit[] = []
    for (let index = 0; index < resolved.length; index++) {
      const { start, end: wordEnd, outcome } = resolved[index] as Resolved
      const longer = wordEnd + ((outcome.kind === 'link' && outcome.extra) || 0)
      const fits =
        longer > wordEnd &&
        longer <= (resolved[index + 1]?.start ?? longer) &&
        segmentsIn(block, wordEnd - 1, longer).length === 1
      const end = fits ? longer : wordEnd
      const span = linkableSpan(block, start, end)
      if (!span || pointsAtItself(outcome, page, summary, block, start)) continue

      const segments = span.start === start ? span.segments : segmentsIn(block, start, end)
      const place = placeOfSpan(block, { start, end, segments }, map) ?? block.node.position
      const written: Written = {
        line: place?.start.line ?? 0,
        column: place?.start.column ?? 0,
        endLine: place?.end.line ?? 0,
        endColumn: place?.end.column ?? 0,
        text: writtenIn(segments, start, end),
      }
      if (outcome.kind === 'text') {
        skipped.push(Object.assign(written, { why: outcome.why }))
        continue
      }
      if (outcome.kind !== 'external' && outcome.warning) page.report({ ...outcome.warning, place })
      citations.push(toCitation(written, outcome))
      const url = urlOf(outcome, page, options)
      const needsMarker = outcome.kind === 'unresolved' && options.marker && !block.marked?.has(end)
      if (url !== undefined || needsMarker) edits.push({ span, url })
    }
    if (edits.length > 0) applyEdits(block, edits, map, page.changes)
  }
  return { citations, skipped }
}

function writtenIn(segments: readonly Segment[], start: number, end: number): string {
  let text = ''
  for (const each of segments)
    text += each.node.value.slice(Math.max(0, start - each.start), end - each.start)
  return text.includes('\r') ? text.replaceAll('\r', '') : text
}

/** A definition's own id. */
function pointsAtItself(
  outcome: Outcome,
  page: StagePage,
  summary: Summary,
  block: Block,
  start: number,
): boolean {
  if (outcome.kind !== 'link' || outcome.source !== page.source || !outcome.anchor) return false
  return summary.anchors.get(outcome.anchor) === lineOf(block.node) && isLeading(block, start)
}

function toCitation(
  { line, column, endLine, endColumn, text }: Written,
  outcome: Exclude<Outcome, { kind: 'text' }>,
): Citation {
  if (outcome.kind !== 'link') {
    const rest =
      outcome.kind === 'external'
        ? ({ status: 'resolved', url: outcome.url, rule: 'external' } as const)
        : ({ status: 'unresolved' } as const)
    return { line, column, endLine, endColumn, text, target: null, ...rest }
  }
  const { source, anchor, rule, warning } = outcome
  const status = warning?.ruleId === 'ambiguous-citation' ? 'ambiguous' : 'resolved'
  const target = anchor === undefined ? { source } : { source, anchor }
  return { line, column, endLine, endColumn, text, status, target, rule }
}

function urlOf(
  outcome: Outcome,
  { source: from }: StagePage,
  options: Options,
): string | undefined {
  if (outcome.kind !== 'link') return outcome.kind === 'external' ? outcome.url : undefined
  const { source, anchor } = outcome
  const hash = anchor === undefined ? '' : `#${encodePath(anchor)}`
  const url = source === from && hash ? hash : relativeUrl(from, source) + hash
  return (options.buildUrl ? options.buildUrl({ source, anchor, from, url }) : url) || undefined
}
