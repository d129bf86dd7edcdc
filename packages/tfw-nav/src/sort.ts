import { compareText, naturalKey } from 'tfw-project/data'
import { isIndexName, nameOf } from 'tfw-project/paths'
import type { Sort } from './arrangement.ts'

export interface Sortable {
  readonly path: string
  readonly isSection: boolean
  readonly title: string
  readonly statedTitle: string | undefined
}

export function sortItems<Item>(
  items: readonly Item[],
  sort: Sort,
  describe: (item: Item) => Sortable,
): Item[] {
  const side = sort.sections === 'mixed' ? 0 : sort.sections === 'last' ? 1 : -1
  const direction = sort.direction === 'desc' ? -1 : 1
  return items
    .map((item) => {
      const about = describe(item)
      return { item, group: Number(about.isSection) * side, key: keyOf(about, sort) }
    })
    .sort((left, right) => left.group - right.group || direction * compareText(left.key, right.key))
    .map(({ item }) => item)
}

function keyOf({ path, title, statedTitle }: Sortable, { by, type, ignoreCase }: Sort): string {
  const name = nameOf(path)
  const fields = {
    path: [path],
    filename: [name, path],
    title: [statedTitle ?? name, name, path],
    heading: [title],
    'index-first': [isIndexName(path) ? '' : name],
  }[by]
  const keys = fields.map((field) => {
    const text = ignoreCase ? field.toLowerCase() : field
    if (type !== 'natural') return type === 'numeric' ? naturalKey(text) : text
    // As natsort does: `A a B b`, with a path compared part by part and its extensions last.
    const parts = by === 'title' ? [text] : text.split(/\/|(?=(?:\.[^\d./][^./]{0,3}){1,2}$)/)
    return parts
      .map((part) => naturalKey(part.replace(/\D/gu, (letter) => letter.toLowerCase() + letter)))
      .join('\0\u0002')
  })
  return keys.join('\0\u0001')
}
