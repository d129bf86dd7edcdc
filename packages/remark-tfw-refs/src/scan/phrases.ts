// Atoms to citations: join neighbours, then pass names along lists and back from brackets.
import { capital, familyOfId, ownFamilies } from '../id.ts'
import { hasName, hasSpot, type Mention, mentionAt, nameIn } from './mention.ts'

const otherProject = new RegExp(String.raw`^(?!(?:${ownFamilies})-)${capital}{2,}-\d+$`)
const space = /^[ \r\n]{1,3}$/
const decision = /^,? (?:(?:[Kk]ey )?[Dd]ecisions?|[Рр]ешени[еяю]) $/
const owns = new RegExp(`${space.source}|${decision.source}`)
const listJoint =
  /^(?: ?\([^()]{0,80}\))?(?:,?\s(?:and|or|и|или)\s|\s{0,2}(?:[,/+&→…]|->|\.{2,3})\s{0,3}|[-–]|\s–\s)$/u
const rangeJoint = /^(?:—|\s(?:[-—]|to|through|по|до)\s)$/u
const leadsOn = new RegExp(String.raw`^(?: \(|: )$|${decision.source}`)
const laterName = /^\s(?:\(|(?:\([^()]{0,60}\)\s)?(?:from|in|of|из|в)\s(?:the\s)?)$/u

/** Whether an id could be a task of another project: `VLM-3`. */
export function looksForeign(id: string | undefined): boolean {
  return id !== undefined && otherProject.test(id)
}

export function toCitations(text: string, atoms: readonly Mention[]): Mention[] {
  const gap = (left: Mention, right: Mention): string =>
    right.start - left.end > 100 ? '\0' : text.slice(left.end, right.start)
  const phrases: Mention[] = []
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
      phrases[index] = { ...phrase, ...nameIn(last), borrowed: 'soft' }
    else if (isListed(last, phrase, between))
      phrases[index] = inherit(last, phrase, text.slice(phrase.end, phrase.end + 2))
    else if (phrase.id && !hasName(phrase) && hasName(last) && !last.id && leadsOn.test(between)) {
      // `convention.md (F14)`, `RF Decision D1`
      const borrowed = last.isForeign || decision.test(between) ? 'firm' : 'soft'
      phrases[index] = mentionAt(
        phrase.start,
        phrase.end,
        { id: phrase.id, borrowed },
        nameIn(last),
      )
    } else if (phrase.id && !hasName(phrase) && last.phase && !hasName(last) && between === ' ')
      phrases[index] = mentionAt(phrase.start, phrase.end, { phase: last.phase }, phrase)
    else if (laterName.test(between)) nameBackwards(phrases, index, gap)
  }
  return phrases.filter(
    (phrase, index) => isCitation(phrase) && !meansSomethingElse(text, phrases, index),
  )
}

