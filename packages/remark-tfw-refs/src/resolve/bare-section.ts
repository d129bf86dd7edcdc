// `§3` with no name of its own: the page named beside it, else its own, else a REVIEW's RF.
import { artifact, notesFolder, words } from 'tfw-project/internal'
import { findTask } from '../definitions/tasks.ts'
import { amended, type Mention, withNameOf } from '../scan/mention.ts'
import { type Passage, passagesBeside, sentenceAround, sight } from '../scan/passage.ts'
import { hasSpot } from '../scan/phrase.ts'
import { type Link, leave, type Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'
import { hasTitle, sectionsOf } from './sections.ts'
import { findSpot } from './spot.ts'

export interface Surroundings {
  readonly scope: Scope
  readonly passage: Passage
  mentionsOf(passage: Passage): readonly Mention[]
  outcomeOf(mention: Mention): Outcome
}

const afterSee = new RegExp(String.raw`(?<!\p{L})${words('see')}\s?$`, 'u')

export function pointsHere(text: string, { start }: Mention): boolean {
  return afterSee.test(text.slice(Math.max(0, start - 10), start))
}

/** Mentions that say which page the text is about. The page's own task says nothing new. */
function namesPage(scope: Scope, mention: Mention): boolean {
  if (mention.kind === 'task') return findTask(scope.project, mention.task) !== scope.task
  return !/^(?:id|section|item|phase)$/.test(mention.kind) && !mention.inherited
}

export function resolveBareSection(around: Surroundings, mention: Mention, index: number): Outcome {
  const { scope, passage, mentionsOf } = around
  const { text } = passage
  const isEntry = passage.entry !== undefined
  const namesIn = (each: Passage, from = -sight, to?: number): Mention[] =>
    mentionsOf(each)
      .slice(from, to)
      .filter((other) => namesPage(scope, other))
  const sentence = sentenceAround(text, mention)
  const own = namesIn(passage, Math.max(0, index - sight), index + sight)
  // A name in brackets is an aside, and ends with them.
  const earlier = own
    .filter(({ end }) => end <= mention.start && !/^[^(]*\)/.test(text.slice(end, mention.start)))
    .reverse()
  const inSentence = earlier.filter(({ start }) => start >= sentence.start)
  const inEntry = [
    ...earlier,
    ...passagesBeside(passage, 'before').flatMap((each) => namesIn(each).reverse()),
  ]
  const isSee = pointsHere(text, mention)
  const [nearest] = inSentence.length > 0 || !isEntry || isSee ? inSentence : inEntry
  // A lone `TS` in another cell says little, and `HL §2 is met (§5)` points back at its own page.
  const isAside = text
    .slice(Math.max(0, mention.start - 20), mention.start)
    .replace(/§.*/s, '')
    .endsWith('(')
  const isWeak =
    nearest &&
    (inSentence.length > 0
      ? isAside && hasSpot(nearest)
      : nearest.kind === 'word' || hasSpot(nearest))
  const named = isWeak ? undefined : nearest
  const later = [
    ...own.filter(({ start }) => start >= mention.end && (isEntry || start < sentence.end)),
    ...passagesBeside(passage, 'after').flatMap((each) => namesIn(each, 0, sight)),
  ].filter((each) => !hasSpot(each))

  const fitOf = (link: Link | undefined): boolean | undefined => {
    if (!link?.anchor) return false
    const document = scope.read(link.source)
    if (mention.words) return true
    return mention.title && document ? hasTitle(document, link.anchor, mention.title) : undefined
  }
  const inPageOf = (name: Mention | undefined): Link | undefined => {
    const outcome = name && name.kind !== 'task' && around.outcomeOf(withNameOf(name, mention))
    return outcome && outcome.kind === 'link' && fitOf(outcome) !== false ? outcome : undefined
  }
  const first = inPageOf(named)
  if (first) return first

  const reviewed = inReviewed(around, mention)
  const [here, alsoHere] = [inOwnPage(scope, mention, Boolean(reviewed)), reviewed].filter(
    (link) => fitOf(link) !== false,
  )
  if (isSee && !named && here) return here
  const introduced = inPageOf(passage.above.flatMap((each) => namesIn(each).reverse())[0])
  const nearby = [inEntry[0], later[0]].map(inPageOf).filter((link) => link !== undefined)
  const all = [...nearby, introduced, here].filter((link) => link !== undefined)
  // The section's title, where it is written, settles it.
  const others = (mention.title ?? mention.words) ? inEntry.slice(1, 6).map(inPageOf) : []
  const titled = [...nearby, ...others, ...all].find((link) => fitOf(link))
  if (titled) return titled
  if (named) return leave('no-spot', 'the page that is named beside it lacks it')
  const [best] = all
  if (!best) return leave('no-spot', 'no page in sight has that section')
  // The rows of a review check the RF, which has the same numbers.
  const isCheck = alsoHere && passage.header !== ''
  if (isCheck && best.source === alsoHere.source) return best
  const isContested = nearby.length > 0 && all.some(({ source }) => source !== best.source)
  return isContested || (isCheck && best === here)
    ? leave('several-pages', 'several pages in sight have that section')
    : best
}

/** With `headingsOnly`, `§1.9` is not the ninth row of §1. */
function inOwnPage(scope: Scope, mention: Mention, headingsOnly: boolean): Link | undefined {
  const document = scope.read(scope.source)
  const { section } = mention
  if (document && headingsOnly && section && !sectionsOf(document).byNumber.has(section))
    return undefined
  const spot = document && findSpot(document, mention)
  return spot && { kind: 'link', source: scope.source, rule: 'own-page', ...spot }
}

/** A review goes through the RF section by section. */
function inReviewed({ scope, outcomeOf }: Surroundings, mention: Mention): Link | undefined {
  const isReview =
    scope.file?.type === artifact.review ||
    (scope.file && scope.source.toLowerCase().includes(`/${notesFolder.review}/`))
  const outcome =
    isReview && outcomeOf(amended(mention, { type: artifact.result, inherited: 'binding' }))
  return outcome && outcome.kind === 'link' ? outcome : undefined
}
