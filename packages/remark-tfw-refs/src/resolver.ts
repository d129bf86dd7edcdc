// Passages to outcomes. Each mention goes through the rules of the project's conventions, and then
// past their guards. Only plain data is read: passages, indexes and texts.
import type { Document, Project } from 'tfw-project'
import { conventionsOf, coursesOf } from './conventions/conventions.ts'
import type { Options } from './options.ts'
import { mentionsIn } from './scan/inherit.ts'
import { idIn, keyOf, lentBy, type Mention, mentionAt } from './scan/mention.ts'
import type { Passage } from './scan/passage.ts'
import { refusalBy } from './scope/guard.ts'
import type { Lookup } from './scope/lookup.ts'
import { isIgnored } from './scope/matches.ts'
import { foundBy, leave, noFile, type Outcome, type Resolved } from './scope/outcome.ts'
import { type Scope, scopeOf } from './scope/scope.ts'
import { definitionNear } from './scope/spot.ts'

/** A last say on each outcome. */
export type Revise = (scope: Scope, passage: Passage, mention: Mention, outcome: Outcome) => Outcome

const lacking = leave('no-spot', 'that page has no such ids')
const undefinedId = leave('undefined-id', 'nothing in scope defines it')

/** Resolves the citations of one page. `own` is that page as the pipeline has it. */
export function createResolver(
  project: Project,
  source: string,
  options: Options,
  own?: Document,
  revise?: Revise,
): (passages: readonly Passage[]) => Resolved[][] {
  const conventions = conventionsOf(project, options)
  const places = conventions.map((each) => each.placeOf?.(project, source, own))
  const scope = scopeOf(project, source, options, own, Object.assign({}, ...places))
  const joinings = conventions.flatMap((each) => each.joining?.(scope) ?? [])
  const lookup: Lookup = { scope, outcomeOf }
  const courseFor = coursesOf(conventions)
  const known = new Map<string, Outcome>()
  const read = new Map<Passage, Mention[]>()

  function guarded(mention: Mention, link: Outcome): Outcome {
    if (link.kind !== 'link') return link
    return refusalBy(courseFor(mention).onTarget, { scope, mention, link }) ?? link
  }

  function mentionsOf(passage: Passage): Mention[] {
    const mentions =
      read.get(passage) ??
      mentionsIn(passage, joinings).map((written) =>
        conventions.reduce(
          (mention, each) => each.withoutProse?.(lookup, mention) ?? mention,
          written,
        ),
      )
    read.set(passage, mentions)
    return mentions
  }

  function byRules(mention: Mention): Outcome {
    let outcome: Outcome | undefined
    for (const rule of courseFor(mention).rules) {
      if (outcome && outcome.kind !== 'text') break
      if (outcome && !rule.retries?.(outcome.guard)) continue
      const found = rule.find(lookup, mention)
      if (found) outcome = foundBy(rule, rule.rereads ? found : guarded(mention, found))
    }
    return outcome ?? (mention.kind === 'id' ? undefinedId : noFile)
  }

  function outcomeOf(mention: Mention): Outcome {
    const key = keyOf(mention)
    const outcome = known.get(key) ?? softened(mention, byRules(mention))
    known.set(key, outcome)
    // The neighbour that lent the name has the warning already.
    return mention.inherited === 'tentative' && outcome.kind === 'unresolved'
      ? leave('unresolved-name', 'the name beside it is unresolved')
      : outcome
  }

  function standsAlone(mention: Mention): boolean {
    const id = mention.spot?.id
    if (!id || mention.kind === 'id' || mention.kind === 'foreign') return false
    let verdict: boolean | undefined = isIgnored(scope, id) || undefined
    for (const each of conventions) verdict ??= each.standsAlone(lookup, mention, id)
    return verdict ?? false
  }

  function asOfToday(passage: Passage, mention: Mention, index: number): Outcome {
    for (const each of conventions) {
      const placed = each.inPlace?.({ scope, outcomeOf, passage, index, mentionsOf }, mention)
      if (placed) return placed
    }
    const outcome = outcomeOf(mention)
    const id = mention.kind === 'id' && mention.spot?.id
    if (!id || outcome.kind !== 'link' || outcome.rule !== 'own-page' || !own) return outcome
    const near = definitionNear(own, id, passage.line)
    return near ? { ...outcome, anchor: near.anchor } : outcome
  }

  function outcomeAt(passage: Passage, mention: Mention, index: number): Outcome {
    const { inferredBy: id } = mention
    const today = asOfToday(passage, mention, index)
    const found = id ? foundBy({ id, basis: 'inferred' }, today) : today
    const link = revise ? revise(scope, passage, mention, found) : found
    if (link.kind !== 'link') return link
    return refusalBy(courseFor(mention).onPlace, { scope, mention, link, passage }) ?? link
  }

  function resolvePassage(passage: Passage): Resolved[] {
    const resolved: Resolved[] = []
    const mentions = mentionsOf(passage)
    for (let [index, mention] of mentions.entries()) {
      if (!courseFor(mention).isCited) continue
      const before = mentions[index - 1]
      if (before)
        for (const each of conventions)
          mention = each.withContext?.(lookup, mention, before) ?? mention
      const { start, end, split, isLoose } = mention
      const refusal = refusalBy(courseFor(mention).onWording, {
        scope,
        passage,
        mentions,
        index,
        mention,
      })
      if (!refusal && !standsAlone(mention)) {
        resolved.push({ start, end, outcome: outcomeAt(passage, mention, index) })
        continue
      }
      // The page may have had such ids when the line was written.
      const once = !refusal && mention.kind === 'file' && revise?.(scope, passage, mention, lacking)
      if (once && once !== lacking) {
        resolved.push({ start, end, outcome: once })
        continue
      }
      // The name may be a citation by itself, as in `plan.md D10`.
      const name = split && mentionAt(start, split[0], { page: lentBy(mention), isLoose })
      const isCited =
        name && (name.page.isAbsolute || name.kind === 'file' || name.kind === 'numbered')
      if (name && isCited) resolved.push({ start, end: name.end, outcome: outcomeOf(name) })
      const outcome = refusal ?? outcomeAt(passage, idIn(mention), index)
      resolved.push({ start: split && (isCited || !refusal) ? split[1] : start, end, outcome })
    }
    return resolved
  }

  return (passages) => passages.map(resolvePassage)
}

/** What may be no citation at all is never warned of. */
function softened({ isLoose, spot }: Mention, outcome: Outcome): Outcome {
  if (!isLoose && !spot?.item) return outcome
  if (outcome.kind === 'unresolved') return leave('unresolved-name', 'what it names does not exist')
  return outcome.kind === 'link' && outcome.warning
    ? { ...outcome, warning: { ...outcome.warning, isNote: true } }
    : outcome
}
