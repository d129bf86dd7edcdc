// The passages of a page to citations. What a mention means here may depend on those around it.
import type { Document, Project } from 'tfw-project'
import { tasksOf } from 'tfw-project/internal'
import { guardTarget, guardWording } from '../guards/apply.ts'
import { familyOfId } from '../id.ts'
import type { Options } from '../options.ts'
import { mentionsIn } from '../scan/inherit.ts'
import { amended, keyOf, type Mention, partOf, taskIn } from '../scan/mention.ts'
import type { Passage } from '../scan/passage.ts'
import { hasSpot } from '../scan/phrase.ts'
import { resolveBareSection } from './bare-section.ts'
import { hasFamily } from './matches.ts'
import { resolveMention } from './mention.ts'
import { standsAlone } from './name-or-id.ts'
import { leave, type Outcome } from './outcome.ts'
import { type Scope, scopeOf } from './scope.ts'
import { definitionNear } from './spot.ts'

export interface Resolved {
  readonly start: number
  readonly end: number
  readonly outcome: Outcome
}

const lacking = leave('no-spot', 'that page has no such ids')

/** Resolves the citations of one page. `own` is that page as the pipeline has it. */
export function createResolver(
  project: Project,
  source: string,
  options: Options,
  own?: Document,
  /** A last say on each outcome, for history. */
  amend?: (scope: Scope, passage: Passage, mention: Mention, outcome: Outcome) => Outcome,
): (passages: readonly Passage[]) => Resolved[][] {
  const scope = scopeOf(project, source, options, own)
  const known = new Map<string, Outcome>()
  const ownFamilies = new Map<string, boolean>()

  function isOwn(id: string): boolean {
    const isKnown = ownFamilies.get(familyOfId(id)) ?? hasFamily(scope, id)
    ownFamilies.set(familyOfId(id), isKnown)
    return isKnown
  }
  const read = new Map<Passage, Mention[]>()

  function mentionsOf(passage: Passage): Mention[] {
    const mentions = read.get(passage) ?? mentionsIn(passage, isOwn).map(withoutVerb)
    read.set(passage, mentions)
    return mentions
  }

  /** In `Extract §4 into a file` the word names no stage. */
  function withoutVerb(mention: Mention): Mention {
    if (mention.kind !== 'stage' || mention.id || mention.task || mention.iteration) return mention
    if (!mention.split || outcomeOf(mention).kind === 'link') return mention
    return amended(mention, { stage: undefined, split: undefined, start: mention.split[1] })
  }

  function outcomeOf(mention: Mention): Outcome {
    const key = keyOf(mention)
    const outcome = known.get(key) ?? resolveMention(scope, mention)
    known.set(key, outcome)
    // The neighbour that lent the name has the warning already.
    return mention.inherited === 'tentative' && outcome.kind === 'unresolved'
      ? leave('unresolved-name', 'the name beside it is unresolved')
      : outcome
  }

  /** In `APP-4, RES D1` or `iter2/RES.md` Extract E2, what stands just before says where to look. */
  function withContext(before: Mention | undefined, mention: Mention): Mention {
    const isOrphan = !scope.task && mention.kind === 'artifact' && !mention.task && hasSpot(mention)
    if (isOrphan && before?.kind === 'task' && mention.start - before.end <= 2)
      return amended(mention, {
        task: before.task,
        phase: mention.phase ?? before.phase,
        inherited: 'binding',
        isLoose: true,
      })
    const isNext = before && mention.kind === 'stage' && mention.start - before.end <= 2
    const named = isNext && !taskIn(mention) && !mention.iteration && outcomeOf(before)
    const place = named && named.kind === 'link' && tasksOf(project).bySource.get(named.source)
    if (!place || (place.file.iteration === undefined && place.task === scope.task)) return mention
    const { phase, iteration } = place.file
    return amended(mention, { task: place.task.id, phase, iteration })
  }

  function inPlace(passage: Passage, mention: Mention, index: number): Outcome {
    const outcome = asOfToday(passage, mention, index)
    return amend ? amend(scope, passage, mention, outcome) : outcome
  }

  function asOfToday(passage: Passage, mention: Mention, index: number): Outcome {
    if (mention.kind === 'section' && !mention.phase && !mention.iteration) {
      const outcome = resolveBareSection({ scope, passage, mentionsOf, outcomeOf }, mention, index)
      return guardTarget(scope, mention, outcome, passage)
    }
    const outcome = outcomeOf(mention)
    if (mention.kind !== 'id' || outcome.kind !== 'link' || outcome.rule !== 'own-page' || !own)
      return outcome
    const near = definitionNear(own, mention.id, passage.line)
    return near ? { ...outcome, anchor: near.anchor } : outcome
  }

  function resolvePassage(passage: Passage): Resolved[] {
    const resolved: Resolved[] = []
    const mentions = mentionsOf(passage)
    for (const [index, written] of mentions.entries()) {
      if (written.kind === 'word' || (project.plain && written.kind !== 'numbered')) continue
      const mention = withContext(mentions[index - 1], written)
      const { start, end, split } = mention
      const refusal = guardWording({ scope, passage, mentions, index, mention })
      if (!refusal && !standsAlone(scope, mention)) {
        resolved.push({ start, end, outcome: inPlace(passage, mention, index) })
        continue
      }
      // The page may have had such ids when the line was written.
      const once = !refusal && mention.kind === 'file' && amend?.(scope, passage, mention, lacking)
      if (once && once !== lacking) {
        resolved.push({ start, end, outcome: once })
        continue
      }
      // The name may be a citation by itself, as in `plan.md D10`.
      const name = split && partOf(mention, 'name')
      const isCited = name && (taskIn(name) || name.kind === 'file' || name.kind === 'numbered')
      if (split && name && isCited)
        resolved.push({ start, end: split[0], outcome: outcomeOf(name) })
      const outcome = refusal ?? inPlace(passage, partOf(mention, 'id'), index)
      resolved.push({ start: split && (isCited || !refusal) ? split[1] : start, end, outcome })
    }
    return resolved
  }

  return (passages) => passages.map(resolvePassage)
}
