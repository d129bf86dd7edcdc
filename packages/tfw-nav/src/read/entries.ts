import { isRecord } from 'tfw-project/data'
import type { KeyPath, YamlFile } from 'tfw-project/files'
import * as v from 'valibot'
import type { Entry } from '../arrangement.ts'

export const text = v.pipe(v.string(), v.nonEmpty('must not be empty'))
export const flag = v.optional(v.boolean())
export const list = v.optional(v.array(v.unknown()))

/** What the dialects share: `name`, `Title: name` and `Title: [entries]`. `special` reads the rest. */
export function readEntries(
  file: YamlFile,
  items: readonly unknown[],
  path: KeyPath,
  special: (item: unknown, path: KeyPath) => Entry[] | undefined,
  mayBeUntitled = false,
): Entry[] {
  return items.flatMap((item, index): Entry[] => {
    const at = [...path, index]
    const place = file.placeOf(at)
    const own = special(item, at)
    if (own) return own
    if (!isRecord(item)) {
      const name = file.check(text, item, at)
      return name === undefined ? [] : [{ kind: 'name', name, place }]
    }
    const [first, second] = Object.entries(item)
    if (!first || second || (first[0] === '' && !(mayBeUntitled && Array.isArray(first[1])))) {
      file.fault(
        at,
        'An entry is a name, `Title: name`, or `Title:` over a list. Start each entry with its own `-`.',
        { subject: ['Title: name', 'Title:'] },
      )
      return []
    }
    const [title, value] = first
    if (Array.isArray(value))
      return [
        {
          kind: 'section',
          title,
          entries: readEntries(file, value, [...at, title], special, mayBeUntitled),
        },
      ]
    const name = file.check(text, value, [...at, title])
    return name === undefined ? [] : [{ kind: 'name', name, title, place }]
  })
}
