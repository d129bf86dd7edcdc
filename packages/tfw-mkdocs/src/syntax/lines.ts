import { frontMatterOf } from 'tfw-project/markdown'

export interface Line {
  /** Offsets in the page, without the line's end. */
  readonly start: number
  readonly end: number
  /** The spaces and quote marks that it starts with, and the rest, trimmed. */
  readonly margin: string
  readonly content: string
  /** In front matter, a code fence or a comment, where nothing is syntax. */
  readonly isLiteral: boolean
}

export function linesOf(text: string): Line[] {
  const frontMatter = frontMatterOf({ text })
  const body = frontMatter.kind === 'valid' ? frontMatter.end : 0
  let fence: string | undefined
  let isInComment = false
  let start = 0
  return text.split('\n').map((whole) => {
    const written = whole.replace(/\r$/, '')
    const margin = /^[ \t>]*/.exec(written)?.[0] ?? ''
    const content = written.slice(margin.length).trimEnd()
    const [, marks, info] =
      /^(?:(?:[-*+:]|\d+\.) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec(content) ?? []
    const isLiteral = start < body || isInComment || Boolean(fence ?? marks)
    if (fence) fence = marks?.startsWith(fence) && !info ? undefined : fence
    else if (marks && !isInComment && start >= body) fence = marks
    else {
      const last = withoutCode(content)
        .match(/<!--|-->/g)
        ?.at(-1)
      if (last) isInComment = last === '<!--'
    }
    const line = { start, end: start + written.length, margin, content, isLiteral }
    start += whole.length + 1
    return line
  })
}

/** Of the same length, with spaces for its code spans. */
export function withoutCode(text: string): string {
  return text.replace(/(?<!`)(`+)[^`].{0,2000}?(?<!`)\1(?!`)|`[^`]`/g, (span) =>
    ' '.repeat(span.length),
  )
}

/** The offset of a line's content. */
export const contentAt = ({ start, margin }: Line): number => start + margin.length
