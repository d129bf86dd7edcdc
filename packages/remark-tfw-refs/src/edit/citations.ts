// Outcomes to what the page gets: links and markers, messages, and the lists on `file.data`.
import { encodePath, joinPath, leavesRoot, relativeUrl } from 'tfw-project/paths'
import type { StagePage } from 'tfw-project/stage'
import type { Citation, Skipped, Written } from '../citation.ts'
import { summaryOf } from '../definitions/summary.ts'
import type { SymbolTable } from '../definitions/symbols.ts'
import type { TextBlock } from '../definitions/text-blocks.ts'
import type { Options } from '../options.ts'
import type { Run, Segment } from '../scan/read.ts'
import type { Outcome, Resolved } from '../scope/outcome.ts'
import { applyEdits, type Edit, linkableSpan, positionOfSpan, segmentsIn } from './links.ts'
import { createSourceMap } from './source-map.ts'

export interface Found {
  readonly run: Run
  readonly resolved: readonly Resolved[]
}

interface Context {
  readonly page: StagePage
  /** The page's symbols as other pages see them, and as the host parsed them. */
  readonly cited: SymbolTable
  readonly inTree: SymbolTable
  readonly blocks: readonly TextBlock[]
  readonly options: Options
  /** The tree is left as it is. */
  readonly isCheck: boolean
}

export function linkCitations(
  found: readonly Found[],
  context: Context,
): { citations: Citation[]; skipped: Skipped[] } {
  const { page, options } = context
  const map = createSourceMap(page.document.text)
  const citations: Citation[] = []
  const skipped: Skipped[] = []
  for (const { run, resolved } of found) {
    const edits: Edit[] = []
    for (let index = 0; index < resolved.length; index++) {
      const { start, outcome } = resolved[index] as Resolved
      const end = endOf(run, resolved[index] as Resolved, resolved[index + 1])
      const span = linkableSpan(run, start, end)
      if (!span) continue
      const segments = span.start === start ? span.segments : segmentsIn(run, start, end)
      const place = positionOfSpan(run, { start, end, segments }, map) ?? run.node.position
      const written: Written = {
        line: place?.start.line ?? 0,
        column: place?.start.column ?? 0,
        endLine: place?.end.line ?? 0,
        endColumn: place?.end.column ?? 0,
        text: writtenIn(segments, start, end),
      }
      if (isOwnId(outcome, context, run, start, written.line)) continue
      if (outcome.kind !== 'external' && outcome.warning) page.report({ ...outcome.warning, place })
      if (outcome.kind === 'text') {
        skipped.push(Object.assign(written, { why: outcome.why, guard: outcome.guard }))
        continue
      }
      const citation = toCitation(written, outcome)
      citations.push(citation)
      if (context.isCheck) continue
      const url = urlOf(outcome, page, options)
      const needsMarker = outcome.kind === 'unresolved' && options.marker && !run.marked?.has(end)
      const { target } = citation
      const title =
        options.title && target ? page.query(() => summaryOf(page.project, target)) : undefined
      if (url !== undefined || needsMarker) edits.push({ span, url, title, citation })
    }
    if (edits.length > 0) applyEdits(run, edits, map, page.edits)
  }
  return { citations, skipped }
}

/** Past all the words of a section's name, where they run on in the same piece of text. */
function endOf(run: Run, { end, outcome }: Resolved, next: Resolved | undefined): number {
  const longer = end + ((outcome.kind === 'link' && outcome.extra) || 0)
  if (longer === end || longer > (next?.start ?? longer)) return end
  const [segment] = segmentsIn(run, end - 1, longer)
  return segment?.node.type === 'text' && segment.end >= longer ? longer : end
}

function writtenIn(segments: readonly Segment[], start: number, end: number): string {
  let text = ''
  for (const each of segments)
    text += each.node.value.slice(Math.max(0, start - each.start), end - each.start)
  // A copy, as V8 keeps a long slice as a view of the page's whole text.
  return text.length > 12 || text.includes('\r')
    ? text
        .split('')
        .filter((each) => each !== '\r')
        .join('')
    : text
}

/** A definition is not linked to itself, nor a numbered file to its own top. */
function isOwnId(
  outcome: Outcome,
  { page, cited, inTree, blocks }: Context,
  run: Run,
  start: number,
  line: number,
): boolean {
  if (outcome.kind !== 'link' || outcome.source !== page.source) return false
  if (!outcome.anchor) return outcome.rule === 'file-family'
  const seen = inTree.anchored.get(outcome.anchor)
  const definition = seen ?? cited.anchored.get(outcome.anchor)
  if (definition?.line !== line) return false
  // The host's parser may have taken the row for running text.
  if (!seen || (seen.isNearMiss && blocks[seen.block] === run.node)) return true
  return start < 8 && !/[\p{L}\p{N}]/u.test(run.text.slice(0, start))
}

function toCitation(
  { line, column, endLine, endColumn, text }: Written,
  outcome: Exclude<Outcome, { kind: 'text' }>,
): Citation {
  if (outcome.kind === 'unresolved')
    return { line, column, endLine, endColumn, text, target: null, status: 'unresolved' }
  const { basis, foundBy } = outcome
  if (outcome.kind === 'external') {
    const rest = { status: 'resolved', url: outcome.url, rule: 'external', basis, foundBy } as const
    return { line, column, endLine, endColumn, text, target: null, ...rest }
  }
  const { source, anchor, rule, warning } = outcome
  const status = warning?.ruleId === 'ambiguous-citation' ? 'ambiguous' : 'resolved'
  const target = anchor === undefined ? { source } : { source, anchor }
  const citation = {
    line,
    column,
    endLine,
    endColumn,
    text,
    status,
    target,
    rule,
    basis,
    foundBy,
  } as const
  return outcome.removed ? { ...citation, removed: outcome.removed } : citation
}

function urlOf(
  outcome: Outcome,
  { project, source: from }: StagePage,
  options: Options,
): string | undefined {
  if (outcome.kind !== 'link') return outcome.kind === 'external' ? outcome.url : undefined
  const { source, anchor } = outcome
  const hash = anchor === undefined ? '' : `#${encodePath((options.clobberPrefix ?? '') + anchor)}`
  // The way back into the root goes through its name.
  const root = leavesRoot(from) ? project.root.replaceAll('\\', '/') : ''
  const path = root
    ? relativeUrl(joinPath(root, from), joinPath(root, source))
    : relativeUrl(from, source)
  const url = source === from && hash ? hash : path + hash
  return (options.buildUrl ? options.buildUrl({ source, anchor, from, url }) : url) || undefined
}
