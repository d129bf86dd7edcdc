// From a row or section in an old version of a page to where it is today.
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import type { History, Version } from 'tfw-project/internal/history'
import { pasts } from '../conventions/conventions.ts'
import { familyOfId } from '../id.ts'
import type { Scope } from '../scope/scope.ts'
import { commonIn, likeness, type WordedSpot, wordedSpotsOf } from './worded-spots.ts'

export type Fate =
  | { readonly kind: 'kept'; readonly source: string; readonly item: WordedSpot | undefined }
  /** `version` is the last that had it, and `next` the one that dropped it. */
  | {
      readonly kind: 'removed'
      readonly version: Version
      readonly next: Version
      readonly item: WordedSpot | undefined
    }

/** How alike two items must be to be one: under the same name, under another, and with no step between. */
const least = { sameName: 0.22, otherName: 0.5, atOnce: 0.85, otherPage: 0.6 }

const tellingIn = weakMemoize((document: Document) =>
  weakMemoize(
    (item: WordedSpot) =>
      new Set([...item.words()].filter((word) => !commonIn(document).has(word))),
  ),
)

function scoreOf(document: Document, old: WordedSpot, item: WordedSpot): number {
  const telling = tellingIn(document)
  if (old.kind === 'row')
    return telling(old).size > 1
      ? likeness(telling(old), telling(item))
      : likeness(old.words(), item.words())
  const [title, body] = [likeness(old.title, item.title), likeness(old.words(), item.words())]
  // Either is enough: a section is retitled, or rewritten under its title.
  return Math.max(title, body) * 0.75 + Math.min(title, body) * 0.25
}

/** The items of a page that are most like an old one: of its name, and of its family. */
const nearestIn = weakMemoize((document: Document) =>
  weakMemoize((old: WordedSpot) => {
    const bestOf = (fits: (item: WordedSpot) => boolean) =>
      wordedSpotsOf(document)
        .filter((item) => item.kind === old.kind && fits(item))
        .map((item) => ({ item, score: scoreOf(document, old, item) }))
        .sort((left, right) => right.score - left.score)[0]
    const same = bestOf(({ name }) => name === old.name)
    const isKin = ({ name }: WordedSpot): boolean =>
      old.kind === 'section' || familyOfId(name) === familyOfId(old.name)
    return { same, best: same && same.score >= least.atOnce ? same : bestOf(isKin) }
  }),
)

const isInLatin = (item: WordedSpot): boolean =>
  [...item.words()].filter((word) => /^[a-z]/.test(word)).length * 3 > item.words().size * 2

function matchIn(
  document: Document,
  old: WordedSpot,
  enough: number,
  enoughByName = enough,
): WordedSpot | undefined {
  const { same, best } = nearestIn(document)(old)
  // A translation shares no words with its original.
  const isTranslated = same && enoughByName < enough && isInLatin(same.item) !== isInLatin(old)
  const isKept =
    same &&
    (same.score >= enoughByName || isTranslated) &&
    (best?.score ?? 0) < Math.max(enough, same.score + 0.15)
  return isKept ? same.item : best && best.score >= enough ? best.item : undefined
}

/** `last` is the version that the file ends in. With no item, the fate of the page itself. */
export function follow(
  scope: Scope,
  history: History,
  last: Version,
  from: Version,
  old: WordedSpot | undefined,
): Fate | undefined {
  const today = last.blob ? scope.read(last.path) : undefined
  if (last.blob && (!today || !scope.includes(last.path))) return undefined
  const kept = (item: WordedSpot | undefined, source = last.path): Fate => ({
    kind: 'kept',
    source,
    item,
  })
  const same = today && old && matchIn(today, old, least.atOnce)
  if (today && (same || !old)) return kept(same)

  // Step by step, as small rewordings add up to another text.
  const lineage = history.lineageOf(last)
  let [version, item] = [from, old]
  for (let next = lineage.get(version); next; next = lineage.get(version)) {
    const found =
      item && next.blob
        ? matchIn(history.documentOf(next), item, least.otherName, least.sameName)
        : undefined
    if (!next.blob || (item && !found)) {
      const moved = item && elsewhere(scope, today, item)
      return moved ? kept(moved.item, moved.source) : { kind: 'removed', version, next, item }
    }
    ;[version, item] = [next, found]
  }
  // What an uncommitted edit drops is not history yet.
  const found = today && item && matchIn(today, item, least.otherName, least.sameName)
  return found ? kept(found) : undefined
}

/** Put back later, or moved to another of the project's own pages. */
function elsewhere(
  scope: Scope,
  own: Document | undefined,
  old: WordedSpot,
): { source: string; item: WordedSpot } | undefined {
  const others = [...new Set(pasts.flatMap((each) => each.sharedPages(scope.project)))].filter(
    scope.includes,
  )
  for (const document of [own, ...others.map((source) => scope.read(source))]) {
    const item = document && matchIn(document, old, least.otherPage)
    // Pages share titles such as "Rules", so there the text has to agree too.
    if (item && (document === own || likeness(item.words(), old.words()) >= least.otherPage))
      return { source: document.path, item }
  }
  return undefined
}
