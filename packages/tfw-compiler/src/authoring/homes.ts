// The lines that define one item, which have to be renamed together.
import { idKey, isDebt } from 'remark-tfw-refs/ids'
import { uniqueBy } from 'tfw-project/data'
import type { Compiler } from '../compiler.ts'
import type { Page } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { inEveryLanguage } from './copies.ts'
import { destinationOf } from './harm.ts'
import { definitionEdit } from './id-edits.ts'
import { citationsOf } from './references.ts'

export interface Home {
  readonly page: Page
  readonly line: number
}

/** The id as a line defines it, in whatever spelling. */
export function idOn({ definitions }: Page, line: number, id: string): string | undefined {
  return definitions.find((each) => each.line === line && idKey(each.id) === idKey(id))?.id
}

export const placeOfHome = ({ page, line }: Home): string => `${page.source}:${line}`

/** Its own place, unless its id is also a citation of another row. */
export function leadsTo({ page, line }: Home, id: string): string {
  const { column } = definitionEdit(page, line, idOn(page, line, id) ?? id, '') ?? {}
  const citation = citationsOf(page).find((each) => each.line === line && each.column === column)
  return citation?.target?.line ? destinationOf(citation) : placeOfHome({ page, line })
}

/** In each language, under each name of the file, and wherever a debt's row is repeated. */
export function homesOf(
  compiler: Compiler,
  given: Home,
  id: string,
  pages: readonly Page[],
  sameFile: (page: Page) => Page[],
): Home[] {
  const rowsIn = (page: Page): Home[] =>
    page.definitions
      .filter(
        ({ line, id: each }) => idKey(each) === idKey(id) && definitionEdit(page, line, each, ''),
      )
      .map(({ line }) => ({ page, line }))
  const debt = isDebt(id) && leadsTo(given, id)
  const repeats = debt ? pages.flatMap(rowsIn).filter((row) => leadsTo(row, id) === debt) : []
  const all = [given, ...repeats].flatMap((home) => {
    const place = rowsIn(home.page).findIndex(({ line }) => line === home.line)
    const copies = inEveryLanguage(compiler, home.page).flatMap(sameFile)
    return [home, ...copies.flatMap((page) => rowsIn(page)[place] ?? [])]
  })
  return uniqueBy(all, placeOfHome)
}

/** The place of another item that has the id `next`. */
export function takenAt(
  { project }: Compiler,
  { page }: Home,
  homes: readonly Home[],
  next: string,
): string | undefined {
  const [found] = resolverFor(project, page)(next)
  const isShared = isDebt(next) || found?.rule === 'named-task' || found?.rule === 'task-board'
  return [
    ...page.definitions
      .filter((each) => idKey(each.id) === idKey(next))
      .map(({ line }) => placeOfHome({ page, line })),
    ...(isShared && found?.target ? [`${found.target.source}:${found.target.line ?? 1}`] : []),
  ].find((place) => !homes.some((home) => placeOfHome(home) === place))
}
