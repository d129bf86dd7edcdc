import type { Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import {
  encodePath,
  frontMatterOf,
  isIn,
  lineOf,
  metadataOf,
  ownsFramework,
  relativeUrl,
  type StagePage,
  stagePage,
  tfwPath,
} from 'tfw-project/internal'
import type { Processor, Transformer } from 'unified'
import type { Citation, Skipped, Written } from './citation.ts'
import { readSymbols, type SymbolTable, symbolsOf } from './definitions/symbols.ts'
import { addAnchors, writeAnchorsAsHtml } from './edit/anchors.ts'
import { applyEdits, type Edit, linkableSpan, placeOfSpan, segmentsIn } from './edit/links.ts'
import { createSourceMap } from './edit/source-map.ts'
import { isDebt } from './id.ts'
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
  writeAnchorsAsHtml(this)

  return (tree, file) => {
    const page = stagePage(tree, file, given ?? {}, this)
    if (page.project.plain) return
    const cached = symbolsOf(page.document)
    const symbols = cached.tree === tree ? cached : readSymbols(page.document, tree)
    const options = withSettings(given ?? {}, page.project)
    const found = isLinked(page) ? findCitations(tree, page, symbols, options) : []
    const { citations, skipped } = linkCitations(
      found,
      page,
      symbols,
      options,
      unseenIn(cached, symbols),
    )
    addAnchors(tree, page, cached, symbols)
    file.data.tfwAddsAnchor = (document, anchor) => symbolsOf(document).anchors.has(anchor)
    file.data.tfwCitations = citations
    file.data.tfwSkipped = skipped
  }
}

/** The lines of definitions that the host's parser took for running text. */
function unseenIn(cited: SymbolTable, inTree: SymbolTable): Map<string, number> {
  const all = cited === inTree ? [] : [...cited.anchors]
  return new Map(all.filter(([anchor]) => !inTree.anchors.has(anchor)))
}

/** The framework's own text cites the framework's own history. */
function isLinked({ project, source, document, query }: StagePage): boolean {
  if (isIn(tfwPath.framework, source) && !ownsFramework(project)) return false
  return query(() => !/^(?:false|off|no)$/i.test(String(metadataOf(project, document).citations)))
}

function findCitations(
  tree: Root,
  page: StagePage,
  symbols: SymbolTable,
  options: Options,
): Found[] {
  const { project, document } = page
  const frontMatter = frontMatterOf(document)
  const scanner = scannerFor(vocabularyFor(project, document), Object.keys(options.external ?? {}))
  const scanned = blocksOf(tree, frontMatter.kind === 'valid' ? frontMatter.end : 0)
    .map((block) => ({ block, mentions: mentionsIn(block, scanner, symbols) }))
    .filter(({ mentions }) => mentions.length > 0)
  const all = page.query(() => {
    const resolve = createResolver(project, page.source, options, document)
    return scanned.map(({ block, mentions }) => resolve(block.text, mentions))
  })
  return scanned.map(({ block }, index) => ({ block, resolved: all[index] ?? [] }))
}

function mentionsIn(block: Block, scanner: Scanner, symbols: SymbolTable): Mention[] {
  const mentions = scanner.block(block)
  const first = mentions[0]
  // Debt is the exception: a row that repeats a `TD-` id links to the one that counts.
  const declares =
    first?.id &&
    !isDebt(first.id) &&
    symbols.declaring.has(block.node) &&
    isLeading(block, first.start)
  return declares ? mentions.slice(1) : mentions
}

function isLeading(block: Block, start: number): boolean {
  return start < 8 && !/[\p{L}\p{N}]/u.test(block.text.slice(0, start))
}

function linkCitations(
  found: readonly Found[],
  page: StagePage,
  symbols: SymbolTable,
  options: Options,
  unseen: ReadonlyMap<string, number>,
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
      if (!span || pointsAtItself(outcome, page, symbols, block, start)) continue

      const segments = span.start === start ? span.segments : segmentsIn(block, start, end)
      const place = placeOfSpan(block, { start, end, segments }, map) ?? block.node.position
      const ownAnchor = outcome.kind === 'link' && outcome.source === page.source && outcome.anchor
      if (ownAnchor && place && unseen.get(ownAnchor) === place.start.line) continue
      const written: Written = {
        line: place?.start.line ?? 0,
        column: place?.start.column ?? 0,
        endLine: place?.end.line ?? 0,
        endColumn: place?.end.column ?? 0,
        text: writtenIn(segments, start, end),
      }
      if (outcome.kind === 'text') {
        skipped.push(Object.assign(written, { why: outcome.why, guard: outcome.guard }))
        continue
      }
      if (outcome.kind !== 'external' && outcome.warning) page.report({ ...outcome.warning, place })
      const citation = toCitation(written, outcome)
      citations.push(citation)
      const url = urlOf(outcome, page, options)
      const needsMarker = outcome.kind === 'unresolved' && options.marker && !block.marked?.has(end)
      if (url !== undefined || needsMarker) edits.push({ span, url, citation })
    }
    if (edits.length > 0) applyEdits(block, edits, map, page.edits)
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
  symbols: SymbolTable,
  block: Block,
  start: number,
): boolean {
  if (outcome.kind !== 'link' || outcome.source !== page.source || !outcome.anchor) return false
  return symbols.anchors.get(outcome.anchor) === lineOf(block.node) && isLeading(block, start)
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
