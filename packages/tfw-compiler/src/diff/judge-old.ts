// What a change did to a citation or a link that it did not rewrite.
import { familyOfId, isDebt } from 'remark-tfw-refs/ids'
import { idFamily, projectFamilies } from 'tfw-project/tfw'
import type { Earlier } from './pair-references.ts'
import type { SpotPairs } from './pair-spots.ts'
import type { Reference, Target } from './references.ts'
import { type Rewording, rewordingOf } from './rewording.ts'
import type { PageSnapshot, Snapshot } from './snapshot.ts'
import { restates, speaksOf, stemsIn, type Worded, wordedIn } from './words.ts'

export interface States {
  readonly before: Snapshot
  readonly now: Snapshot
  readonly pages: ReadonlyMap<PageSnapshot, PageSnapshot>
  readonly spots: SpotPairs
}

/** What a reference led to. */
export interface Meant {
  readonly was: Target
  /** Where that is now. Missing where it is gone. */
  readonly now: Target | undefined
  /** It has another number, title or page now, and there is no doubt that it was meant. */
  readonly isFixable: boolean
  /** It is known again by its very words. */
  readonly isCertain: boolean
  /** Its page, where that is still published. */
  readonly page: string | undefined
}

/** Without `isSure`, it may be our reading that changed, and not what a person would read. */
export type Verdict =
  | {
      readonly kind: 'lost' | 'changed'
      readonly meant: Meant | undefined
      readonly isSure: boolean
    }
  | { readonly kind: 'reworded'; readonly rewording: Rewording }

function spotAt({ pages }: Snapshot, target: Target | undefined): Worded | undefined {
  const page = target && pages.get(target.source)
  return page && target.anchor !== undefined ? wordedIn(page).get(target.anchor) : undefined
}

const isSection = ({ spot }: Worded): boolean => spot.kind === 'section'
const holds = ({ page, spot }: Worded, inner: Worded): boolean =>
  page === inner.page && spot.line <= inner.spot.line && inner.spot.line <= spot.endLine

/** The scopes of a bare id, the nearest first. */
const scopes: readonly Reference['rule'][] = ['own-page', 'own-task', 'project']

