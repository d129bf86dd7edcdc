// What a change did to citations and links. It reads two snapshots, and nothing else.
import { groupBy } from 'tfw-project/data'
import { type Duplicate, newDuplicates } from './duplicates.ts'
import { type Dead, judgeNew } from './judge-new.ts'
import { judgeOld, type States, type Verdict } from './judge-old.ts'
import { pairPages } from './pair-pages.ts'
import { pairReferences } from './pair-references.ts'
import { pairSpots } from './pair-spots.ts'
import { isOfReference, type Reference } from './references.ts'
import type { Message, PageSnapshot, Snapshot } from './snapshot.ts'
import { tidy } from './words.ts'

export type Change =
  | ({ readonly source: string; readonly reference: Reference } & (Verdict | Dead))
  | ({ readonly kind: 'duplicate' } & Duplicate)
  /** Any other finding of `check` that is new. */
  | { readonly kind: 'finding'; readonly message: Message }

export function compare(before: Snapshot, now: Snapshot): Change[] {
  const pages = pairPages(before, now)
  const states = { before, now, pages, spots: pairSpots(before, now, pages) }
  const edited = new Set(
    [...pages].flatMap(([old, page]) => (old.text === page.text ? [] : page.source)),
  )
  const still = new Set([...pages].filter(([old, page]) => isStill(old, page, edited)).flat())
  const [olds = [], news = []] = [before, now].map((state) =>
    [...state.pages.values()].filter((page) => !still.has(page)),
  )
  const earlier = pairReferences(olds, news, pages)
  const paired = new Set(Array.from(earlier.values(), ({ reference }) => reference))
  const pasts = new Map(Array.from(pages, ([old, page]) => [page, old]))
  const changes = news.flatMap((page): Change[] => {
    const past = pasts.get(page)
    // An old fault stays old, though its line was written anew.
    const faults = groupBy(
      past?.references.filter((each) => each.fault && !paired.has(each)) ?? [],
      ({ text }) => tidy(text),
    )
    const own = page.references.flatMap((reference) => {
      const old = earlier.get(reference)
      const verdict = old
        ? judgeOld(states, reference, old)
        : !(reference.fault && faults.get(tidy(reference.text))?.pop()) &&
          judgeNew(now, page, reference)
      return verdict ? { source: page.source, reference, ...verdict } : []
    })
    const duplicates = newDuplicates(past, page, states.spots)
    return [...own, ...duplicates.map((each) => ({ kind: 'duplicate' as const, ...each }))]
  })
  const findings = newFindings(states).map((message) => ({ kind: 'finding' as const, message }))
  return [...changes, ...findings]
}

/** Most pages are as they were, and so is all that they cite. */
function isStill(old: PageSnapshot, page: PageSnapshot, edited: ReadonlySet<string>): boolean {
  if (old.source !== page.source || edited.has(page.source)) return false
  return (
    old.references.length === page.references.length &&
    page.references.every(({ target, fault }, at) => {
      const { target: was, fault: oldFault } = old.references[at] as Reference
      if (fault?.cause !== oldFault?.cause || target?.source !== was?.source) return false
      if (!target || !was || (!target.anchor && !was.anchor)) return true
      return target.anchor === was.anchor && !edited.has(target.source)
    })
  )
}

/** Known by file, rule and subject, as a baseline knows them. */
function newFindings({ before, now, pages }: States): Message[] {
  const moved = new Map(Array.from(pages, ([old, page]) => [old.source, page.source]))
  const keyOf = (file = '', { ruleId, actual = '' }: Message): string =>
    `${file} ${ruleId} ${actual}`
  const known = groupBy(before.messages, (each) =>
    keyOf(moved.get(each.file ?? '') ?? each.file, each),
  )
  return now.messages.filter(
    (each) =>
      each.fatal !== undefined && !isOfReference(each) && !known.get(keyOf(each.file, each))?.pop(),
  )
}
