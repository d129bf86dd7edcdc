// Words to mentions: each word joins the one before it where the two make one citation.

import { words } from 'tfw-project/words'
import { ask, type Joining } from './grammar.ts'
import { amended, hasName, type Mention, mentionAt } from './mention.ts'

export const space = /^[ \r\n]{1,3}$/

export function gapIn(text: string, left: Mention, right: Mention): string {
  return right.start - left.end > 100 ? '\0' : text.slice(left.end, right.start)
}

export function joinAtoms(
  text: string,
  atoms: readonly Mention[],
  joinings: readonly Joining[],
): Mention[] {
  const joined: Mention[] = []
  for (const [index, bare] of atoms.entries()) {
    const written = withWordsAround(text, bare)
    const next = atoms[index + 1]
    const atom = (next && ask(joinings, (each) => each.reread(written, next, text))) ?? written
    const last = joined.at(-1)
    if (last && joins(last, atom, gapIn(text, last, atom), joinings))
      joined[joined.length - 1] = join(last, atom, joinings)
    else joined.push(atom)
  }
  return joined
}

const templateBefore = new RegExp(`${words('template')} $`, 'i')
const templateAfter = new RegExp(String.raw`^ \(?${words('template')}`, 'i')
const wordAfter = /^ \p{Lu}\p{Ll}{2,20}(?!\p{L})/u
const titleAfter = /^(?: ["«(]?\p{Lu}\p{Ll}{2,19}(?!\p{L}))(?: \p{Lu}\p{Ll}{2,19}){0,3}/u

/** Adds what the neighbouring words say, though they are no part of the link. */
function withWordsAround(text: string, atom: Mention): Mention {
  const { start, end, page, spot } = atom
  if (page.kind !== 'file' && !spot?.section) return atom
  const after = text.slice(end, end + 80)
  const before = text.slice(Math.max(0, start - 10), start)
  if (page.kind === 'file' && (templateAfter.test(after) || templateBefore.test(before)))
    return amended(atom, { page: { ...page, isTemplate: true } })
  const title = (spot?.section ? titleAfter : wordAfter).exec(after)?.[0].replace(/^\P{L}+/u, '')
  if (!title) return atom
  if (spot?.section !== undefined) return amended(atom, { spot: { ...spot, title } })
  return page.kind === 'file' ? amended(atom, { page: { ...page, nextWord: title } }) : atom
}

/** Whether `atom` goes on with the mention before it. */
function joins(last: Mention, atom: Mention, gap: string, joinings: readonly Joining[]): boolean {
  const { page, spot } = last
  if (page.kind === 'external' || atom.isShort || atom.spot?.item) return false
  if (!atom.spot) return !spot && joinings.some((each) => each.joinsPages(page, atom.page, gap))
  const isRow = atom.spot.kind === 'id'
  if (hasName(atom) || (spot && !(isRow && spot.kind === 'section'))) return false
  if (gap === '/' && page.kind === 'file') return true
  if ((hasName(last) || spot) && isClose(gap, isRow)) return true
  return joinings.some((each) => each.takesSpot(page, isRow, gap))
}

/** Only a section may touch its page's name. */
export const isClose = (gap: string, isRow: boolean): boolean =>
  space.test(gap) || (gap === '' && !isRow)

function join(last: Mention, atom: Mention, joinings: readonly Joining[]): Mention {
  const { spot } = atom
  return mentionAt(last.start, atom.end, {
    page: ask(joinings, (each) => each.merged(atom.page, last.page)) ?? last.page,
    spot:
      spot?.kind === 'id' && last.spot
        ? { ...spot, section: spot.section ?? last.spot.section }
        : spot,
    split: last.split ?? (spot && !last.spot ? [last.end, atom.start] : undefined),
    isLoose: atom.isLoose ?? last.isLoose,
    isShort: last.isShort,
    isCode: atom.isCode === true && spot !== undefined,
  })
}
