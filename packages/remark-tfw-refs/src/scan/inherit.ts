// Phrases to mentions: names pass along lists, and back from what follows them.
import { words } from 'tfw-project/internal'
import { familyOfId, isDebt } from '../id.ts'
import { asForeign, gapIn, type IsOwn, joinAtoms, kindWord } from './join.ts'
import { type Mention, toMention } from './mention.ts'
import type { Passage } from './passage.ts'
import { hasName, hasSpot, nameIn, type Phrase, phraseAt } from './phrase.ts'

const listJoint = new RegExp(
  String.raw`^(?: ?\([^()]{0,80}\))?(?:,?\s${words('and')}\s|\s{0,2}(?:[,/+&→…]|->|\.{2,3})\s{0,3}|[-–]|\s–\s)$`,
)
const rangeJoint = new RegExp(String.raw`^(?:—|\s(?:[-—]|${words('to')})\s)$`)
const laterName = new RegExp(
  String.raw`^\s(?:\(|(?:\([^()]{0,60}\)\s)?${words('from', 'in')}\s(?:${words('article')}\s)?)$`,
)
const origin = new RegExp(String.raw`\s${words('from')}\s`)

export function mentionsIn({ text, atoms, isDeclaring }: Passage, isOwn: IsOwn): Mention[] {
  const phrases = joinAtoms(text, atoms, isOwn)
  for (const [index, phrase] of phrases.entries()) {
    const last = phrases[index - 1]
    if (!last) continue
    const gap = gapIn(text, last, phrase)
    const named = withNameBefore(last, phrase, gap, text)
    if (named) phrases[index] = named
    else if (laterName.test(gap) || (gap === ' ' && ownsSpotBefore(last, phrase)))
      nameBackwards(text, phrases, index, isOwn)
  }
  const mentions = phrases.flatMap((phrase) => toMention(phrase) ?? [])
  const [first] = mentions
  // Debt is the exception: a row that repeats a `TD-` id links to the one that counts.
  const declares =
    isDeclaring &&
    first?.id &&
    !isDebt(first.id) &&
    !/[\p{L}\p{N}]/u.test(text.slice(0, first.start))
  return declares ? mentions.slice(1) : mentions
}

function withNameBefore(
  last: Phrase,
  phrase: Phrase,
  gap: string,
  text: string,
): Phrase | undefined {
  const { start, end, id } = phrase
  const isBare = hasSpot(phrase) && !hasName(phrase)
  // An item is a link of its own after its page and its section: `HL §7 principle 2`.
  if (
    phrase.item &&
    !last.id &&
    !last.item &&
    (last.section || (last.type && !hasSpot(last)) ? /^,?\s$/ : /^\s$/).test(gap)
  ) {
    const inherited = hasName(last) ? 'binding' : undefined
    return phraseAt(start, end, { ...phrase, section: last.section, inherited }, nameIn(last))
  }
  // `RES APP-4, D2`: one citation, with a pause in it.
  if (gap === ', ' && last.task && last.type && !hasSpot(last) && isBare)
    return phraseAt(start, end, { ...phrase, inherited: 'tentative' }, nameIn(last))
  if (isListed(last, phrase, gap)) return asMember(last, phrase, text.slice(end, end + 2))
  if (!isBare || !(id ?? phrase.item) || phrase.section) return undefined
  const isKind = kindWord.test(gap)
  if (hasName(last) && !last.id && !last.item && (isKind || gap === ' (' || gap === ': ')) {
    // `convention.md (F14)`, `RF Decision D1`
    const inherited = last.isForeign || isKind ? 'binding' : 'tentative'
    const { item, itemKind } = phrase
    return phraseAt(start, end, { id, item, itemKind, inherited }, nameIn(last))
  }
  return last.phase && !hasName(last) && gap === ' '
    ? phraseAt(start, end, { phase: last.phase }, phrase)
    : undefined
}

/** A dash or `to` is also prose, so it joins only ids of one family that count up. */
function isListed(left: Phrase, right: Phrase, gap: string): boolean {
  if (listJoint.test(gap)) return true
  if (!left.id || !right.id || !rangeJoint.test(gap)) return false
  const number = (id: string): number => Number(/\d+$/.exec(id)?.[0])
  return familyOfId(left.id) === familyOfId(right.id) && number(left.id) < number(right.id)
}

/** `RES D1, D6` and `APP-14 HL §7, RES §2`: a member takes what the one before it named. */
function asMember(last: Phrase, written: Phrase, after: string): Phrase {
  const member = written.item && written.isShort ? { ...written, section: last.section } : written
  if (member.task || member.file || member.numbered || member.stage) return member
  if (!hasName(last)) {
    const isAlike = hasSpot(last) && last.id && familyOfId(last.id) === familyOfId(member.id ?? '')
    return isAlike && !hasName(member)
      ? { ...member, iteration: member.iteration ?? last.iteration }
      : member
  }
  if (member.type) {
    const isWhole = hasSpot(member) || !/^ \p{L}/u.test(after)
    if (!last.task || !last.type || !isWhole) return member
    const { task, isForeign, isLoose } = last
    const phase = member.phase ?? last.phase
    return {
      ...member,
      task,
      isForeign,
      phase,
      isLoose: isLoose ?? member.isLoose,
      inherited: 'binding',
    }
  }
  if (!hasSpot(member) || !hasSpot(last) || member.iteration || member.phase) return member
  const isAlike = member.itemKind
    ? member.itemKind === last.itemKind
    : !member.id || familyOfId(member.id) === familyOfId(last.id ?? '')
  return {
    ...member,
    ...nameIn(last),
    isLoose: last.isLoose ?? member.isLoose,
    inherited: isAlike && last.inherited !== 'tentative' ? 'binding' : 'tentative',
  }
}

/** `§12 HL`, `принцип 2 HL`: Russian puts the owner last, with no word between. */
function ownsSpotBefore(spot: Phrase, name: Phrase): boolean {
  return (
    Boolean(spot.section ?? spot.item) &&
    !spot.id &&
    !hasSpot(name) &&
    Boolean(name.type ?? name.file)
  )
}

/** `D5, D9 (RES1)` and `D19 from VLM-3`: the name after a list is that of its members. */
function nameBackwards(text: string, phrases: Phrase[], index: number, isOwn: IsOwn): void {
  const written = phrases[index]
  const name = written && asForeign(written, isOwn)
  const last = phrases[index - 1]
  if (!name || !last || !hasName(name) || name.id) return
  // `D6 from HL` says where it is defined; `D6 in HL` may only say where it is cited.
  const isBinding = name.isForeign || (name.type && origin.test(gapIn(text, last, name)))
  const family = familyOfId(last.id ?? '')
  for (let at = index - 1; ; at--) {
    const member = phrases[at]
    const later = phrases[at + 1]
    if (!member || !later || hasName(member) || !hasSpot(member)) return
    if (familyOfId(member.id ?? '') !== family) return
    // In `§3 (APP-4)` the task is only where the change came from.
    if (!member.id && !name.type && !name.file && !name.numbered) return
    if (at < index - 1 && !isListed(member, later, gapIn(text, member, later))) return
    const inherited = isBinding ? 'binding' : 'tentative'
    const isLoose = name.isLoose ?? member.isLoose ?? (member.item ? true : undefined)
    phrases[at] = { ...member, ...nameIn(name), isLoose, inherited }
  }
}
