// The addresses that only lead to another: short ones, those of the settings, and former ones.
import type { OutputFiles } from 'tfw-compiler'
import { redirectsOf } from 'tfw-compiler/internal/core'
import { movedPages, redirectHtml } from 'tfw-compiler/internal/output'
import { escapeMarkdown } from 'tfw-project/markdown'
import { relativeUrl, routeOf } from 'tfw-project/paths'
import type { Context } from './context.ts'
import { shortAddressesOf } from './short-addresses.ts'
import { ownView } from './view.ts'

/** Add them to `files`. Only those of the settings may take the place of a file. */
export function addRedirects(context: Context, files: OutputFiles): void {
  const { compilation, languages } = context
  const [main = 'en'] = languages
  function add(path: string, label: string, output: string, hash = '', language = main): void {
    const url = () => context.toPage(ownView(path, language), output, hash)
    files.set(path, () => redirectHtml(url(), label, language))
  }

  for (const [route, { id, output, hash }] of shortAddressesOf(compilation))
    if (!files.has(`${route}index.html`)) add(`${route}index.html`, id, output, hash)
  for (const [from, { output, title, translation }] of movedPages(compilation)) {
    for (const language of translation ? [main] : languages) {
      const path = `${language === main ? '' : `${language}/`}${routeOf(from)}index.html`
      if (!files.has(path)) add(path, title, output, '', language)
    }
    // The page's Markdown had an address too, which `llms.txt` gave out.
    const pointer = `[${escapeMarkdown(title)}](${relativeUrl(from, output)})\n`
    if (!/(?:^|\/)index\.md$/.test(from)) files.set(from, () => pointer)
  }
  for (const [path, to] of redirectsOf(compilation.project).targets)
    if (to.kind === 'url') files.set(path, () => redirectHtml(to.url, to.url, main))
    else add(path, context.pages.get(to.output)?.title ?? to.output, to.output, to.hash)
}
