// What the reader of a host's pages gets besides their text: previews, and who cites each row.

import { readFileSync } from 'node:fs'
import type { Compilation, OutputFiles, Page } from 'tfw-compiler'
import { backlinksHtml, backlinksOf } from 'tfw-compiler/internal/trace'
import { stringsFor } from 'tfw-project/internal/languages'
import { languageOf } from 'tfw-project/site'

/** `reader.css`, and `reader.js`, whose export `update` is to be called for each page shown. */
export function readerFiles(): OutputFiles {
  const read = (name: string) => () => readFileSync(new URL(`../assets/${name}`, import.meta.url))
  return new Map(['reader.css', 'reader.js'].map((name) => [name, read(name)]))
}

/** One line of HTML, so that Markdown takes it for one block. */
export function backlinksBlock(
  compilation: Compilation,
  page: Page,
  urlOf: (output: string, hash: string) => string,
): string {
  // Docusaurus publishes an unlisted page only to those who know its address.
  const backlinks = backlinksOf(compilation, page, ({ frontMatter }) => !frontMatter.unlisted)
  const words = stringsFor(languageOf(compilation.project)).site
  const html = backlinksHtml(compilation, page, backlinks, {
    className: 'tfw-backlinks',
    heading: 'p',
    words,
    urlOf,
  })
  return html && `\n\n${html.replace(/\s+/g, ' ')}\n`
}
