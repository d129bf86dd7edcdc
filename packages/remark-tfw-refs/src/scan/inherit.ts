// A passage's whole mentions: names pass along lists, and back from what follows them.
import { words } from 'tfw-project/internal/languages'
import { familyOfId, isDebt } from '../id.ts'
import type { NamedRule } from '../named-rule.ts'
import { asForeign, gapIn, type IsOwn, joinAtoms, kindWord } from './join.ts'
import { amended, hasName, inTask, lentBy, type Mention, mentionAt, merged } from './mention.ts'
import type { Passage } from './passage.ts'

const aside = (most: number): string => String.raw`\([^()]{0,${most}}\)`
const byWord = String.raw`,?\s${words('and')}\s`
const bySign = String.raw`\s{0,2}(?:[,/+&→…]|->|\.{2,3})\s{0,3}`
const listJoint = new RegExp(String.raw`^(?: ?${aside(80)})?(?:${byWord}|${bySign}|[-–]|\s–\s)$`)
const rangeJoint = new RegExp(String.raw`^(?:—|\s(?:[-—]|${words('to')})\s)$`)
const fromThe = String.raw`${words('from', 'in')}\s(?:${words('article')}\s)?`
const laterName = new RegExp(String.raw`^\s(?:\(|(?:${aside(60)}\s)?${fromThe})$`)
const origin = new RegExp(String.raw`\s${words('from')}\s`)

interface NameRule extends NamedRule {
  /** The mention with what it takes from the `last` one, which `gap` parts from it. */
  lend(last: Mention, mention: Mention, gap: string, text: string): Mention | false | undefined
}

const isBare = (mention: Mention): boolean => mention.spot !== undefined && !hasName(mention)
const isRow = ({ spot }: Mention): boolean => spot?.kind === 'id' || spot?.kind === 'item'
const isBareRow = (mention: Mention): boolean =>
  isRow(mention) && !hasName(mention) && !mention.spot?.section

function withPageOf(last: Mention, mention: Mention, inherited: Mention['inherited']): Mention {
  const page = merged(mention.page, lentBy(last))
  return amended(mention, { page, inherited, isLoose: mention.isLoose ?? last.isLoose })
}

/** An item, in the section that `last` names. */
function inSectionOf({ spot }: Mention, item: Mention): Mention {
  if (item.spot?.kind !== 'item') return item
  return amended(item, { spot: { ...item.spot, section: spot?.section } })
}

/** The first that fits decides. */
export const nameRules: readonly NameRule[] = [
  {
    id: 'item-after-page',
    basis: 'named',
    why: 'an item is a link of its own after its page and its section',
    example: 'HL APP-18 §7 principle 2',
    lend: (last, mention, gap) =>
      mention.spot?.kind === 'item' &&
      !isRow(last) &&
      (last.spot?.section || (last.page.type && !last.spot) ? /^,?\s$/ : /^\s$/).test(gap) &&
      withPageOf(last, inSectionOf(last, mention), hasName(last) ? 'binding' : undefined),
  },
  {
    id: 'type-before-task',
    basis: 'inferred',
    why: 'a colon may part a type from its task',
    example: 'TS: APP-18 §5',
    lend: ({ kind, page }, mention, gap) =>
      gap === ': ' &&
      kind === 'word' &&
      page.type !== undefined &&
      mention.kind === 'task' &&
      mention.spot &&
      amended(mention, { page: inTask(mention.page, page), isLoose: true }),
  },
  {
    id: 'pause',
    basis: 'inferred',
    why: 'a comma after an artifact may be only a pause in one citation',
    example: 'RES APP-18, D2',
    lend: (last, mention, gap) =>
      gap === ', ' &&
      Boolean(last.page.task && last.page.type && !last.spot) &&
      isBare(mention) &&
      withPageOf(last, mention, 'tentative'),
  },
  {
    id: 'list',
    basis: 'inferred',
    why: 'a member of a list takes what the one before it named',
    example: 'RES APP-18 D1, D6',
    lend: (last, mention, gap, text) =>
      isListed(last, mention, gap) &&
      asMember(
        last,
        mention.isShort ? inSectionOf(last, mention) : mention,
        text.slice(mention.end, mention.end + 2),
      ),
  },
  {
    id: 'row-after-page',
    basis: 'inferred',
    why: 'a bracket, a colon or the word for its kind may part a row from its page',
    example: 'RES APP-18 decision D1',
    lend(last, mention, gap) {
      if (!isBareRow(mention) || !hasName(last) || isRow(last)) return undefined
      const isKind = kindWord.test(gap)
      if (!isKind && gap !== ' (' && gap !== ': ') return undefined
      const { start, end, spot } = mention
      const inherited = last.page.isForeign || isKind ? 'binding' : 'tentative'
      return mentionAt(start, end, { page: lentBy(last), spot, inherited, isLoose: last.isLoose })
    },
  },
  {
    id: 'row-after-phase',
    basis: 'inferred',
    why: "a row right after a phase is that phase's",
    example: 'Phase B obs. #8',
    lend: (last, mention, gap) =>
      gap === ' ' &&
      last.page.phase !== undefined &&
      !hasName(last) &&
      isBareRow(mention) &&
      amended(mention, { page: inTask({ phase: last.page.phase }, mention.page) }),
  },
]

