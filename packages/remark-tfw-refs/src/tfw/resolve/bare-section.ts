// `§3` or `Step 3` with no name of its own: the page named beside it, else its own, else a REVIEW's RF.
import { artifact, notesFolder } from 'tfw-project/tfw'
import type { NamedRule } from '../../named-rule.ts'
import { amended, lentBy, type Mention } from '../../scan/mention.ts'
import {
  type Passage,
  passagesBeside,
  pointsHere,
  sentenceAround,
  sight,
} from '../../scan/passage.ts'
import type { Lookup, Standpoint } from '../../scope/lookup.ts'
import { foundBy, type Link, leave, type Outcome } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { byWords, hasTitle, wordedSectionsOf } from '../../scope/sections.ts'
import { findSpot } from '../../scope/spot.ts'
import { inTask } from '../page-name.ts'
import { findTask } from '../tasks.ts'

/** The mentions of pages around the section, each list the nearest first. */
interface Names {
  /** The one that governs it, where one does. */
  readonly governing: Mention | undefined
  readonly earlier: readonly Mention[]
  readonly later: Mention | undefined
  /** It is part of what is said about another section, which may speak of any page. */
  readonly isAside: boolean
}

/** The pages that have the section. */
interface Pages {
  /** Its own page, else the reviewed one. */
  readonly here: Link | undefined
  /** The reviewed page, where the rows of a review check it and both have the number. */
  readonly checked: Link | undefined
  readonly titled: Link | undefined
  /** The nearest of all, and whether a page that is named in sight disputes it. */
  readonly nearest: Link | undefined
  readonly isContested: boolean
}

interface Sight {
  readonly isNamed: boolean
  readonly inNamed: Link | undefined
  readonly isAfterSee: boolean
  /** Its title is one word, which may be only the next word of the sentence. */
  readonly hasShortTitle: boolean
  /** Whether the words beside it are about another section than that one. */
  belies(link: Link): boolean
  /** Worked out when first asked for, as it reads other pages. */
  pages(): Pages
}

interface SectionRule extends NamedRule {
  find(sight: Sight): Outcome | false | undefined
}

const several = leave('several-pages', 'several pages in sight have that section')
const otherSection = leave('no-spot', 'the words beside it are about another section')

/** The first that has an outcome decides. */
export const sectionRules: readonly SectionRule[] = [
  {
    id: 'named-before',
    basis: 'inferred',
    why: 'a page that is named before it in its sentence, row or item has it',
    example: 'The RF lists them in §5.',
    find: ({ inNamed }) => inNamed,
  },
  {
    id: 'see',
    basis: 'inferred',
    why: '"see" points into the page that it stands on',
    example: '## 2. Notes\n\n- The HL is long. For more see §2 or the RF.',
    find: ({ isAfterSee, isNamed, pages }) => isAfterSee && !isNamed && pages().here,
  },
  {
    id: 'titled',
    basis: 'inferred',
    why: 'the title after the number fits the heading of one page in sight',
    example: '## 3. Notes\n\n§3 Target is as in the HL.',
    find({ pages, isNamed, hasShortTitle }) {
      const { titled } = pages()
      return !(isNamed && hasShortTitle && titled?.rule === 'own-page') && titled
    },
  },
  {
    id: 'named-lacks',
    basis: 'inferred',
    why: 'the page that is named before it lacks it, and no other is likely',
    example: '## 9. Notes\n\nThe RF lists them in §9.',
    find: ({ isNamed }) => isNamed && leave('no-spot', 'the page that is named beside it lacks it'),
  },
  {
    id: 'review-row',
    basis: 'inferred',
    why: 'the rows of a review check the RF, which has the same numbers as the review',
    example: '## 2. Verify\n\n| Check |\n|-|\n| §2 is full |',
    find({ pages }) {
      const { checked, nearest, here } = pages()
      if (!checked) return undefined
      return nearest?.source === checked.source ? nearest : nearest === here && several
    },
  },
  {
    id: 'contested',
    basis: 'inferred',
    why: 'a page that is named further off has it, and so does another',
    example: '## 3. Notes\n\n§3 differs from the HL.',
    find: ({ pages }) => pages().isContested && several,
  },
  {
    id: 'in-sight',
    basis: 'inferred',
    why: 'a page in its row has it, else the one that introduces it',
    example: '### The RF\n\n§5 is short.',
    find: ({ pages }) => pages().nearest !== pages().here && pages().nearest,
  },
  {
    id: 'here',
    basis: 'inferred',
    why: 'its own page has it, else the one under review',
    example: '## 3. Notes\n\n§3 is short.',
    find({ pages, belies }) {
      const { here } = pages()
      return here && belies(here) ? otherSection : here
    },
  },
]

