// The mentions of a block to citations. One may split in two, or be read without its name.
import type { Document, Project } from 'tfw-project'
import { idFamily } from 'tfw-project/internal'
import { knowledgeOf } from '../definitions/knowledge.ts'
import { symbolsOf } from '../definitions/symbols.ts'
import { guardWording } from '../guards/apply.ts'
import { familyOfId, idKey } from '../id.ts'
import type { Options } from '../options.ts'
import {
  type ArtifactMention,
  type FileMention,
  keyOf,
  type Mention,
  partOf,
  type TaskMention,
} from '../scan/mention.ts'
import { filesNamed } from './file-name.ts'
import { isIgnored, resolveMention } from './mention.ts'
import { leave, type Outcome } from './outcome.ts'
import { type Scope, scopeOf } from './scope.ts'

export interface Resolved {
  readonly start: number
  readonly end: number
  readonly outcome: Outcome
}

export type Resolver = (text: string, mentions: readonly Mention[]) => Resolved[]

type Named = TaskMention | ArtifactMention | FileMention

function isNamed(mention: Mention): mention is Named {
  return mention.kind === 'task' || mention.kind === 'artifact' || mention.kind === 'file'
}

/** Resolves the citations of one page. `own` is that page as the pipeline has it. */
export function createResolver(
  project: Project,
  source: string,
  options: Options,
  own?: Document,
): Resolver {
  const scope = scopeOf(project, source, options, own)
  const known = new Map<string, Outcome>()

  function outcomeOf(mention: Mention): Outcome {
    const key = keyOf(mention)
    const outcome = known.get(key) ?? resolveMention(scope, mention)
    known.set(key, outcome)
    // The neighbour that lent the name has the warning already.
    return mention.inherited === 'tentative' && outcome.kind === 'unresolved'
      ? leave('unresolved-name', 'the name beside it is unresolved')
      : outcome
  }

  return (text, mentions) => {
    const resolved: Resolved[] = []
    for (const [index, mention] of mentions.entries()) {
      const { start, end, split, id } = mention
      const refusal = guardWording({ text, mentions, index, mention })
      if (refusal || !id || !isNamed(mention) || !standsAlone(scope, mention, id)) {
        resolved.push({ start, end, outcome: refusal ?? outcomeOf(mention) })
        continue
      }
      // The name beside the id is only what the sentence is about, as in `plan.md D10`.
      if (split && (mention.kind === 'file' ? !mention.isStem : mention.task))
        resolved.push({ start, end: split[0], outcome: outcomeOf(partOf(mention, 'name')) })
      resolved.push({ start: split?.[1] ?? start, end, outcome: outcomeOf(partOf(mention, 'id')) })
    }
    return resolved
  }
}

/** Whether an id is to be resolved without the name that stands beside it. */
function standsAlone(scope: Scope, mention: Named, id: string): boolean {
  const { inherited } = mention
  const family = familyOfId(id)
  const { records, registries, topics } = knowledgeOf(scope.project)
  if (isIgnored(scope, id)) return true
  if (family === idFamily.debt || records.has(idKey(id))) {
    // Project-wide, unless the citation names a page that has the row.
    const named = !inherited && mention.kind !== 'task' ? resolveMention(scope, mention) : undefined
    const document = named?.kind === 'link' ? scope.read(named.source) : undefined
    const isRegistry = registries.includes(document?.path ?? '')
    return isRegistry || !(document && symbolsOf(document).definitions.has(idKey(id)))
  }
  const files = mention.kind === 'file' && filesNamed(scope, mention.file, mention.isStem)
  if (inherited === 'tentative') {
    const outcome = resolveMention(scope, mention)
    // `F20 (philosophy.md)` is never another topic's F20.
    const isTopic =
      files && family === idFamily.fact && files.shared.some((each) => topics.includes(each))
    return !isTopic && (outcome.kind !== 'link' || !outcome.anchor)
  }
  if (!files || mention.kind !== 'file' || family === idFamily.question) return false
  const documents =
    files.all.length > 40 ? [] : files.all.flatMap((source) => scope.read(source) ?? [])
  return (
    (documents.length > 0 || Boolean(mention.isStem)) &&
    !mention.section &&
    !documents
      .map(symbolsOf)
      .some(({ families, labels }) => families.has(family) || labels.has(idKey(id)))
  )
}
