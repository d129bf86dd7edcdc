import { link } from 'tfw-compiler/html'
import type { Successor } from 'tfw-compiler/internal/trace'
import { encodePath } from 'tfw-project/paths'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

export function supersededBy(context: Context, view: View, all: readonly Successor[]): string {
  const links = all.map(({ name, source, anchor }) => {
    const output = context.compilation.page(source)?.output ?? ''
    const hash = anchor ? `#${encodePath(anchor)}` : ''
    return link(context.toPage(view, output, hash), name, ' class="cite"')
  })
  return `${view.words.supersededBy} ${links.join(', ')}`
}
