import { groupBy } from 'tfw-project/data'
import { decodePath } from 'tfw-project/paths'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { fieldsOf } from '../story/fields.ts'
import { indexIn, taskOf, titleInTask } from '../tasks.ts'
import { type Description, describePage } from './describe.ts'
import { entriesOf, type PageEntry, searchSettings } from './entries.ts'

/** What a search can find on one page, as tfw-search takes it. */
export interface SearchEntries extends Description {
  /** Its sections and rows. `url` is from the root of the site. */
  readonly entries: readonly (readonly [url: string, page: string, heading: string, text: string])[]
  /** An id, the place in `entries` of its definition, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, at: number, weight: number])[]
  readonly boost: number
}

export function searchEntriesOf(compilation: Compilation, page: Page): SearchEntries {
  const task = taskOf(compilation, page.output)
  const own = searchableIn(page, task !== undefined)
  const fields = fieldsOf(compilation, page).flatMap(({ values }) => values.map(({ text }) => text))
  if (own[0]) own[0].text = [...fields, own[0].text].join(' ')
  const incoming = detailsOfCompilation(compilation).incoming(page.source ?? '')
  const cited = groupBy(incoming, ({ citation }) => citation.target?.anchor)
  const ids: [string, number, number][] = []
  if (task && own.length > 0 && page.output === indexIn(compilation, task.folder))
    ids.push([task.id, 0, 1e7])
  const entries = own.map(({ hash, heading, text, id }, at) => {
    // Of several definitions, the project's own comes first, and then the most cited.
    if (id)
      ids.push([id, at, (task ? 1 : 1e5) + (cited.get(decodePath(hash.slice(1)))?.length ?? 0)])
    return [page.url + hash, titleInTask(compilation, page), heading, text] as const
  })
  return { entries, ids, boost: searchSettings(page).boost, ...describePage(compilation, page) }
}

/** A page that we wrote repeats others, so only its title counts, and a task's goal. */
function searchableIn(page: Page, isInTask: boolean): PageEntry[] {
  const { role } = page
  if (role === 'index') return isInTask ? [] : [{ hash: '', heading: '', text: '' }]
  return role === 'story' ? entriesOf(page).slice(0, 1) : entriesOf(page)
}
