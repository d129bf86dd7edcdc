// Changes as messages. Only here is the project asked: for a citation to offer, and what may be shown.
import { spellId } from 'remark-tfw-refs/ids'
import type { Project, RuleId } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { hiddenNowIn } from 'tfw-project/internal/commits'
import { type Finding, type FindingMessage, toMessage } from 'tfw-project/messages'
import { ownerOf } from 'tfw-project/site'
import { type Pointer, repoint } from '../authoring/repoint.ts'
import type { Compiler } from '../compiler.ts'
import type { Change } from './compare.ts'
import type { Meant } from './judge-old.ts'
import type { Reference, Target } from './references.ts'
import type { Rewording } from './rewording.ts'
import type { Snapshot } from './snapshot.ts'
import { wordedIn } from './words.ts'

/** A cited row or section, with what changed in it. */
export interface Reworded extends Pick<Rewording, 'source' | 'line' | 'name' | 'after'> {
  /** Missing where those words stand in a comment or a private file now. */
  readonly before: string | undefined
}

/** The messages of one rewording share their `reworded`. */
export type ChangeMessage = FindingMessage & { reworded?: Reworded }

type OfReference = Extract<Change, { reference: Reference }>

/** `now` is the compiler's snapshot. */
export function messagesOf(
  changes: readonly Change[],
  compiler: Compiler,
  now: Snapshot,
): ChangeMessage[] {
  const hiddenIn = weakMemoize((project: Project) => hiddenNowIn(project))
  const shown = weakMemoize(({ oldLines, dropped, before, ...rest }: Rewording): Reworded => {
    const owner = ownerOf(compiler.project, rest.source)
    const isHidden = compiler.project.group.members.some(({ project }) =>
      hiddenIn(project)(project === owner.project ? owner.path : '', oldLines, dropped),
    )
    return { ...rest, before: isHidden ? undefined : before }
  })

  function nameOf({ source, anchor = '' }: Target): string {
    const page = now.pages.get(source)
    const spot = page && wordedIn(page).get(anchor)?.spot
    if (!spot) return `\`${source}\``
    const name =
      spot.kind === 'section' ? spot.title.replaceAll('`', '').slice(0, 80) : spellId(spot.id)
    return `\`${name}\` at \`${source}:${spot.line}\``
  }

  /** Nothing of the earlier state is quoted, not even a heading: it may be private now. */
  function adviceOn(source: string, pointer: Pointer, meant: Meant | undefined): Partial<Finding> {
    if (!meant) return { reason: '' }
    if (!meant.now) {
      const reason = meant.page
        ? `What it meant in \`${meant.page}\` is gone. Put that back, or cite something else.`
        : `It led to \`${meant.was.source}\`, which is gone or no longer published. Put that back, or cite something else.`
      return { reason }
    }
    const { edit, isSafe } = repoint(compiler, source, pointer, meant.now) ?? {}
    const where = `What it meant ${meant.isCertain ? 'is' : 'seems to be'} ${nameOf(meant.now)}.`
    if (!edit) return { reason: where }
    const reason = `${where} To keep the meaning, write \`${edit.text}\`.`
    return { reason, expected: [edit.text], fix: meant.isCertain && isSafe ? edit : undefined }
  }

  function findingAt(change: OfReference): Omit<Finding, 'file'> {
    const { source, reference } = change
    const { text, fault, target } = reference
    if (change.kind === 'reworded') {
      const { name, before, after, source: page } = shown(change.rewording)
      const words = [before && ` Before: “${before}”`, after && ` Now: “${after}”`]
      const reason = `\`${text}\` leads to \`${name}\` in \`${page}\`, which was reworded.${words.filter(Boolean).join('')}`
      return { ruleId: 'reworded-target', reason }
    }
    const severity = change.isSure ? undefined : 'warning'
    if (change.kind === 'dead') {
      const isId = fault?.cause === 'undefined-id'
      const reason = isId
        ? `Nothing in scope defines \`${text}\`. Add its row, or fix the id.`
        : (fault?.reason ?? '')
      return { ruleId: 'no-target', severity, reason }
    }
    const advice = adviceOn(source, reference, change.meant)
    const isLost = change.kind === 'lost'
    const what = isLost || !target ? 'has lost its target' : `now means ${nameOf(target)}`
    return {
      ...advice,
      ruleId: isLost ? 'lost-target' : 'changed-target',
      severity,
      reason: `\`${text}\` ${what}. ${advice.reason || fault?.reason}`,
      fix: change.isSure && change.meant?.isFixable ? advice.fix : undefined,
    }
  }

  return changes.flatMap((change): ChangeMessage | [] => {
    if (change.kind === 'finding') return change.message
    const { source: file } = change
    const levels = ownerOf(compiler.project, file).project.settings.rules
    if (change.kind === 'duplicate') {
      const { id, line, otherLine } = change
      const reason = `\`${id}\` is now defined twice: here and at line ${otherLine}. Give one of them an id of its own.`
      const place = { line, column: 1 }
      return toMessage({ ruleId: 'duplicate-id', file, place, reason, actual: id }, levels) ?? []
    }
    const { line, column, endLine, endColumn, text, fault } = change.reference
    if (change.kind === 'dead' && fault && levels?.[fault.cause as RuleId] === 'off') return []
    const place = { start: { line, column }, end: { line: endLine, column: endColumn } }
    const message = toMessage({ ...findingAt(change), file, place, actual: text }, levels)
    if (!message || change.kind !== 'reworded') return message ?? []
    return Object.assign(message, { reworded: shown(change.rewording) })
  })
}
