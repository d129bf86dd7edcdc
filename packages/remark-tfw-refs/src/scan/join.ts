// Words to phrases: each word joins the one before it where the two make one citation.
import { artifact, itemKinds, words } from 'tfw-project/internal'
import { looksLikeTask } from '../id.ts'
import { hasName, hasSpot, type Phrase, phraseAt } from './phrase.ts'

/** Whether the project has ids of this one's family, so that it is no task of another. */
export type IsOwn = (id: string) => boolean

const space = /^[ \r\n]{1,3}$/

/** A word that says what an id is, between it and its page: `RF decision D1`. */
export const kindWord = new RegExp(`^,? ${words(...itemKinds.map(({ word }) => word))} $`)

export function gapIn(text: string, left: Phrase, right: Phrase): string {
  return right.start - left.end > 100 ? '\0' : text.slice(left.end, right.start)
}

export function asForeign(atom: Phrase, isOwn: IsOwn): Phrase {
  const { start, end, id } = atom
  return looksLikeTask(id) && !isOwn(id)
    ? phraseAt(start, end, { task: id, isForeign: true })
    : atom
}

export function joinAtoms(text: string, atoms: readonly Phrase[], isOwn: IsOwn): Phrase[] {
  const phrases: Phrase[] = []
  for (const [index, bare] of atoms.entries()) {
    const written = withWordsAround(text, bare)
    const next = atoms[index + 1]
    const gap = next && written.id ? gapIn(text, written, next) : ''
    const leads =
      next &&
      (space.test(gap) || kindWord.test(gap)) &&
      !next.task &&
      !next.file &&
      !looksLikeTask(next.id)
    const atom = leads ? asForeign(written, isOwn) : written
    const last = phrases.at(-1)
    if (last && joins(last, atom, gapIn(text, last, atom)))
      phrases[phrases.length - 1] = join(last, atom)
    else phrases.push(atom)
  }
  return phrases
}

const templateBefore = new RegExp(`${words('template')} $`, 'i')
const templateAfter = new RegExp(String.raw`^ \(?${words('template')}`, 'i')
const wordAfter = /^ \p{Lu}\p{Ll}{2,20}(?!\p{L})/u
const titleAfter = /^(?: ["«(]?\p{Lu}\p{Ll}{2,19}(?!\p{L}))(?: \p{Lu}\p{Ll}{2,19}){0,3}/u

/** Adds what the neighbouring words say, though they are no part of the link. */
function withWordsAround(text: string, atom: Phrase): Phrase {
  const { start, end, file, section } = atom
  if (!file && !section) return atom
  const after = text.slice(end, end + 80)
  const title = (section ? titleAfter : wordAfter).exec(after)?.[0].replace(/^\P{L}+/u, '')
  const isTemplate =
    file &&
    (templateAfter.test(after) || templateBefore.test(text.slice(Math.max(0, start - 10), start)))
  if (isTemplate) return phraseAt(start, end, { isTemplate }, atom)
  return title ? phraseAt(start, end, { title }, atom) : atom
}

const nameSlots = ['task', 'type', 'phase', 'iteration', 'revision', 'stage'] as const

/** Whether `atom` goes on with the phrase before it. */
function joins(phrase: Phrase, atom: Phrase, gap: string): boolean {
  if (phrase.id || phrase.item || phrase.fragment || phrase.external) return false
  if (atom.external || atom.isShort || atom.file || atom.numbered || atom.item) return false
  if (hasSpot(atom)) return !hasName(atom) && takesSpot(phrase, atom, gap)
  if (hasSpot(phrase) || phrase.file || phrase.numbered) return false
  if (nameSlots.some((slot) => phrase[slot] !== undefined && atom[slot] !== undefined)) return false
  // In `TS verify AC-1` the word is a verb.
  const hasStages =
    !phrase.type || phrase.type === artifact.research || phrase.type === artifact.review
  if (atom.stage && !hasStages) return false
  if (space.test(gap)) return true
  // `HL-APP-19`, and a footer's `RF — APP-13 / Phase B`.
  if (atom.task) return phrase.type !== undefined && /^(?:-| [—–] )$/.test(gap)
  if (atom.stage) return gap === '/'
  return phrase.task !== undefined && (gap === '/' || (gap === ' / ' && atom.phase !== undefined))
}

function takesSpot(phrase: Phrase, spot: Phrase, gap: string): boolean {
  const isRow = spot.id !== undefined
  if (isRow ? phrase.words : hasSpot(phrase)) return false

  const canHold =
    hasName(phrase) ||
    phrase.iteration !== undefined ||
    (spot.id ? hasSpot(phrase) : phrase.phase !== undefined)
  const isPath = gap === '/' && (phrase.file ?? phrase.stage) !== undefined
  return canHold && (space.test(gap) || isPath || (gap === '' && !isRow))
}

function join(phrase: Phrase, atom: Phrase): Phrase {
  const split =
    phrase.split ??
    (hasSpot(atom) && !hasSpot(phrase) ? ([phrase.end, atom.start] as const) : undefined)
  const isCode = atom.isCode === true && hasSpot(atom)
  return phraseAt(phrase.start, atom.end, { split, isCode }, phraseAt(0, 0, atom, phrase))
}
