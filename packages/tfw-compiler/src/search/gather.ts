import { decodePath, groupBy } from 'tfw-project/internal'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { indexIn, taskOf } from '../tasks.ts'
import { entriesOf, type PageEntry, searchSettings } from './entries.ts'

/** What a search can find on one page, as tfw-search takes it. */
export interface SearchEntries {
  /** Its sections and rows. `url` is from the root of the site. */
  readonly entries: readonly (readonly [url: string, page: string, heading: string, text: string])[]
  /** An id, the place in `entries` of its definition, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, at: number, weight: number])[]
  readonly boost: number
}

export function searchEntriesOf(compilation: Compilation, page: Page): SearchEntries {
  const task = taskOf(compilation, page.output)
  // An index page that we made only repeats titles, so all but its own title is left out.
  const isIndex = page.source === null && /^# .*\n\n(?:- \[|\||\*\*)/.test(page.text)
  const own: PageEntry[] = isIndex ? [{ hash: '', heading: '', text: '' }] : entriesOf(page)
  const incoming = detailsOfCompilation(compilation).incoming(page.source ?? '')
  const cited = groupBy(incoming, ({ citation }) => citation.target?.anchor)
  const ids: [string, number, number][] = []
  if (task && own.length > 0 && page.output === indexIn(compilation, task.folder))
    ids.push([task.id, 0, 1e7])
  const entries = own.map(({ hash, heading, text, id }, at) => {
    // Of several definitions, the project's own comes first, and then the most cited.
    if (id)
      ids.push([id, at, (task ? 1 : 1e5) + (cited.get(decodePath(hash.slice(1)))?.length ?? 0)])
    return [page.url + hash, page.title, heading, text] as const
  })
  return { entries, ids, boost: searchSettings(page).boost }
}
