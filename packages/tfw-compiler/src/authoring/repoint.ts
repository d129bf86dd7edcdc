// The edit that makes a citation or a link lead to another place. The resolver says whether it does.
import { lineOfTarget, spotsOf } from 'remark-tfw-refs/internal'
import { decodePath, encodePath, relativeUrl } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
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

/**
 * With `isSafe`, the edit keeps the form that the author wrote, and no other citation takes its
 * page from the words that change.
 */
export function repoint(
  compiler: Compiler,
  source: string,
  pointer: Pointer,
  target: Target,
): { edit: Edit; isSafe: boolean } | undefined {
  const page = compiler.page(source)
  const { kind, line, endLine, endColumn, text } = pointer
  if (!page || line !== endLine || !text) return undefined
  const whole = lineIn(page, line)
  const upToEnd = whole.slice(0, endColumn - 1)
  const start = upToEnd.lastIndexOf(text) + 1
  const isPlain = start >= pointer.column
  const span = { line, column: start, endColumn: start + text.length }
  // An escape in an address would be left half.
  if (kind === 'link')
    return isPlain
      ? { edit: { ...span, text: addressOf(source, target) }, isSafe: true }
      : undefined
  const column = isPlain ? start : pointer.column
  const lead = whole.slice(0, column - 1)
  const rest = whole.slice((isPlain ? span.endColumn : endColumn) - 1)
  // A new end would take in other items.
  if (startsRange.test(rest) || endsRange.test(lead)) return undefined
  const before = lead.split('|').at(-1)?.replaceAll('*', '').slice(-200) ?? ''
  const next = citationOf(compiler, page, text, before, target)
  if (!next || next.text === text) return undefined
  const isRenumbered = number.test(text) && withoutNumber(next.text) === withoutNumber(text)
  if (isPlain) {
    const isLast = !page.citations.some((each) => each.line === line && each.column > column)
    const isSafe = next.keepsForm && (isLast || isRenumbered)
    return { edit: { ...span, text: next.text }, isSafe }
  }
  // Marks inside a citation would be lost, so only its number can change.
  const [old = '', now = ''] = [text, next.text].map((each) => number.exec(each)?.[0])
  const bare = upToEnd.replace(/[*_`]+$/, '')
  if (!isRenumbered || !now || number.exec(bare)?.[0] !== old) return undefined
  const end = bare.length + 1
  // A message quotes the edit, where a number alone would say too little.
  const sign = /(?:§|#|\p{Lu}+-?)$/u.exec(bare.slice(0, -old.length))?.[0] ?? ''
  const edit = { line, column: end - old.length - sign.length, endColumn: end, text: sign + now }
  return { edit, isSafe: true }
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

const withoutNumber = (text: string): string => text.replace(number, '')

/** A citation may name another page, but an id stays an id and a file's name is not replaced. */
function formOf(text: string): string {
  const untitled = text.replace(/§ ?\p{L}.*/u, '§title')
  if (/\.md|_/.test(untitled)) return untitled
  if (untitled.endsWith('§title')) return '§title'
  if (/§ ?[\d.]+[a-z]?$/.test(text)) return '§number'
  return /(?:^| )\p{Lu}+-?\d+[a-z]?$/u.test(text) ? 'an id' : text
}

/** The text with the file's name or path as it is now, from the same folder down. */
function withFile(text: string, from: string, source: string): string | undefined {
  const [written] = /^[^\s§#]+\.md(?![\p{L}\d])/u.exec(text) ?? []
  if (!written) return undefined
  const [own, parts] = [written.split('/'), source.split('/')]
  const top = own.length > 1 ? parts.indexOf(own[0] ?? '') : -1
  const path = /^\.\.?\//.test(written)
    ? decodePath(relativeUrl(from, source))
    : parts.slice(top < 0 ? -own.length : top).join('/')
  return path + text.slice(written.length)
}

/** The author's own spelling with another number or file where that holds, or else the shortest. */
function citationOf(
  { project }: Compiler,
  page: Page,
  text: string,
  before: string,
  target: Target,
): { text: string; keepsForm: boolean } | undefined {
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
  const moved = withFile(text, page.source ?? '', target.source)
  const own = (moved ? [moved, text] : [text])
    .flatMap((each) => [
      ...(number.test(each) ? numbers.map((other) => each.replace(number, other)) : []),
      ...(each === text ? [] : [each]),
    ])
    .find((each) => {
      const found = resolve(before + each).at(-1)
      return found?.target?.source === target.source && found.target.line === line && !found.reason
    })
  if (own) return { text: own, keepsForm: true }
  // After `TD-25/`, only a number can follow.
  const shortest = /^\d/.test(text) ? undefined : shortestBy(project, resolve, target, before)
  return shortest ? { text: shortest, keepsForm: formOf(shortest) === formOf(text) } : undefined
}
