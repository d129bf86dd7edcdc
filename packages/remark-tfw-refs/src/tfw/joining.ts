// How TFW's words make one citation: `RF` `APP-18` `Phase A` `§2`.

import { artifact } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'
import { familyOfId } from '../id.ts'
import type { Joining } from '../scan/grammar.ts'
import { familyIn, laterName } from '../scan/inherit.ts'
import { gapIn, isClose, space } from '../scan/join.ts'
import { amended, hasName, type Mention, mentionAt, type PageName } from '../scan/mention.ts'
import type { Scope } from '../scope/scope.ts'
import { isDebt, looksLikeTask } from './id.ts'
import { kindWord, nameRules } from './name-rules.ts'
import { inTask, merged } from './page-name.ts'
import { hasFamily } from './place.ts'

const origin = new RegExp(String.raw`\s${words('from')}\s`)

/** With no scope, as within a code span, no id is taken for another project's task. */
export function joiningIn(scope?: Scope): Joining {
  const ownFamilies = new Map<string, boolean>()

  /** `VLM-3` is a task of another project, unless this one has ids of that family. */
  function asForeign(atom: Mention): Mention {
    const id = atom.spot?.id
    if (!scope || !looksLikeTask(id)) return atom
    const isOwn = ownFamilies.get(familyOfId(id)) ?? hasFamily(scope, id)
    ownFamilies.set(familyOfId(id), isOwn)
    return isOwn
      ? atom
      : mentionAt(atom.start, atom.end, { page: inTask({ task: id, isForeign: true }) })
  }

  return {
    reread(atom, next, text) {
      if (!atom.spot?.id || next.page.task || next.page.file) return undefined
      const gap = gapIn(text, atom, next)
      const leads = (space.test(gap) || kindWord.test(gap)) && !looksLikeTask(next.spot?.id)
      return leads ? asForeign(atom) : undefined
    },
    joinsPages,
    takesSpot: ({ stage, iteration, phase }, isRow, gap) =>
      gap === '/'
        ? stage !== undefined
        : (iteration !== undefined || (!isRow && phase !== undefined)) && isClose(gap, isRow),
    merged,
    nameRules,
    asMember,
    nameAfter(last, written, gap) {
      if (!laterName.test(gap) && !(gap === ' ' && ownsSpotBefore(last, written))) return false
      const name = asForeign(written)
      const { kind, type, isForeign } = name.page
      // In `§3 (APP-4)` the task is only where the change came from.
      if (!last.spot?.id && kind === 'task' && !type) return false
      // `D6 from HL` says where it is defined; `D6 in HL` may only say where it is cited.
      const isBinding = isForeign || (type && origin.test(gap))
      return amended(name, { inherited: isBinding ? 'binding' : 'tentative' })
    },
    // A row that repeats a debt's id links to the one that counts.
    isRepeated: isDebt,
  }
}

const taskParts = ['task', 'type', 'phase', 'iteration', 'revision', 'stage'] as const

function joinsPages(page: PageName, next: PageName, gap: string): boolean {
  if (page.kind !== 'task' || next.kind !== 'task') return false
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

/** `iter2 D1, D6` and `APP-14 HL §7, RES §2`. */
function asMember(last: Mention, member: Mention, after: string): Mention | undefined {
  const { page, spot } = member
  if (page.kind !== 'task' && page.kind !== 'none') return undefined
  if (page.task || page.stage) return member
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
  return page.iteration || page.phase ? member : undefined
}

/** `§12 HL`, `принцип 2 HL`: Russian puts the owner last, with no word between. */
function ownsSpotBefore({ spot }: Mention, name: Mention): boolean {
  const isOwned = spot?.kind === 'section' || spot?.kind === 'item'
  return isOwned && !name.spot && Boolean(name.page.type ?? name.page.file)
}