export function resolveBareSection(at: Standpoint, mention: Mention): Outcome | undefined {
  const { kind, page } = mention
  if ((kind !== 'section' && kind !== 'item') || page.phase || page.iteration) return undefined
  const isAfterSee = pointsHere(at.passage.text, mention)
  const names = namesAround(at, mention, isAfterSee)
  let pages: Pages | undefined
  const seen: Sight = {
    isNamed: names.governing !== undefined,
    inNamed: inPageOf(at, mention, names.governing),
    isAfterSee,
    hasShortTitle: mention.spot?.title?.includes(' ') === false,
    belies: (link) => belies(at, mention, names, link),
    pages() {
      pages ??= pagesAround(at, mention, names)
      return pages
    },
  }
  for (const rule of sectionRules) {
    const outcome = rule.find(seen)
    if (outcome) return foundBy(rule, outcome)
  }
  // An item may yet be in an artifact that is not named.
  return kind === 'item' ? undefined : leave('no-spot', 'no page in sight has that section')
}

/** Mentions that say which page the text is about. The page's own task says nothing new. */
function namesPage(scope: Scope, { kind, page, inherited }: Mention): boolean {
  if (kind === 'task') return findTask(scope.project, page.task ?? '') !== scope.task
  return !/^(?:id|section|item|phase)$/.test(kind) && !inherited
}

/** An item is in an artifact only where that is named right before it. */
function namesIn(
  at: Standpoint,
  { kind }: Mention,
  passage: Passage,
  from = -sight,
  to?: number,
): Mention[] {
  const mentions = at.mentionsOf(passage).slice(from, to)
  return mentions.filter((each) => namesPage(at.scope, each) && (kind !== 'item' || each.page.file))
}

