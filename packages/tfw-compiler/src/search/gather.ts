import { groupBy } from 'tfw-project/data'
import { decodePath, nameOf, routeOf } from 'tfw-project/paths'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { tagsOf } from '../tags.ts'
import { type Description, describePage } from '../tfw/describe.ts'
import { fieldsOf } from '../tfw/fields.ts'
import { titleInUnit } from '../tfw/tasks.ts'
import { indexIn, unitOf } from '../units.ts'
import { entriesOf, type PageEntry, searchSettings } from './entries.ts'

/** What a search can find on one page, as tfw-search takes it. */
export interface SearchEntries extends Description {
  /** Its sections and rows. `url` is from the root of the site. */
  readonly entries: readonly (readonly [url: string, page: string, heading: string, text: string])[]
  /** An id, the place in `entries` of its definition, and how likely that one is meant. */
  readonly ids: readonly (readonly [id: string, at: number, weight: number])[]
  readonly boost: number
  readonly keywords?: readonly string[]
  /** Its unit's id. */
  readonly group?: string | undefined
}

export function searchEntriesOf(compilation: Compilation, page: Page): SearchEntries {
  const unit = unitOf(compilation, page.output)
  const own = searchableIn(page, unit !== undefined)
  const fields = fieldsOf(compilation, page).flatMap(({ values }) => values.map(({ text }) => text))
  if (own[0]) own[0].text = [...fields, own[0].text].join(' ')
  const incoming = detailsOfCompilation(compilation).incoming(page.source ?? '')
  const cited = groupBy(incoming, ({ citation }) => citation.target?.anchor)
  const ids: [string, number, number][] = []
  if (unit && own.length > 0 && page.output === indexIn(compilation, unit.folder))
    ids.push([unit.id, 0, 1e7])
  const entries = own.map(({ hash, heading, text, id }, at) => {
    // Of several definitions, the project's own comes first, and then the most cited.
    if (id)
      ids.push([id, at, (unit ? 1 : 1e5) + (cited.get(decodePath(hash.slice(1)))?.length ?? 0)])
    return [page.url + hash, titleInUnit(compilation, page), heading, text] as const
  })
  const paths = page.path
    ? [page.source?.replace(/\.\w+$/, ''), routeOf(page.output).slice(0, -1)]
    : []
  const names = paths.flatMap((each = '') => [
    each,
    each.split('/').slice(-2).join('/'),
    nameOf(each),
  ])
  const described = describePage(compilation, page)
  return {
    entries,
    ids,
    boost: searchSettings(page).boost,
    ...described,
    names: [...names.filter(Boolean), ...(described.names ?? [])],
    keywords: [...tagsOf(page), ...(paths[0] && !unit ? [nameOf(paths[0])] : [])],
    group: unit?.id,
  }
}

/** A page that we wrote repeats others, so only its title counts, and a unit's goal. */
function searchableIn(page: Page, isInUnit: boolean): PageEntry[] {
  const { role } = page
  if (role === 'index') return isInUnit ? [] : [{ hash: '', heading: '', text: '' }]
  return role === 'story' ? entriesOf(page).slice(0, 1) : entriesOf(page)
}
