// The compiler counts lines and columns from 1, and the protocol from 0. Both count UTF-16 units.
import type { Page, Target } from 'tfw-compiler'
import { citationsOf, type Edit, type Span } from 'tfw-compiler/authoring'
import { type Position, Range, type TextEdit } from 'vscode-languageserver'

export function toRange(span: Span & { readonly endLine?: number }): Range {
  const { line, column, endLine = line, endColumn } = span
  const [top, left, bottom, right] = [line, column, endLine, endColumn].map((each) =>
    Math.max(each - 1, 0),
  ) as [number, number, number, number]
  return Range.create(top, left, bottom, right)
}

export const toTextEdit = (edit: Edit): TextEdit => ({ range: toRange(edit), newText: edit.text })

export const startOf = ({ line = 1 }: Target): Range => toRange({ line, column: 1, endColumn: 1 })

export const lineAt = ({ text }: Page, { line }: Position): string =>
  text.split('\n', line + 1)[line] ?? ''

const isAtOrBefore = (left: Position, right: Position): boolean =>
  (left.line - right.line || left.character - right.character) <= 0

export function overlaps(left: Range, right: Range): boolean {
  return isAtOrBefore(left.start, right.end) && isAtOrBefore(right.start, left.end)
}

/** Where two citations touch, the later one. */
export function citationAt(page: Page, position: Position) {
  const at = Range.create(position, position)
  return citationsOf(page).findLast((each) => overlaps(toRange(each), at))
}

/** What the cursor cites, or else what its line defines. A page's title stands for the page. */
export function targetAt(page: Page, position: Position): Target | undefined {
  const cited = citationAt(page, position)
  if (cited) return cited.target ?? undefined
  const source = page.source ?? ''
  const line = position.line + 1
  const heading = page.headings.find((each) => each.line === line)
  const spot = page.definitions.find((each) => each.line === line) ?? heading
  if (spot && spot === heading && heading.depth === 1) return { source }
  return spot && { source, line, anchor: spot.anchor }
}
