// The edit that makes a citation or a link lead to another place. The resolver says whether it does.
import { lineOfTarget, spotsOf } from 'remark-tfw-refs/internal'
import { ownerOf } from 'tfw-project/internal/project'
import { decodePath, encodePath, relativeUrl } from 'tfw-project/paths'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import type { Page } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { shortestBy } from './cite.ts'
import { type Edit, lineIn, type Span } from './edit.ts'

/** A citation, or a link with its address for a `text`. */
export interface Pointer extends Span {
  readonly kind: 'citation' | 'link'
  readonly endLine: number
  readonly text: string
}

const rangeMark = String.raw`(?: ?[-–—…] ?|\.{2,3})`
const [startsRange, endsRange] = [
  new RegExp(String.raw`^[*_\x60]*${rangeMark}[*_\x60]*(?:§|\p{Lu}+-?)?\d`, 'u'),
  new RegExp(String.raw`\d[*_\x60]*${rangeMark}[*_\x60]*$`, 'u'),
]

/** With `isSafe`, no other citation takes its page from the words that change. */
export function repoint(
  compiler: Compiler,
  source: string,
  pointer: Pointer,
  target: Target,
): { edit: Edit; isSafe: boolean } | undefined {
  const page = compiler.page(source)
  const { kind, line, endLine, endColumn, text } = pointer
  if (!page || line !== endLine) return undefined
  const whole = lineIn(page, line)
  // Marks inside a citation, or an escape in an address, would be lost or left half.
  const column = whole.slice(0, endColumn - 1).lastIndexOf(text) + 1
  if (column < pointer.column || !text) return undefined
  const span = { line, column, endColumn: column + text.length }
  if (kind === 'link') return { edit: { ...span, text: addressOf(source, target) }, isSafe: true }
  const [lead, rest] = [whole.slice(0, column - 1), whole.slice(span.endColumn - 1)]
  // A new end would take in other items.
  if (startsRange.test(rest) || endsRange.test(lead)) return undefined
  const next = citationOf(
    compiler,
    page,
    text,
    lead.split('|').at(-1)?.replaceAll('*', '').slice(-200) ?? '',
    target,
  )
  const isLast = !page.citations.some((each) => each.line === line && each.column > column)
  const isSafe = isLast || next?.replace(number, '') === text.replace(number, '')
  return next && next !== text ? { edit: { ...span, text: next }, isSafe } : undefined
}

function addressOf(from: string, { source, anchor }: Target): string {
  const hash = anchor ? `#${encodePath(anchor)}` : ''
  const address = (source === from && hash ? '' : relativeUrl(from, source)) + hash
  // Letters of any script may stand in an address, and people write them so.
  return address.replace(/(?:%[89A-F][\dA-F])+/g, (run) =>
    decodePath(run).replace(/[^\p{L}\p{N}]/gu, encodePath),
  )
}

const number = /(?:\d+\.)*\d+[a-z]?$/

/** The author's own spelling with another number where that holds, or else the shortest. */
function citationOf(
  { project }: Compiler,
  page: Page,
  text: string,
  before: string,
  target: Target,
): string | undefined {
  const resolve = resolverFor(project, page)
  const line = lineOfTarget(project, target)
  const { project: owner, path } = ownerOf(project, target.source)
  const document = owner.document(path)
  const numbers = (document ? spotsOf(document) : [])
    .filter((spot) => spot.line === line)
    .flatMap(
      (spot) =>
        (spot.kind === 'section' ? /[\d.]*\d[a-z]?/.exec(spot.title) : number.exec(spot.id)) ?? [],
    )
  const own = (number.test(text) ? numbers : [])
    .map((each) => text.replace(number, each))
    .find((each) => {
      const found = resolve(before + each).at(-1)
      return found?.target?.source === target.source && found.target.line === line && !found.reason
    })
  // After `TD-25/`, only a number can follow.
  return own ?? (/^\d/.test(text) ? undefined : shortestBy(project, resolve, target, before))
}
