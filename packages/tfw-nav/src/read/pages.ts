// `.pages`, as mkdocs-awesome-pages-plugin 2 reads it.
import type { Settings } from 'tfw-project'
import type { KeyPath, YamlFile } from 'tfw-project/files'
import * as v from 'valibot'
import type { Arrangement, Entry, Sort } from '../arrangement.ts'
import { flag, list, readEntries } from './entries.ts'

const schema = v.strictObject({
  title: v.optional(v.string()),
  nav: list,
  arrange: list,
  hide: flag,
  collapse: flag,
  collapse_single_pages: flag,
  order: v.optional(v.picklist(['asc', 'desc'])),
  order_by: v.optional(v.picklist(['filename', 'title'])),
  sort_type: v.optional(v.picklist(['natural'])),
  ignore_case: flag,
})

export type Options = NonNullable<Settings['nav']>

const restEntry = /^\.{3}\s*(\|\s*flat\s*)?(?:\|\s*(?:(regex|glob)=)?(.*))?$/s

/** With `mayBeUntitled`, as in mkdocs.yml, a section `"":` takes the title of its first page. */
export function readPages(file: YamlFile, options: Options, mayBeUntitled = false): Arrangement {
  const data = file.check(schema, file.value) ?? {}
  const seen = new Set<string>()

  function readRest(item: unknown, path: KeyPath): Entry[] | undefined {
    const [whole, flat, type = 'glob', filter] =
      (typeof item === 'string' && restEntry.exec(item)) || []
    if (!whole) return undefined
    const key = `${type} ${filter}`
    const regex = type === 'regex' ? fromPython(filter ?? '') : undefined
    if (seen.has(key))
      file.fault(path, `\`${whole}\` stands twice in this file. Remove one.`, { actual: whole })
    else if (regex !== undefined && !compiles(regex))
      file.fault(path, `\`${filter}\` is not a regular expression. Fix it, or write a glob.`, {
        actual: filter,
      })
    else {
      seen.add(key)
      const glob = regex === undefined ? filter || undefined : undefined
      return [
        {
          kind: 'pattern',
          glob,
          regex,
          isFlat: Boolean(flat),
          isRest: !filter,
          mayBeEmpty: true,
          place: file.placeOf(path),
        },
      ]
    }
    return []
  }

  const key = data.nav ? 'nav' : 'arrange'
  const items = data[key]
  const entries = items && readEntries(file, items, [key], readRest, mayBeUntitled)
  if (key === 'arrange' && !seen.has('glob undefined'))
    entries?.push({ kind: 'pattern', isRest: true, mayBeEmpty: true })
  return {
    dialect: 'pages',
    title: data.title,
    hide: data.hide,
    collapse: data.collapse,
    order: orderOf({ ...options, ...data }),
    overrides: { flatten: data.collapse_single_pages },
    entries,
  }
}

export function orderOf({
  order,
  order_by: by,
  sort_type: type,
  ignore_case: ignoreCase,
}: Options): Sort | undefined {
  if (!order && !by && !type && !ignoreCase) return undefined
  return {
    by: by === 'title' ? 'heading' : 'filename',
    direction: order ?? 'asc',
    type: type ? 'numeric' : 'alphabetical',
    sections: 'mixed',
    ignoreCase: ignoreCase ?? false,
  }
}

/** Python's spellings that JavaScript lacks. Its `\w` covers every script. */
function fromPython(regex: string): string {
  let isInClass = false
  return regex.replaceAll('(?P<', '(?<').replace(/\\.|[[\]]/gs, (token) => {
    if (token === '[' || token === ']') isInClass = token === '['
    if (token === '\\w') return isInClass ? '\\w\\u00C0-\\uFFFF' : '[\\w\\u00C0-\\uFFFF]'
    return token === '\\A' ? '^' : token === '\\Z' ? '$' : token
  })
}

export function toRegExp(regex: string): RegExp {
  return regex.startsWith('(?i)') ? new RegExp(regex.slice(4), 'i') : new RegExp(regex)
}

function compiles(regex: string): boolean {
  try {
    return Boolean(toRegExp(regex))
  } catch {
    return false
  }
}
