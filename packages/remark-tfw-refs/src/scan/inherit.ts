// A passage's whole mentions: names pass along lists, and back from what follows them.
import { weakMemoize } from 'tfw-project/data'
import { words } from 'tfw-project/words'
import { familyOfId } from '../id.ts'
import { ask, type Joining, type NameRule } from './grammar.ts'
import { gapIn, joinAtoms } from './join.ts'
import { amended, hasName, lentBy, type Mention } from './mention.ts'
import type { Passage } from './passage.ts'

const aside = (most: number): string => String.raw`\([^()]{0,${most}}\)`
const byWord = String.raw`,?\s${words('and')}\s`
const bySign = String.raw`\s{0,2}(?:[,/+&→…]|->|\.{2,3})\s{0,3}`
const listJoint = new RegExp(String.raw`^(?: ?${aside(80)})?(?:${byWord}|${bySign}|[-–]|\s–\s)$`)
const rangeJoint = new RegExp(String.raw`^(?:—|\s(?:[-—]|${words('to')})\s)$`)
const fromThe = String.raw`${words('from', 'in')}\s(?:${words('article')}\s)?`
export const laterName = new RegExp(String.raw`^\s(?:\(|(?:${aside(60)}\s)?${fromThe})$`)

export const isBare = (mention: Mention): boolean => mention.spot !== undefined && !hasName(mention)

/** An item, in the section that `last` names. */
export function inSectionOf({ spot }: Mention, item: Mention): Mention {
  if (item.spot?.kind !== 'item') return item
  return amended(item, { spot: { ...item.spot, section: spot?.section } })
}

/** It comes after the conventions' own rules. */
export const listRule: NameRule = {
  id: 'list',
  basis: 'inferred',
  why: 'a member of a list takes what the one before it named',
  example: 'RES APP-18 D1, D6',
  lend: (last, mention, gap, text, joinings) =>
    isListed(last, mention, gap) &&
    asMember(
      last,
      mention.isShort ? inSectionOf(last, mention) : mention,
      text.slice(mention.end, mention.end + 2),
      joinings,
    ),
}

export function mentionsIn(
  { text, atoms, isDeclaring }: Passage,
  joinings: readonly Joining[],
): Mention[] {
  const joined = joinAtoms(text, atoms, joinings)
  for (const [index, mention] of joined.entries()) {
    const last = joined[index - 1]
    if (!last) continue
    const gap = gapIn(text, last, mention)
    const named = borrowing(last, mention, gap, text, joinings)
    if (named) joined[index] = named
    else {
      const name =
        ask(joinings, (each) => each.nameAfter(last, mention, gap)) ??
        (laterName.test(gap) && amended(mention, { inherited: 'tentative' }))
      if (name) nameBackwards(text, joined, index, name)
    }
  }
  const mentions = joined.filter(({ kind }) => kind !== 'prose')
  const [first] = mentions
  const id = isDeclaring ? first?.spot?.id : undefined
  const declares =
    id &&
    !joinings.some((each) => each.isRepeated(id)) &&
    !/[\p{L}\p{N}]/u.test(text.slice(0, first?.start))
  return declares ? mentions.slice(1) : mentions
}

const rulesOf = weakMemoize((joinings: readonly Joining[]) => [
  ...joinings.flatMap(({ nameRules }) => nameRules),
  listRule,
])

function borrowing(
  last: Mention,
  mention: Mention,
  gap: string,
  text: string,
  joinings: readonly Joining[],
): Mention | undefined {
  for (const { id, basis, lend } of rulesOf(joinings)) {
    const named = lend(last, mention, gap, text, joinings)
    if (!named) continue
    if (named.page === mention.page) return named
    return amended(named, { inferredBy: basis === 'named' ? last.inferredBy : id })
  }
  return undefined
}

export const familyIn = ({ spot }: Mention): string => familyOfId(spot?.id ?? '')

/** A dash or `to` is also prose, so it joins only ids of one family that count up. */
function isListed(left: Mention, right: Mention, gap: string): boolean {
  if (listJoint.test(gap)) return true
  if (!left.spot?.id || !right.spot?.id || !rangeJoint.test(gap)) return false
  const number = (id: string): number => Number(/\d+$/.exec(id)?.[0])
  return familyIn(left) === familyIn(right) && number(left.spot.id) < number(right.spot.id)
}

/** `ADR-12 §1, §2` */
function asMember(
  last: Mention,
  member: Mention,
  after: string,
  joinings: readonly Joining[],
): Mention {
  const own = ask(joinings, (each) => each.asMember(last, member, after))
  if (own) return own
  const { spot } = member
  if (!spot || !last.spot || hasName(member) || !hasName(last)) return member
  const isAlike = spot.itemKind
    ? spot.itemKind === last.spot.itemKind
    : !spot.id || familyIn(member) === familyIn(last)
  const inherited = isAlike && last.inherited !== 'tentative' ? 'binding' : 'tentative'
  return amended(member, { page: lentBy(last), isLoose: last.isLoose ?? member.isLoose, inherited })
}

/** `D5, D9 (RES1)` and `D19 from VLM-3`: the name after a list is that of its members. */
function nameBackwards(text: string, mentions: Mention[], index: number, name: Mention): void {
  const last = mentions[index - 1]
  if (!last || !hasName(name) || name.spot?.id) return
  const [page, { inherited }] = [lentBy(name), name]
  for (let at = index - 1; ; at--) {
    const member = mentions[at]
    const later = mentions[at + 1]
    if (!member || !later || !isBare(member) || familyIn(member) !== familyIn(last)) return
    if (at < index - 1 && !isListed(member, later, gapIn(text, member, later))) return
    const isLoose = name.isLoose ?? member.isLoose ?? (member.spot?.item ? true : undefined)
    mentions[at] = amended(member, { page, isLoose, inherited, inferredBy: 'name-after' })
  }
}