const templateBefore = /(?:template|шаблон\p{L}{0,2}) $/iu
const templateAfter = /^ \(?(?:template|шаблон)/iu
const capitalisedAfter = /^ \p{Lu}\p{Ll}{2,20}(?!\p{L})/u
const titleAfter = /^(?: \p{Lu}\p{Ll}{2,19}){2,4}/u

/** Adds what the neighbouring words say, though they are no part of the link. */
function withWordsAround(text: string, atom: Mention): Mention {
  const { start, end, file, section } = atom
  if (!file && !section) return atom
  const after = text.slice(end, end + 80)
  const sequel = (section ? titleAfter : capitalisedAfter).exec(after)?.[0].trim()
  const isTemplate =
    file &&
    (templateAfter.test(after) || templateBefore.test(text.slice(Math.max(0, start - 10), start)))
  if (isTemplate) return mentionAt(start, end, { isTemplate }, atom)
  return sequel ? mentionAt(start, end, { sequel }, atom) : atom
}

function asForeign({ start, end, id }: Mention): Mention {
  return mentionAt(start, end, { task: id, isForeign: true })
}

/** Whether `atom` goes on with the phrase before it. */
function joins(phrase: Mention, atom: Mention, gap: string): boolean {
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

function join(phrase: Mention, atom: Mention): Mention {
  const seam =
    phrase.seam ??
    (hasSpot(atom) && !hasSpot(phrase) ? ([phrase.end, atom.start] as const) : undefined)
  return mentionAt(phrase.start, atom.end, { seam, isCode: false }, mentionAt(0, 0, atom, phrase))
}

/** `RES APP-4, D2`: one citation, with a pause in it. */
function narrows(name: Mention, spot: Mention, gap: string): boolean {
  if (gap !== ', ' || !name.task || !name.type || hasSpot(name)) return false
  return hasSpot(spot) && !hasName(spot)
}

/** A dash or `to` is also prose, so it joins only ids of one family that count up. */
function isListed(left: Mention, right: Mention, gap: string): boolean {
  if (listJoint.test(gap)) return true
  if (!left.id || !right.id || !rangeJoint.test(gap)) return false
  const number = (id: string): number => Number(/\d+$/.exec(id)?.[0])
  return familyOfId(left.id) === familyOfId(right.id) && number(left.id) < number(right.id)
}

/** `RES D1, D6` and `TFW-14 HL §7, RES §2`: a member takes what the one before it named. */
function inherit(last: Mention, member: Mention, after: string): Mention {
  if (!hasName(last) || member.task || member.file) return member
  if (member.type) {
    const isWhole = hasSpot(member) || !/^ \p{L}/u.test(after)
    if (!last.task || !last.type || !isWhole) return member
    return {
      ...member,
      task: last.task,
      isForeign: last.isForeign,
      phase: member.phase ?? last.phase,
      borrowed: 'firm',
    }
  }
  if (!hasSpot(member) || !hasSpot(last) || member.iteration) return member
  const isAlike = familyOfId(member.id ?? '') === familyOfId(last.id ?? '')
  return {
    ...member,
    ...nameIn(last),
    borrowed: (isAlike || !member.id) && last.borrowed !== 'soft' ? 'firm' : 'soft',
  }
}

/** `D5, D9 (RES1)` and `D19 from VLM-3`: the name after a list is that of its members. */
function nameBackwards(
  phrases: Mention[],
  index: number,
  gap: (left: Mention, right: Mention) => string,
): void {
  const written = phrases[index]
  const name = written && looksForeign(written.id) ? asForeign(written) : written
  if (!name || !hasName(name) || name.id) return
  const last = phrases[index - 1]
  // `D6 from HL` says where it is defined; `D6 in HL` may only say where it is cited.
  const isFirm = name.isForeign || (last && name.type && /\s(?:from|из)\s/.test(gap(last, name)))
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
    phrases[at] = { ...member, ...nameIn(name), borrowed: isFirm ? 'firm' : 'soft' }
  }
}

/** A lone `RF`, `Phase A` or `§3` is a word of the prose. */
function isCitation(phrase: Mention): boolean {
  if (phrase.task || phrase.id || phrase.external) return true
  if (phrase.file) return !phrase.isStem || hasSpot(phrase)
  return (
    phrase.type !== undefined &&
    Boolean(hasSpot(phrase) || (phrase.phase ?? phrase.iteration ?? phrase.revision))
  )
}

function isHeadingLevel(text: string, start: number, end: number): boolean {
  return (
    /^ (?:section|level|раздел|уров)/.test(text.slice(end, end + 10)) ||
    /heading|заголов/i.test(text.slice(Math.max(0, start - 60), end + 60))
  )
}

/** Whether the words around a citation that names no task or file show that it is none of ours. */
function meansSomethingElse(text: string, phrases: readonly Mention[], index: number): boolean {
  const { start, end, task, file, type, id = '' } = phrases[index] as Mention
  if (task || file || id.startsWith('TD-')) return false
  // A blank to fill in: `{D1}`, `{D1: its name}`.
  if (id && text[start - 1] === '{') return true
  if (type && /^ (?:template|instructions|шаблон)/.test(text.slice(end, end + 14))) return true
  if (/^H[1-6]$/.test(id) && isHeadingLevel(text, start, end)) return true
  // After another project's artifact and a colon, the sentence goes on about that project.
  for (let at = index - 1; at >= Math.max(0, index - 8); at--) {
    const earlier = phrases[at] as Mention
    if (earlier.task)
      return (
        Boolean(earlier.isForeign && earlier.type) &&
        start - earlier.end < 160 &&
        /^:(?![\s\S]*[.;!?]\s)/.test(text.slice(earlier.end, start))
      )
  }
  return false
}
