// Atoms to citations: join neighbours, then pass names along lists and back from brackets.
import { words } from 'tfw-project/internal'
import { familyOfId, looksForeign } from '../id.ts'
import { type Mention, toMention } from './mention.ts'
import { hasName, hasSpot, nameIn, type Phrase, phraseAt } from './phrase.ts'

const space = /^[ \r\n]{1,3}$/
const decision = new RegExp(`^,? ${words('decision')} $`)
const owns = new RegExp(`${space.source}|${decision.source}`)
const listJoint = new RegExp(
  String.raw`^(?: ?\([^()]{0,80}\))?(?:,?\s${words('and')}\s|\s{0,2}(?:[,/+&→…]|->|\.{2,3})\s{0,3}|[-–]|\s–\s)$`,
)
const rangeJoint = new RegExp(String.raw`^(?:—|\s(?:[-—]|${words('to')})\s)$`)
const leadsOn = new RegExp(String.raw`^(?: \(|: )$|${decision.source}`)
const laterName = new RegExp(
  String.raw`^\s(?:\(|(?:\([^()]{0,60}\)\s)?${words('from', 'in')}\s(?:${words('article')}\s)?)$`,
)
const origin = new RegExp(String.raw`\s${words('from')}\s`)

export function toMentions(text: string, atoms: readonly Phrase[]): Mention[] {
  const gap = (left: Phrase, right: Phrase): string =>
    right.start - left.end > 100 ? '\0' : text.slice(left.end, right.start)
  const phrases: Phrase[] = []
  for (const [index, bare] of atoms.entries()) {
    const written = withWordsAround(text, bare)
    const next = atoms[index + 1]
    const leads =
      next && owns.test(gap(written, next)) && !next.task && !next.file && !looksForeign(next.id)
    const atom = leads && looksForeign(written.id) ? asForeign(written) : written
    const last = phrases.at(-1)
    if (last && joins(last, atom, gap(last, atom))) phrases[phrases.length - 1] = join(last, atom)
    else phrases.push(atom)
  }

  for (const [index, phrase] of phrases.entries()) {
    const last = phrases[index - 1]
    if (!last) continue
    const between = gap(last, phrase)
    if (narrows(last, phrase, between))
      phrases[index] = { ...phrase, ...nameIn(last), inherited: 'tentative' }
    else if (isListed(last, phrase, between))
      phrases[index] = inherit(last, phrase, text.slice(phrase.end, phrase.end + 2))
    else if (phrase.id && !hasName(phrase) && hasName(last) && !last.id && leadsOn.test(between)) {
      // `convention.md (F14)`, `RF Decision D1`
      const inherited = last.isForeign || decision.test(between) ? 'binding' : 'tentative'
      phrases[index] = phraseAt(
        phrase.start,
        phrase.end,
        { id: phrase.id, inherited },
        nameIn(last),
      )
    } else if (phrase.id && !hasName(phrase) && last.phase && !hasName(last) && between === ' ')
      phrases[index] = phraseAt(phrase.start, phrase.end, { phase: last.phase }, phrase)
    else if (laterName.test(between)) nameBackwards(phrases, index, gap)
  }
  return phrases.filter(isCitation).map(toMention)
}

const templateBefore = new RegExp(`${words('template')} $`, 'i')
const templateAfter = new RegExp(String.raw`^ \(?${words('template')}`, 'i')
const capitalisedAfter = /^ \p{Lu}\p{Ll}{2,20}(?!\p{L})/u
const titleAfter = /^(?: \p{Lu}\p{Ll}{2,19}){2,4}/u

/** Adds what the neighbouring words say, though they are no part of the link. */
function withWordsAround(text: string, atom: Phrase): Phrase {
  const { start, end, file, section } = atom
  if (!file && !section) return atom
  const after = text.slice(end, end + 80)
  const title = (section ? titleAfter : capitalisedAfter).exec(after)?.[0].trim()
  const isTemplate =
    file &&
    (templateAfter.test(after) || templateBefore.test(text.slice(Math.max(0, start - 10), start)))
  if (isTemplate) return phraseAt(start, end, { isTemplate }, atom)
  return title ? phraseAt(start, end, { title }, atom) : atom
}

function asForeign({ start, end, id }: Phrase): Phrase {
  return phraseAt(start, end, { task: id, isForeign: true })
}

