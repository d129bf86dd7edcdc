// What a page says in its front matter, and what other pages say of it as a whole.
import { type Page, tagsOf } from 'tfw-compiler'
import { escapeHtml, link } from 'tfw-compiler/html'
import { fieldsOf, successorsOf } from 'tfw-compiler/internal/trace'
import { encodePath } from 'tfw-project/paths'
import { supersededBy } from '../body/superseded.ts'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

/** It goes under the title. */
export function renderFields(context: Context, view: View, page: Page): string {
  const { compilation } = context
  const fields = fieldsOf(compilation, page, view.language).map(({ name, values }) => {
    const texts = values.map(({ text, output, anchor }) =>
      output
        ? link(
            context.toPage(view, output, anchor ? `#${encodePath(anchor)}` : ''),
            text,
            ' class="cite"',
          )
        : escapeHtml(text),
    )
    return `<dt>${name}<dd>${texts.join(', ')}`
  })
  const tags = tagsOf(page).map((tag) => link(`?q=${encodeURIComponent(tag)}`, tag))
  const successors = successorsOf(compilation, page).get('')
  return [
    successors &&
      `<p><span class="superseded">${supersededBy(context, view, successors)}</span></p>`,
    tags.length > 0 && `<p class="tags">${tags.join(' ')}</p>`,
    fields.length > 0 && `<dl class="fields">${fields.join('')}</dl>`,
  ]
    .filter(Boolean)
    .join('')
}
