// A citation against its target as that stood when the line was written. In doubt, today's stays.

import type { Document } from 'tfw-project'
import {
  type Commit,
  type History,
  historyOf,
  historyPages,
  type Version,
} from 'tfw-project/internal/history'
import { slugOf } from 'tfw-project/markdown'
import { isMarkdown } from 'tfw-project/paths'
import type { StagePage } from 'tfw-project/stage'
import { pasts } from '../conventions/conventions.ts'
import { numberOfId } from '../id.ts'
import type { Options } from '../options.ts'
import type { Revise } from '../resolver.ts'
import { ask } from '../scan/grammar.ts'
import type { Mention } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import { foundBy, leave, type Outcome } from '../scope/outcome.ts'
import type { Scope } from '../scope/scope.ts'
import { linesOf } from '../scope/sections.ts'
import { findSpot } from '../scope/spot.ts'
import { type Fate, follow } from './follow.ts'
import {
  commonIn,
  shared,
  textsOf,
  type WordedSpot,
  wordedSpotsOf,
  wordsIn,
} from './worded-spots.ts'

interface Citing {
  readonly scope: Scope
  readonly history: History
  readonly own: Document
  /** Whether a removed item's page would be published by a project's rules. Missing where no page shows such items. */
  readonly isPublished: Parameters<History['publicityOf']>[1] | undefined
}

interface Meaning {
  readonly version: Version
  readonly item: WordedSpot | undefined
}

/** Nothing unless the project has history on. */
export function reviserOf(
  { project, document: own }: StagePage,
  options: Options,
): Revise | undefined {
  const history = historyOf(project)
  const isPublished = options.showsRemoved ? options.include : undefined
  return history && ((scope, ...rest) => asWritten({ scope, history, own, isPublished }, ...rest))
}

function asWritten(citing: Citing, passage: Passage, mention: Mention, outcome: Outcome): Outcome {
  const { scope, history, own } = citing
  if (!mayHaveChanged(mention, outcome)) return outcome
  const linked = outcome.kind === 'link' ? history.latestOf(outcome.source) : undefined
  if (outcome.kind === 'link' && (!linked || history.lineageOf(linked).size === 1)) return outcome
  const line =
    linesOf(own)[passage.line + passage.text.slice(0, mention.start).split('\n').length - 2] ?? ''
  const commit = history.writtenIn(scope.source, line)
  const last = commit && (linked ?? fileMeant(citing, mention, commit))
  if (!commit || !last) return outcome

  const today = outcome.kind === 'link' ? scope.read(outcome.source) : undefined
  const current = today && outcome.kind === 'link' ? itemAt(today, outcome.anchor) : undefined
  // A page that cites itself is read as that commit left it.
  const times = last.path === scope.source ? [commit] : [commit, commit.parents[0]]
  const versions = [...new Set(times.flatMap((each) => history.versionAt(last, each) ?? []))]
  const heading = today && current && linesOf(today)[current.line - 1]?.trim()
  if (heading && versions.every((each) => history.textOf(each).includes(heading))) return outcome

  const { spot } = mention
  const number = spot?.id && String(numberOfId(spot.id))
  const read = (version: Version): Meaning[] => {
    // Most versions need no parsing to show that they lack it.
    if (number && !history.textOf(version).includes(number)) return []
    const document = history.documentOf(version)
    const item = itemAt(document, findSpot(document, spot)?.anchor)
    return item || !spot ? [{ version, item }] : []
  }
  const [after, before] = versions.flatMap(read)
  // What the commit itself added is today's, unless the words clearly point to what it replaced.
  // For a row in a page that comes before the work it is the other way round.
  const fit = fitOf(passage, mention, line, history.documentOf(versions[0] ?? last))
  const isEarly =
    before !== undefined &&
    spot?.id !== undefined &&
    pasts.some((each) => each.comesBeforeWork(scope))
  const [usual, other] = isEarly ? [before, after] : [after, before]
  const reading = usual && other && fit(other.item) > fit(usual.item) * 2 + 1 ? other : usual
  const meant =
    reading ??
    (outcome.kind === 'unresolved' ? nearestWith(history, last, commit, read) : undefined)
  const fate = meant && follow(scope, history, last, meant.version, meant.item)
  if (!meant || !fate) return outcome
  if (
    fate.kind === 'kept' &&
    outcome.kind === 'link' &&
    fate.source === outcome.source &&
    fate.item?.line === current?.line
  )
    return outcome
  // A section that grew subsections is still the same one.
  const inner = fate.kind === 'kept' && fate.source === today?.path ? fate.item?.line : undefined
  if (current && inner && current.line < inner && inner < current.end) return outcome
  // A plan may cite the number that it is about to give.
  if (current && fit(current) > fit(meant.item))
    return isEarly && meant === before ? inDoubt : outcome
  // A short id that nothing defines may be anything.
  if (outcome.kind === 'text' && mention.kind === 'id' && fit(meant.item) < 2) return outcome
  const revised = outcomeOf(citing, mention, meant, fate, last)
  return revised ? foundBy({ id: 'history', basis: 'inferred' }, revised) : outcome
}

const inDoubt = leave('several-definitions', 'the commit that wrote it gave that number to another')

