// Which row or section of one state is which of the other. Its words count before its number.
import { familyOfId } from 'remark-tfw-refs/ids'
import { groupBy } from 'tfw-project/data'
import type { PageSnapshot, Snapshot } from './snapshot.ts'
import { likenessOf, sayingOf, tidy, type Worded, wordedIn } from './words.ts'

export interface SpotPairs {
  /** What an old spot is now. With `isCertain`, its words or its title are unchanged, and unique. */
  nowOf(old: Worded): { readonly spot: Worded; readonly isCertain: boolean } | undefined
  beforeOf(spot: Worded): Worded | undefined
}

type Page = Worded['page']
/** The old spots, and the new. */
type Sides = readonly (readonly Worded[])[]

/** How alike two spots must be to be one. Under the same name they start with a lead. */
const least = { onPage: 0.6, elsewhere: 0.8, lead: 0.3 }
/** Past this many comparisons, only unchanged words are followed. */
const mostCompared = 250_000

const kindOf = ({ spot }: Worded): string => (spot.kind === 'section' ? '§' : '#')
const isKin = (one: Worded, other: Worded): boolean =>
  kindOf(one) === kindOf(other) &&
  (one.spot.kind === 'section' ||
    (one.spot.isNumbered && other.spot.kind !== 'section' && other.spot.isNumbered) ||
    familyOfId(one.name) === familyOfId(other.name))

export function pairSpots(
  before: Snapshot,
  now: Snapshot,
  pages: ReadonlyMap<PageSnapshot, PageSnapshot>,
): SpotPairs {
  const forward = new Map<Worded, { spot: Worded; isCertain: boolean }>()
  const back = new Map<Worded, Worded>()
  const isFree = (each: Worded): boolean => !forward.has(each) && !back.has(each)
  function pair(old: Worded, spot: Worded | undefined, isCertain: boolean): void {
    if (!spot || !isFree(old) || !isFree(spot)) return
    forward.set(old, { spot, isCertain })
    back.set(spot, old)
  }

  function byKey(
    sides: Sides,
    keyOf: (each: Worded) => string,
    mustBeUnique: boolean,
    isCertain = true,
  ): void {
    const [olds, news] = sides.map((side) =>
      groupBy(side.filter(isFree), (each) =>
        keyOf(each) ? kindOf(each) + keyOf(each) : undefined,
      ),
    )
    for (const [key, group] of olds ?? []) {
      const others = news?.get(key) ?? []
      if (mustBeUnique && (group.length > 1 || others.length > 1)) continue
      for (const [at, old] of group.entries()) pair(old, others[at], isCertain)
    }
  }
  function byLikeness(sides: Sides, enough: number, lead: number): void {
    const [olds = [], news = []] = sides.map((side) => side.filter(isFree))
    const scored = (olds.length * news.length > mostCompared ? [] : olds).flatMap((old) =>
      news.flatMap((spot) => {
        const score =
          isKin(old, spot) && likenessOf(old, spot) + (old.name === spot.name ? lead : 0)
        return score && score >= enough ? { old, spot, score } : []
      }),
    )
    for (const { old, spot } of scored.sort((one, other) => other.score - one.score))
      pair(old, spot, false)
  }

  const spotsOf = (page: PageSnapshot): Worded[] => [...wordedIn(page).values()]
  const nowOf: ReadonlyMap<Page, Page> = pages
  const isEdited = (old: Page): boolean => old.text !== nowOf.get(old)?.text
  const edited = [...pages].flatMap(([old, page]): Sides[] =>
    isEdited(old) ? [[spotsOf(old), spotsOf(page)]] : [],
  )
  for (const sides of edited) {
    byKey(sides, (each) => `${each.name} ${sayingOf(each)}`, false)
    byKey(sides, sayingOf, true)
    byKey(sides, ({ name, title }) => title && `${name} ${tidy(title)}`, true)
    byKey(sides, ({ title }) => tidy(title), true)
    byLikeness(sides, least.onPage, least.lead)
  }
  const unedited = new Map<Page, Page>(
    [...pages].flatMap(([old, page]) => (isEdited(old) ? [] : [[page, old]])),
  )
  const all: Sides = [
    [...before.pages.values()].filter(isEdited).flatMap(spotsOf),
    [...now.pages.values()].filter((page) => !unedited.has(page)).flatMap(spotsOf),
  ]
  // Pages share short rows and sections, such as "None."
  const telling = all.map((side) =>
    side.filter((each) => isFree(each) && sayingOf(each).length >= 12),
  )
  byKey(telling, sayingOf, true)
  byLikeness(telling, least.elsewhere, 0)
  for (const sides of edited) byKey(sides, ({ name }) => name, false, false)

  const twinOf = ({ spot }: Worded, page: Page | undefined) =>
    page && wordedIn(page).get(spot.anchor)
  return {
    nowOf(old) {
      const spot = !isEdited(old.page) && twinOf(old, nowOf.get(old.page))
      return spot ? { spot, isCertain: true } : forward.get(old)
    },
    beforeOf: (spot) => twinOf(spot, unedited.get(spot.page)) ?? back.get(spot),
  }
}