/** Whether `atom` goes on with the phrase before it. */
function joins(phrase: Phrase, atom: Phrase, gap: string): boolean {
  if (phrase.id || phrase.external || atom.external || atom.isShort || atom.file) return false
  if (hasSpot(atom)) {
    const isOpen = atom.id ? !phrase.words : !hasSpot(phrase)
    const canHold =
      hasName(phrase) ||
      phrase.iteration !== undefined ||
      (atom.id !== undefined && hasSpot(phrase))
    return (
      isOpen &&
      canHold &&
      (space.test(gap) || (gap === '/' && phrase.file !== undefined) || (gap === '' && !atom.id))
    )
  }
  const slots = ['task', 'type', 'phase', 'iteration', 'revision'] as const
  if (
    hasSpot(phrase) ||
    phrase.file ||
    slots.some((slot) => phrase[slot] !== undefined && atom[slot] !== undefined)
  )
    return false
  if (space.test(gap)) return true
  // `HL-TFW-19`, and a footer's `RF — TFW-13 / Phase B`.
  if (atom.task) return phrase.type !== undefined && /^(?:-| [—–] )$/.test(gap)
  return phrase.task !== undefined && (gap === '/' || (gap === ' / ' && atom.phase !== undefined))
}

function join(phrase: Phrase, atom: Phrase): Phrase {
  const split =
    phrase.split ??
    (hasSpot(atom) && !hasSpot(phrase) ? ([phrase.end, atom.start] as const) : undefined)
  return phraseAt(phrase.start, atom.end, { split, isCode: false }, phraseAt(0, 0, atom, phrase))
}

/** `RES APP-4, D2`: one citation, with a pause in it. */
function narrows(name: Phrase, spot: Phrase, gap: string): boolean {
  if (gap !== ', ' || !name.task || !name.type || hasSpot(name)) return false
  return hasSpot(spot) && !hasName(spot)
}

/** A dash or `to` is also prose, so it joins only ids of one family that count up. */
function isListed(left: Phrase, right: Phrase, gap: string): boolean {
  if (listJoint.test(gap)) return true
  if (!left.id || !right.id || !rangeJoint.test(gap)) return false
  const number = (id: string): number => Number(/\d+$/.exec(id)?.[0])
  return familyOfId(left.id) === familyOfId(right.id) && number(left.id) < number(right.id)
}

/** `RES D1, D6` and `TFW-14 HL §7, RES §2`: a member takes what the one before it named. */
function inherit(last: Phrase, member: Phrase, after: string): Phrase {
  if (!hasName(last) || member.task || member.file) return member
  if (member.type) {
    const isWhole = hasSpot(member) || !/^ \p{L}/u.test(after)
    if (!last.task || !last.type || !isWhole) return member
    return {
      ...member,
      task: last.task,
      isForeign: last.isForeign,
      phase: member.phase ?? last.phase,
      inherited: 'binding',
    }
  }
  if (!hasSpot(member) || !hasSpot(last) || member.iteration) return member
  const isAlike = familyOfId(member.id ?? '') === familyOfId(last.id ?? '')
  return {
    ...member,
    ...nameIn(last),
    inherited: (isAlike || !member.id) && last.inherited !== 'tentative' ? 'binding' : 'tentative',
  }
}

/** `D5, D9 (RES1)` and `D19 from VLM-3`: the name after a list is that of its members. */
function nameBackwards(
  phrases: Phrase[],
  index: number,
  gap: (left: Phrase, right: Phrase) => string,
): void {
  const written = phrases[index]
  const name = written && looksForeign(written.id) ? asForeign(written) : written
  if (!name || !hasName(name) || name.id) return
  const last = phrases[index - 1]
  // `D6 from HL` says where it is defined; `D6 in HL` may only say where it is cited.
  const isBinding = name.isForeign || (last && name.type && origin.test(gap(last, name)))
  const family = familyOfId(last?.id ?? '')
  for (let at = index - 1; ; at--) {
    const member = phrases[at]
    const later = phrases[at + 1]
    if (
      !member ||
      !later ||
      hasName(member) ||
      !hasSpot(member) ||
      familyOfId(member.id ?? '') !== family
    )
      return
    // In `§3 (APP-4)` the task is only where the change came from.
    if (!member.id && !name.type && !name.file) return
    if (at < index - 1 && !isListed(member, later, gap(member, later))) return
    phrases[at] = { ...member, ...nameIn(name), inherited: isBinding ? 'binding' : 'tentative' }
  }
}

/** A lone `RF`, `Phase A` or `§3` is a word of the prose. */
function isCitation(phrase: Phrase): boolean {
  if (phrase.task || phrase.id || phrase.external) return true
  if (phrase.file) return !phrase.isStem || hasSpot(phrase)
  return (
    phrase.type !== undefined &&
    Boolean(hasSpot(phrase) || (phrase.phase ?? phrase.iteration ?? phrase.revision))
  )
}
