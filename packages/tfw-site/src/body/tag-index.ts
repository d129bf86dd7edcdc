import { tagsOf } from 'tfw-compiler'
import { escapeHtml, link } from 'tfw-compiler/html'
import { groupBy, sortBy } from 'tfw-project/data'
import { slugOf } from 'tfw-project/markdown'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

/** Each tag of the site, over the pages that have it. */
export function renderTagIndex(context: Context, view: View): string {
  const tagged = context.compilation.pages.flatMap((page) =>
    page.translation ? [] : tagsOf(page).map((tag) => ({ tag, page })),
  )
  return sortBy([...groupBy(tagged, ({ tag }) => tag)], ([tag]) => tag.toLowerCase())
    .map(([tag, own]) => {
      const items = own.map(
        ({ page }) => `<li>${link(context.toPage(view, page.output), page.title)}`,
      )
      return `<h2 id="tag:${escapeHtml(slugOf(tag))}">${escapeHtml(tag)}</h2><ul>${items.join('')}</ul>`
    })
    .join('')
}