const unnamed = /^(?:§|\d|\p{L}\p{Ll}+ #?\d)/u

/** Whether a word of the section's title comes with its citation: `Step 3 Judge`, or `§Closure`. */
function givesTitle(line: string, text: string, { title }: Worded): boolean {
  const at = Math.max(0, line.indexOf(text))
  const near = stemsIn(line.slice(at, at + text.length + 30))
  return [...stemsIn(title)].some((stem) => stem.length > 2 && near.has(stem))
}

/** Each plan numbers its own principles, so a bare `P2` is the project's only if its words agree. */
function mayMeanAnother({ pages }: Snapshot, old: Worded, line: string): boolean {
  if (familyOfId(old.name) !== idFamily.principle || !pages.get(old.page.source)?.isShared)
    return false
  const hasRival = [...pages.values()].some(
    ({ task, spots }) => task && spots.some(({ id }) => id === old.spot.id),
  )
  return hasRival && !speaksOf(line, old)
}

export function judgeOld(
  states: States,
  reference: Reference,
  earlier: Earlier,
): Verdict | undefined {
  const { before, now, pages, spots } = states
  const { kind, target, fault } = reference
  if (!earlier.reference || earlier.reference.fault) return undefined
  const { target: was, rule, basis } = earlier.reference
  const oldPage = was && before.pages.get(was.source)
  // A link to a file that is no page, such as an image, has no target to follow.
  if (!was || !oldPage)
    return kind === 'link' && fault && !fault.isNote
      ? { kind: 'lost', meant: undefined, isSure: true }
      : undefined

  const page = pages.get(oldPage)?.source
  const old = spotAt(before, was)
  const fate = old && spots.nowOf(old)
  const kept = fate
    ? { source: fate.spot.page.source, anchor: fate.spot.spot.anchor }
    : page && was.anchor === undefined
      ? { source: page }
      : undefined
  const isRenamed =
    kept !== undefined && (kept.source !== was.source || fate?.spot.name !== old?.name)
  const isRetitled = fate && fate.spot.title !== old?.title && !/\d$/.test(reference.text)
  // A bare `§3` or `Step 2` takes another page from the words around it, perhaps the wrong one.
  const isGuess =
    basis === 'inferred' &&
    rule !== 'own-page' &&
    old &&
    isSection(old) &&
    unnamed.test(reference.text)
  const isFixable = (isRenamed || kind === 'link') && !earlier.isEdited && !isGuess
  const meant = { was, now: kept, page, isFixable, isCertain: fate?.isCertain ?? true }
  const isBareId = old !== undefined && !isSection(old) && scopes.includes(rule)
  const isAsItWas = kept !== undefined && !isRenamed
  const wasRight = (): boolean =>
    isGuess
      ? givesTitle(earlier.text, reference.text, old)
      : !isBareId || !mayMeanAnother(before, old, earlier.text)

  if (fault) {
    if (kind === 'link') return { kind: 'lost', meant, isSure: true }
    // The author has named another page before it.
    if (isAsItWas && earlier.isEdited && !isRetitled) return undefined
    if (!isAsItWas || earlier.isMoved || (isRetitled && basis === 'named'))
      return { kind: 'lost', meant, isSure: wasRight() }
    // Its target is as it was, and now has a rival.
    return (basis === 'named' && old) || isBareId
      ? { kind: 'lost', meant, isSure: false }
      : undefined
  }

  const current = spotAt(now, target)
  if (!old || !current) {
    // A task or a phase that gets pages of its own is still the same one.
    if (!target || target.source === page || earlier.isEdited) return undefined
    const isOfFile = kind === 'link' || rule === 'named-file'
    const isReplaced =
      !page && before.pages.has(target.source) && (isOfFile || rule === 'named-artifact')
    return isReplaced || (kept && isOfFile)
      ? { kind: 'changed', meant, isSure: isReplaced || kind === 'link' }
      : undefined
  }
  const isOnPage = current.page.source === page
  const isSame = fate
    ? fate.spot.page === current.page && fate.spot.spot.line === current.spot.line
    : isOnPage && isSection(old) === isSection(current) && !spots.beforeOf(current)
  if (isSame) {
    const rewording = rewordingOf(old, fate?.spot ?? current)
    return rewording && { kind: 'reworded', rewording }
  }
  // A citation such as `§2 D6` or `§7.2` lands on the section where it finds no row.
  if (isSection(current) && !isSection(old) && isOnPage && (!fate || isRenamed))
    return { kind: 'lost', meant, isSure: true }
  const isNested = fate && (holds(current, fate.spot) || holds(fate.spot, current))
  if (isNested && isSection(current) !== isSection(old)) return undefined
  if (earlier.isEdited && !isOnPage) return undefined
  if (isOnPage && !isAsItWas) return { kind: 'changed', meant, isSure: wasRight() }

  // From here on it leads to another page, or to a namesake on the same one.
  if (isDebt(old.spot.id) && (!fate || fate.spot.name === old.name)) return undefined
  if (!isSection(old) && restates(old, current)) return undefined
  if (!isAsItWas || earlier.isMoved) return { kind: 'changed', meant, isSure: wasRight() }
  const isShadowed =
    isBareId &&
    spots.beforeOf(current)?.name !== current.name &&
    scopes.includes(reference.rule) &&
    scopes.indexOf(reference.rule) <= scopes.indexOf(rule)
  if (!isShadowed)
    return basis === 'named' && rule === 'named-file'
      ? { kind: 'changed', meant, isSure: false }
      : undefined
  // A later artifact answers the criteria and hypotheses of an earlier one under the same ids.
  const isSure = rule === 'project' || projectFamilies.includes(familyOfId(old.name))
  return { kind: 'changed', meant, isSure }
}
