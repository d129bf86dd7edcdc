// Words to mentions: each word joins the one before it where the two make one citation.

import { words } from 'tfw-project/internal/languages'
import { artifact, itemKinds } from 'tfw-project/internal/tfw'
import { looksLikeTask } from '../id.ts'
import { amended, hasName, inTask, type Mention, mentionAt, merged } from './mention.ts'

/** Whether the project has ids of this one's family, so that it is no task of another. */
export type IsOwn = (id: string) => boolean

const space = /^[ \r\n]{1,3}$/

/** A word that says what an id is, between it and its page: `RF decision D1`. */
export const kindWord = new RegExp(`^,? ${words(...itemKinds.map(({ word }) => word))} $`)

export function gapIn(text: string, left: Mention, right: Mention): string {
  return right.start - left.end > 100 ? '\0' : text.slice(left.end, right.start)
}

export function asForeign(atom: Mention, isOwn: IsOwn): Mention {
  const id = atom.spot?.id
  return looksLikeTask(id) && !isOwn(id)
    ? mentionAt(atom.start, atom.end, { page: inTask({ task: id, isForeign: true }) })
    : atom
}

export function joinAtoms(text: string, atoms: readonly Mention[], isOwn: IsOwn): Mention[] {
  const joined: Mention[] = []
  for (const [index, bare] of atoms.entries()) {
    const written = withWordsAround(text, bare)
    const next = atoms[index + 1]
    const gap = next && written.spot?.id ? gapIn(text, written, next) : ''
    const leads =
      next &&
      (space.test(gap) || kindWord.test(gap)) &&
      !next.page.task &&
      !next.page.file &&
      !looksLikeTask(next.spot?.id)
    const atom = leads ? asForeign(written, isOwn) : written
    const last = joined.at(-1)
    if (last && joins(last, atom, gapIn(text, last, atom)))
      joined[joined.length - 1] = join(last, atom)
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

const taskParts = ['task', 'type', 'phase', 'iteration', 'revision', 'stage'] as const

/** Whether `atom` goes on with the mention before it. */
function joins(last: Mention, atom: Mention, gap: string): boolean {
  const [{ page, spot }, next] = [last, atom.page]
  if (page.kind === 'external' || next.kind !== 'task' || atom.isShort || atom.spot?.item)
    return false
  if (atom.spot) return !hasName(atom) && takesSpot(last, atom.spot.kind === 'id', gap)
  if (spot || page.kind !== 'task') return false
  if (taskParts.some((part) => page[part] !== undefined && next[part] !== undefined)) return false
  // In `TS verify AC-1` the word is a verb.
  const hasStages = !page.type || page.type === artifact.research || page.type === artifact.review
  if (next.stage && !hasStages) return false
  if (space.test(gap)) return true
  // `HL-APP-19`, and a footer's `RF — APP-13 / Phase B`.
  if (next.task) return page.type !== undefined && /^(?:-| [—–] )$/.test(gap)
  if (next.stage) return gap === '/'
  return page.task !== undefined && (gap === '/' || (gap === ' / ' && next.phase !== undefined))
}

function takesSpot(last: Mention, isRow: boolean, gap: string): boolean {
  const { page, spot } = last
  if (spot && !(isRow && spot.kind === 'section')) return false
  const canHold =
    hasName(last) || page.iteration !== undefined || (isRow ? spot : page.phase) !== undefined
  const isPath = gap === '/' && (page.file ?? page.stage) !== undefined
  return canHold && (space.test(gap) || isPath || (gap === '' && !isRow))
}

function join(last: Mention, atom: Mention): Mention {
  const { spot } = atom
  return mentionAt(last.start, atom.end, {
    page: merged(atom.page, last.page),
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
