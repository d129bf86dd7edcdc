// Neither parser can be told that a mark is plain text. So it is swapped for other punctuation
// while the page is parsed, which keeps every offset true, and swapped back in the tree.
import type { Root } from 'mdast'
import { walk } from '../tree.ts'

const standIns = [...'⸪⸫⸬⸭⸰⸱⸲⸳⸴⸵⸶⸷⸸⸹']
const fields = ['value', 'url', 'title', 'alt', 'label', 'identifier', 'lang', 'meta']

/** Parse `text` with the `mark` at each of `offsets`, which are in order, as plain text. */
export function parseMasked(
  text: string,
  mark: string,
  offsets: readonly number[],
  parse: (text: string) => Root,
): Root {
  const standIn = offsets.length > 0 && standIns.find((each) => !text.includes(each))
  if (!standIn) return parse(text)
  const parts = [-1, ...offsets].map((offset, index) => text.slice(offset + 1, offsets[index]))
  const tree = parse(parts.join(standIn))
  walk(tree, (node) => {
    for (const field of fields) {
      const value = Reflect.get(node, field)
      if (typeof value === 'string')
        Reflect.set(
          node,
          field,
          value.replaceAll(standIn, () => mark),
        )
    }
  })
  return tree
}
