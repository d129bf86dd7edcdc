import { link } from 'tfw-compiler/html'
import { describeSuccessors, type Successor } from 'tfw-compiler/internal/trace'
import { encodePath } from 'tfw-project/paths'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

export function supersededBy(context: Context, view: View, all: readonly Successor[]): string {
  const write = ({ name, output, anchor }: Successor): string =>
    link(
      context.toPage(view, output, anchor ? `#${encodePath(anchor)}` : ''),
      name,
      ' class="cite"',
    )
  return describeSuccessors(all, write, view.language)
}
