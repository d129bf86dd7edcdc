import { weakMemoize } from 'tfw-project/data'
import type { Stretch } from 'tfw-project/markdown'
import { applySplices, type Splice } from 'tfw-project/markdown'
import type { Page } from '../page.ts'

/** Part of one line. Lines and columns count from 1, in UTF-16 units; the end is past it. */
export interface Span {
  readonly line: number
  readonly column: number
  readonly endColumn: number
}

export interface Edit extends Span {
  readonly text: string
}

export interface FileEdits {
  readonly page: Page
  readonly edits: readonly Edit[]
}

export function overlaps(one: Stretch, other: Stretch): boolean {
  return one.start < other.end && other.start < one.end
}

const startsOf = weakMemoize(({ text }: Page): number[] => [
  0,
  ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
])

export function offsetAt(page: Page, line: number, column: number): number {
  return (startsOf(page)[line - 1] ?? page.text.length) + column - 1
}

export function lineIn(page: Page, line: number): string {
  return page.text.slice(offsetAt(page, line, 1), offsetAt(page, line + 1, 1)).replace(/\r?\n$/, '')
}

export function spanAt(page: Page, offset: number, length: number): Span {
  const starts = startsOf(page)
  let line = 1
  for (let past = starts.length; line < past; ) {
    const middle = (line + past) >> 1
    if ((starts[middle] ?? 0) <= offset) line = middle + 1
    else past = middle
  }
  const column = offset - offsetAt(page, line, 1) + 1
  return { line, column, endColumn: column + length }
}

export function toSplices(page: Page, edits: readonly Edit[]): Splice[] {
  return edits.map(({ line, column, endColumn, text }) => ({
    start: offsetAt(page, line, column),
    end: offsetAt(page, line, endColumn),
    text,
  }))
}

export function edited(page: Page, edits: readonly Edit[]): string {
  return applySplices(page.text, toSplices(page, edits))
}
