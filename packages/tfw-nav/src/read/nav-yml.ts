// `.nav.yml`, as mkdocs-awesome-nav 3 reads it.
import { isRecord } from 'tfw-project/data'
import type { YamlFile } from 'tfw-project/files'
import * as v from 'valibot'
import type { Arrangement, Overrides } from '../arrangement.ts'
import { flag, list, readEntries, text } from './entries.ts'

const shared = {
  flatten_single_child_sections: flag,
  preserve_directory_names: flag,
  use_index_title: flag,
  append_unmatched: flag,
  ignore: v.optional(v.array(text)),
  sort: v.optional(
    v.strictObject({
      by: v.optional(v.picklist(['path', 'filename', 'title'])),
      direction: v.optional(v.picklist(['asc', 'desc'])),
      type: v.optional(v.picklist(['natural', 'alphabetical'])),
      sections: v.optional(v.picklist(['first', 'last', 'mixed'])),
      ignore_case: flag,
    }),
  ),
}
const fileSchema = v.strictObject({ title: v.optional(text), hide: flag, nav: list, ...shared })
const patternSchema = v.strictObject({ glob: text, ignore_no_matches: flag, ...shared })

export function readNavYml(file: YamlFile, folder: string): Arrangement {
  const data = file.check(fileSchema, file.value) ?? {}
  const entries =
    data.nav &&
    readEntries(file, data.nav, ['nav'], (item, path) => {
      // `glob` with no other key is a link of that title.
      if (!isRecord(item) || !('glob' in item) || Object.keys(item).length === 1) return undefined
      const pattern = file.check(patternSchema, item, path)
      if (!pattern) return []
      return [
        {
          kind: 'pattern',
          glob: pattern.glob,
          mayBeEmpty: pattern.ignore_no_matches,
          overrides: overridesOf(pattern, folder),
          place: file.placeOf(path),
        },
      ]
    })
  return {
    dialect: 'nav',
    title: data.title,
    hide: data.hide,
    overrides: overridesOf(data, folder),
    entries,
  }
}

function overridesOf(
  data: Omit<v.InferOutput<typeof patternSchema>, 'glob'>,
  folder: string,
): Overrides {
  const { ignore_case: ignoreCase, ...sort } = data.sort ?? {}
  return {
    flatten: data.flatten_single_child_sections,
    keepFolderNames: data.preserve_directory_names,
    useIndexTitle: data.use_index_title,
    appendUnmatched: data.append_unmatched,
    sort: data.sort && { ...sort, ignoreCase },
    ignore: data.ignore?.map((glob) =>
      glob === '$inherit'
        ? 'inherit'
        : { folder, glob: glob.startsWith('/') ? glob.slice(1) : `**/${glob}` },
    ),
  }
}
