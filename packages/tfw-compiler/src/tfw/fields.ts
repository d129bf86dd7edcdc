// A task's status and its journal say their piece in front matter, which a reader would never see.

import { stringsFor } from 'tfw-project/internal/languages'
import { isJournalEntry, journalKeys, statusKeys } from 'tfw-project/internal/tfw'
import { oneLine } from 'tfw-project/markdown'
import { folderOf, foldersAbove, joinPath, nameOf } from 'tfw-project/paths'
import { languageOf } from 'tfw-project/site'
import { readableTime, tfwPath } from 'tfw-project/tfw'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { unitOf } from '../units.ts'
import { stateKeys } from './header.ts'

const timeKeys = ['time', 'created', 'updated']

export interface Field {
  readonly name: string
  /** Each has an `output` where it names a page. */
  readonly values: readonly { text: string; output?: string; anchor?: string | undefined }[]
}

export function fieldsOf(compilation: Compilation, page: Page, language?: string): Field[] {
  const { source, frontMatter } = page
  const isStatus = nameOf(source ?? '').toLowerCase() === tfwPath.status
  if (!source || !(isStatus || isJournalEntry(source)) || !unitOf(compilation, page.output))
    return []
  const words = stringsFor(language ?? languageOf(compilation.project)).story

  /** A path from the entry's folder or one above it, else a citation. */
  function follow(text: string): Field['values'][number] {
    const [path = ''] = text.replaceAll('\\', '/').split('#')
    const near = [folderOf(source ?? ''), ...foldersAbove(source ?? ''), '']
      .sort((left, right) => right.length - left.length)
      .map((folder) => joinPath(folder, path))
      .find((each) => compilation.page(each)?.source === each)
    const [cited] = near ? [] : compilation.resolve(text, page)
    const output = compilation.page(near ?? cited?.target?.source ?? '\0')?.output
    return output ? { text, output, anchor: cited?.target?.anchor } : { text }
  }

  const keys = isStatus ? (['lifecycle', ...statusKeys, ...stateKeys] as const) : journalKeys
  return keys.flatMap((key) => {
    const values = [frontMatter[key]]
      .flat()
      .filter((value) => value && typeof value !== 'object')
      .map((value) => oneLine(String(value)))
      .map((text) =>
        key === 'refs'
          ? follow(text)
          : { text: (timeKeys.includes(key) && readableTime(text)) || text },
      )
    return values.length > 0 ? { name: words[key], values } : []
  })
}
