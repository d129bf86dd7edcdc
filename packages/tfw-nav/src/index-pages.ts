// The Markdown of the pages that we write where the author wrote none.

import { escapeMarkdown } from 'tfw-project/markdown'
import { relativeUrl } from 'tfw-project/paths'
import type { GeneratedPage } from './menu.ts'

export interface Listed {
  readonly title: string
  readonly output: string
}

export interface Writer {
  titleOf(output: string): string
  /** The output path of a folder's index page. */
  indexOf(folder: string): string
}

export function link(from: string, { title, output }: Listed): string {
  return `[${escapeMarkdown(title)}](${relativeUrl(from, output)})`
}

export function page(
  output: string,
  title: string,
  blocks: readonly (string | false | undefined)[],
): GeneratedPage {
  return {
    output,
    title,
    content: `${[`# ${escapeMarkdown(title)}`, ...blocks.filter(Boolean)].join('\n\n')}\n`,
  }
}

export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string | false {
  return (
    rows.length > 0 &&
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
  )
}

export function list(from: string, items: readonly Listed[]): string {
  return items.map((item) => `- ${link(from, item)}`).join('\n')
}

export function folderIndex(
  output: string,
  title: string,
  items: readonly Listed[],
): GeneratedPage {
  return page(output, title, [list(output, items)])
}