function namesAround(at: Standpoint, mention: Mention, isAfterSee: boolean): Names {
  const { passage, index } = at
  const { text } = passage
  const isEntry = passage.entry !== undefined
  const sentence = sentenceAround(text, mention)
  const own = namesIn(at, mention, passage, Math.max(0, index - sight), index + sight)
  // A name in brackets is an aside, and ends with them. A lone `TS` ends with its clause.
  const reaches = ({ kind, page, end }: Mention): boolean => {
    const between = text.slice(end, mention.start)
    const isLone = kind === 'word' && page.type && end >= sentence.start
    return !/^[^(]*\)/.test(between) && !(isLone && /.[:;]/.test(between))
  }
  const before = own.filter((name) => name.end <= mention.start && reaches(name)).reverse()
  const earlier = [
    ...before,
    ...passagesBeside(passage, 'before').flatMap((each) => namesIn(at, mention, each).reverse()),
  ]
  const inSentence = before.find(({ start }) => start >= sentence.start)
  const nearest = inSentence ?? (isEntry && !isAfterSee ? earlier[0] : undefined)
  // A lone `TS` in another cell says little. In `HL §2 is met (§5)` the brackets speak of another page.
  const lead = text.slice(Math.max(0, mention.start - 120), mention.start)
  const isInBrackets = /§[\d.]*[^(§.]*\([^)]*$/.test(lead)
  const isWeak = isInBrackets || (!inSentence && (nearest?.kind === 'word' || nearest?.spot))
  const isAside =
    isInBrackets ||
    (earlier.length === 0 &&
      passagesBeside(passage, 'before').some(({ text }) => text.includes('§')))
  const later = [
    ...own.filter(({ start }) => start >= mention.end && (isEntry || start < sentence.end)),
    ...passagesBeside(passage, 'after').flatMap((each) => namesIn(at, mention, each, 0, sight)),
  ].find(({ spot }) => !spot)
  return { governing: isWeak ? undefined : nearest, earlier, later, isAside }
}

function pagesAround(
  at: Standpoint,
  mention: Mention,
  { governing, earlier, later, isAside }: Names,
): Pages {
  const { scope, passage } = at
  const inPage = (name: Mention | undefined): Link[] => [inPageOf(at, mention, name) ?? []].flat()
  const reviewed = mention.kind === 'item' ? undefined : inReviewed(at, mention)
  const [here, alsoHere] = [inOwnPage(scope, mention, Boolean(reviewed)), reviewed].filter(
    (link) => fitOf(scope, mention, link) !== false,
  )
  // A heading that cites `HL §3` is about that section, and not about the HL.
  const [above] = passage.above
    .flatMap((each) => namesIn(at, mention, each).reverse())
    .filter(({ kind, spot }) => kind !== 'artifact' || !spot)
  const [before, after, introducing] = [inPage(earlier[0]), inPage(later), inPage(above)]
  const further = [...introducing, ...(here ? [here] : [])]
  const all = [...before, ...after, ...further]
  const [nearest] = all
  const others =
    (mention.spot?.title ?? mention.spot?.words) ? earlier.slice(1, 6).flatMap(inPage) : []
  const titled = [...before, ...others, ...further, ...(governing ? [] : after)]
  // An artifact with a spot of its own, or one named later, is more often a source than the subject.
  const isSource =
    nearest !== undefined &&
    (nearest === before[0]
      ? earlier[0]?.kind === 'artifact' && earlier[0].spot !== undefined
      : nearest === after[0] && (!later?.page.file || mention.kind === 'item'))
  return {
    here,
    checked: passage.header === '' ? undefined : alsoHere,
    titled: titled.find((link) => fitOf(scope, mention, link)),
    nearest,
    isContested:
      isSource ||
      (isAside && nearest !== here) ||
      (all.length > further.length && all.some(({ source }) => source !== nearest?.source)),
  }
}

const titleBefore = /(?:\p{Lu}\p{Ll}+ ){2,4}(?=\($)/u
const titleInBrackets = /(?<=^ \()\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+){0,3}(?=\))/u

function belies(
  { scope, passage }: Standpoint,
  { start, end }: Mention,
  { later }: Names,
  link: Link,
): boolean {
  const { text } = passage
  // A cell of numbers alone is what its row is about, and the row names another page.
  if (later && !/\p{L}/u.test(text)) return true
  // `Key Risks (§6)`, `Step 2 (Verify)`
  const [title] =
    titleInBrackets.exec(text.slice(end, end + 80)) ??
    titleBefore.exec(text.slice(Math.max(0, start - 80), start)) ??
    []
  const document = title && scope.read(link.source)
  return Boolean(document && hasTitle(document, link.anchor ?? '', title) === false)
}

/** Whether a link goes to a section with the title that is written. With none, there is no telling. */
function fitOf(scope: Scope, { spot }: Mention, link: Link | undefined): boolean | undefined {
  if (!link?.anchor) return false
  const document = scope.read(link.source)
  if (spot?.words) return Boolean(document && byWords(document, spot.words))
  return spot?.title && document ? hasTitle(document, link.anchor, spot.title) : undefined
}

function inPageOf(
  { scope, outcomeOf }: Lookup,
  mention: Mention,
  name: Mention | undefined,
): Link | undefined {
  if (!name || name.kind === 'task') return undefined
  const outcome = outcomeOf(
    amended(mention, { page: lentBy(name), inherited: 'binding', isLoose: true }),
  )
  // Two guesses, of the page and of what `§7.2` is in it, are one too many.
  if (outcome.kind !== 'link' || outcome.foundBy === 'item-as-subsection') return undefined
  return fitOf(scope, mention, outcome) === false ? undefined : outcome
}

/** With `headingsOnly`, `§1.9` is not the ninth row of §1. */
function inOwnPage(scope: Scope, { spot }: Mention, headingsOnly: boolean): Link | undefined {
  const document = scope.read(scope.source)
  if (
    document &&
    headingsOnly &&
    spot?.section &&
    !wordedSectionsOf(document).byNumber.has(spot.section)
  )
    return undefined
  const landing = document && findSpot(document, spot)
  return landing && { kind: 'link', source: scope.source, rule: 'own-page', ...landing }
}

/** A review goes through the RF section by section. */
function inReviewed({ scope, outcomeOf }: Lookup, mention: Mention): Link | undefined {
  const isReview =
    scope.file?.type === artifact.review ||
    (scope.file && scope.source.toLowerCase().includes(`/${notesFolder.review}/`))
  if (!isReview) return undefined
  const page = inTask({ type: artifact.result }, mention.page)
  const outcome = outcomeOf(amended(mention, { page, inherited: 'binding' }))
  return outcome.kind === 'link' ? outcome : undefined
}
