// Which page of one state is which of the other.
import { groupBy } from 'tfw-project/data'
import { nameOf } from 'tfw-project/paths'
import type { PageSnapshot, Snapshot } from './snapshot.ts'
import { linesOf, tidy } from './words.ts'

/** As git has it: a page was moved if half of it is the same. */
const leastShare = 0.5
/** A line that more of the deleted pages have comes from a template. */
const mostHolders = 50

/** For each page that is still there, perhaps under another name, what it is now. */
export function pairPages(before: Snapshot, now: Snapshot): Map<PageSnapshot, PageSnapshot> {
  const pairs = new Map<PageSnapshot, PageSnapshot>()
  const distinct = (page: PageSnapshot) => [...new Set(linesOf(page).map(tidy))].filter(Boolean)
  const gone = [...before.pages.values()].flatMap((page) => {
    const same = now.pages.get(page.source)
    if (same) pairs.set(page, same)
    return same ? [] : { page, lines: distinct(page) }
  })
  if (gone.length === 0) return pairs
  const holders = groupBy(
    gone.flatMap((old) => old.lines.map((line) => ({ old, line }))),
    ({ line }) => line,
  )
  const sizeOf = (lines: readonly string[]): number =>
    lines.reduce(
      (sum, line) => sum + ((holders.get(line)?.length ?? 0) > mostHolders ? 0 : line.length),
      0,
    )
  const sizes = new Map(gone.map(({ page, lines }) => [page, sizeOf(lines)]))
  const added = [...now.pages.values()].filter(({ source }) => !before.pages.has(source))
  const candidates = added
    .flatMap((page) => {
      const lines = distinct(page)
      const size = sizeOf(lines)
      const shared = new Map<PageSnapshot, number>()
      for (const line of lines.filter((each) => sizeOf([each]) > 0))
        for (const { old } of holders.get(line) ?? [])
          shared.set(old.page, (shared.get(old.page) ?? 0) + line.length)
      return Array.from(shared, ([old, length]) => ({
        old,
        page,
        share: length / Math.max(size, sizes.get(old) ?? 0),
        isNamesake: Number(nameOf(old.source) === nameOf(page.source)),
      }))
    })
    .filter(({ share }) => share >= leastShare)
    .sort((one, other) => other.share - one.share || other.isNamesake - one.isNamesake)
  const taken = new Set<PageSnapshot>()
  for (const { old, page } of candidates) {
    if (pairs.has(old) || taken.has(page)) continue
    pairs.set(old, page)
    taken.add(page)
  }
  // An artifact that was renamed and rewritten at once is still the task's one of that type.
  const [olds, news] = [
    gone.flatMap(({ page }) => (pairs.has(page) ? [] : page)),
    added.filter((page) => !taken.has(page)),
  ].map((side) => groupBy(side, ({ folder, task, type }) => type && `${folder} ${task} ${type}`))
  for (const [role, [old, ...others]] of olds ?? []) {
    const [page, ...rivals] = news?.get(role) ?? []
    if (old && page && others.length + rivals.length === 0) pairs.set(old, page)
  }
  return pairs
}