function mayHaveChanged(mention: Mention, outcome: Outcome): boolean {
  if (mention.spot?.item || mention.inherited === 'tentative') return false
  const verdict = ask(pasts, (each) => each.mayHaveChanged(mention, outcome))
  return verdict ?? (outcome.kind === 'link' && mention.spot !== undefined)
}

function itemAt(document: Document, anchor: string | undefined): WordedSpot | undefined {
  return anchor === undefined
    ? undefined
    : wordedSpotsOf(document).find((each) => each.anchor === anchor)
}

/** For a citation that has no page today. */
function fileMeant(
  { scope, history }: Citing,
  mention: Mention,
  commit: Commit,
): Version | undefined {
  const { sources = [], name = '' } = ask(pasts, (each) => each.pageMeant(scope, mention)) ?? {}
  const [named, other] = sources
  if (named) return other ? undefined : history.latestOf(named)
  const found = [commit, commit.parents[0]].flatMap((each) =>
    isMarkdown(name) ? history.filesAt(each, name) : [],
  )
  return new Set(found).size === 1 ? found[0] : undefined
}

/** Debt is cited long after it is purged, and before it is listed. */
function nearestWith(
  history: History,
  last: Version,
  commit: Commit,
  read: (version: Version) => Meaning[],
): Meaning | undefined {
  const distance = ({ commit: { order } }: Version): number =>
    order <= commit.order ? commit.order - order : order
  for (const version of [...history.lineageOf(last).keys()].sort(
    (left, right) => distance(left) - distance(right),
  )) {
    const [found] = version.blob ? read(version) : []
    if (found) return found
  }
  return undefined
}

/** How many telling words an item shares with the citation's line. */
function fitOf(
  passage: Passage,
  { end }: Mention,
  line: string,
  document: Document,
): (item: WordedSpot | undefined) => number {
  const words = wordsIn(`${line} ${passage.text.slice(0, 600)}`)
  // A line often lists several sections, each followed by its title.
  const following = wordsIn(passage.text.slice(end, end + 50).replace(/[§,;].*/s, ''))
  return (item) => {
    if (!item) return 0
    if (item.kind === 'section') return shared(item.title, following).length * 2
    return shared(item.words(), words).filter((word) => !commonIn(document).has(word)).length
  }
}

function outcomeOf(
  { history, isPublished }: Citing,
  mention: Mention,
  { version, item: old }: Meaning,
  fate: Fate,
  last: Version,
): Outcome | undefined {
  const actual = old?.name ?? mention.page.file ?? ''
  const warn = (reason: string, expected: string[] = []) =>
    ({ ruleId: 'stale-citation', reason, actual, expected }) as const
  if (fate.kind === 'kept') {
    const { source, item } = fate
    const isMoved = source !== version.path
    const name = [isMoved && source, item?.name].filter(Boolean).join(' ')
    const was = [isMoved && old && version.path, actual].filter(Boolean).join(' ')
    const reason = `What was \`${was}\` when this line was written is now \`${name}\`, and the link goes there. Write that instead.`
    // The same name may only have been missed today, as in a page that was restyled.
    const warning = name === was || !name ? undefined : warn(reason, [name])
    return { kind: 'link', source, anchor: item?.anchor, rule: 'history', warning }
  }
  if (!isPublished) return undefined
  const { date, id } = fate.next.commit
  const { path } = fate.version
  const secret = whyNotShown(history, [version, last], fate, isPublished)
  if (secret) {
    const reason = `\`${actual}\` was removed on ${date}. Its last text is not shown, as ${secret}.`
    // Whatever has that name today is something else.
    return {
      kind: 'text',
      guard: 'unpublished-file',
      why: 'it was removed, and its text is private',
      warning: warn(reason),
    }
  }
  const title = `${[fate.item?.name, path].filter(Boolean).join(', ')} (${id.slice(0, 7)})`
  const removed = {
    title,
    date,
    commit: id,
    texts: textsOf(history.documentOf(fate.version), fate.item),
  }
  const reason = `\`${actual}\` was removed${fate.item ? ` from \`${path}\`` : ''} on ${date}, so the link goes to its last text.`
  return {
    kind: 'link',
    source: historyPages.removed,
    anchor: slugOf(title),
    rule: 'history',
    removed,
    warning: warn(reason),
  }
}

function whyNotShown(
  history: History,
  [cited, last]: readonly [Version, Version],
  { version, next, item }: Fate & { readonly kind: 'removed' },
  isPublished: NonNullable<Citing['isPublished']>,
): string | undefined {
  // A file that is gone is also judged as it was in the end.
  const lineage = history.lineageOf(last)
  const final = last.blob ? [] : [...lineage.keys()].filter((each) => lineage.get(each) === last)
  const verdicts = [cited, version, ...final].map((each) => history.publicityOf(each, isPublished))
  if (verdicts.includes('private')) return 'its page was not published then, or is not now'
  if (verdicts.includes('unknown'))
    return 'no settings that were committed then show that its page was published'
  const lines = linesOf(history.documentOf(version))
  const text = (item ? lines.slice(item.line - 1, item.end - 1) : lines).join('\n')
  return history.isHidden(text, next, isPublished)
    ? 'it went into a comment or a file that is not published'
    : undefined
}