export function mentionsIn({ text, atoms, isDeclaring }: Passage, isOwn: IsOwn): Mention[] {
  const joined = joinAtoms(text, atoms, isOwn)
  for (const [index, mention] of joined.entries()) {
    const last = joined[index - 1]
    if (!last) continue
    const gap = gapIn(text, last, mention)
    const named = borrowing(last, mention, gap, text)
    if (named) joined[index] = named
    else if (laterName.test(gap) || (gap === ' ' && ownsSpotBefore(last, mention)))
      nameBackwards(text, joined, index, isOwn)
  }
  const mentions = joined.filter(({ kind }) => kind !== 'prose')
  const [first] = mentions
  // Debt is the exception: a row that repeats a `TD-` id links to the one that counts.
  const declares =
    isDeclaring &&
    first?.spot?.id &&
    !isDebt(first.spot.id) &&
    !/[\p{L}\p{N}]/u.test(text.slice(0, first.start))
  return declares ? mentions.slice(1) : mentions
}

function borrowing(
  last: Mention,
  mention: Mention,
  gap: string,
  text: string,
): Mention | undefined {
  for (const { id, basis, lend } of nameRules) {
    const named = lend(last, mention, gap, text)
    if (!named) continue
    if (named.page === mention.page) return named
    return amended(named, { inferredBy: basis === 'named' ? last.inferredBy : id })
  }
  return undefined
}

const familyIn = ({ spot }: Mention): string => familyOfId(spot?.id ?? '')

/** A dash or `to` is also prose, so it joins only ids of one family that count up. */
function isListed(left: Mention, right: Mention, gap: string): boolean {
  if (listJoint.test(gap)) return true
  if (!left.spot?.id || !right.spot?.id || !rangeJoint.test(gap)) return false
  const number = (id: string): number => Number(/\d+$/.exec(id)?.[0])
  return familyIn(left) === familyIn(right) && number(left.spot.id) < number(right.spot.id)
}

/** `RES D1, D6` and `APP-14 HL §7, RES §2`. */
function asMember(last: Mention, member: Mention, after: string): Mention {
  const { page, spot } = member
  if (page.kind !== 'task' || page.task || page.stage) return member
  if (!hasName(last)) {
    const { iteration } = last.page
    const isAlike = iteration !== undefined && last.spot?.id && familyIn(last) === familyIn(member)
    return isAlike && !page.type ? amended(member, { page: inTask(page, { iteration }) }) : member
  }
  const isLoose = last.isLoose ?? member.isLoose
  if (page.type) {
    const { task, isForeign, phase, type } = last.page
    if (!task || !type || (!spot && /^ \p{L}/u.test(after))) return member
    const whole = inTask(page, { task, isForeign, phase })
    return amended(member, { page: whole, isLoose, inherited: 'binding' })
  }
  if (!spot || !last.spot || page.iteration || page.phase) return member
  const isAlike = spot.itemKind
    ? spot.itemKind === last.spot.itemKind
    : !spot.id || familyIn(member) === familyIn(last)
  const inherited = isAlike && last.inherited !== 'tentative' ? 'binding' : 'tentative'
  return amended(member, { page: lentBy(last), isLoose, inherited })
}

/** `§12 HL`, `принцип 2 HL`: Russian puts the owner last, with no word between. */
function ownsSpotBefore({ spot }: Mention, name: Mention): boolean {
  const isOwned = spot?.kind === 'section' || spot?.kind === 'item'
  return isOwned && !name.spot && Boolean(name.page.type ?? name.page.file)
}

/** `D5, D9 (RES1)` and `D19 from VLM-3`: the name after a list is that of its members. */
function nameBackwards(text: string, mentions: Mention[], index: number, isOwn: IsOwn): void {
  const written = mentions[index]
  const name = written && asForeign(written, isOwn)
  const last = mentions[index - 1]
  if (!name || !last || !hasName(name) || name.spot?.id) return
  const page = lentBy(name)
  // `D6 from HL` says where it is defined; `D6 in HL` may only say where it is cited.
  const isBinding = page.isForeign || (page.type && origin.test(gapIn(text, last, name)))
  const inherited = isBinding ? 'binding' : 'tentative'
  for (let at = index - 1; ; at--) {
    const member = mentions[at]
    const later = mentions[at + 1]
    if (!member || !later || !isBare(member) || familyIn(member) !== familyIn(last)) return
    // In `§3 (APP-4)` the task is only where the change came from.
    if (!member.spot?.id && page.kind === 'task' && !page.type) return
    if (at < index - 1 && !isListed(member, later, gapIn(text, member, later))) return
    const isLoose = name.isLoose ?? member.isLoose ?? (member.spot?.item ? true : undefined)
    mentions[at] = amended(member, { page, isLoose, inherited, inferredBy: 'name-after' })
  }
}
