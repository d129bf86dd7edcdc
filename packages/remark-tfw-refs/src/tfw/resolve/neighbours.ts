// A word beside a spot may say where that is, or be only what the sentence is about.

import { familyHomes, idFamily, reviewStages, tasksOf } from 'tfw-project/tfw'
import { indexOf } from '../../definitions/file-index.ts'
import { familyOfId, idKey } from '../../id.ts'
import { amended, type Mention, mentionAt } from '../../scan/mention.ts'
import type { Lookup } from '../../scope/lookup.ts'
import { lackFamily } from '../../scope/matches.ts'
import { filesNamed } from '../file-name.ts'
import { knowledgeOf } from '../knowledge.ts'
import { inTask } from '../page-name.ts'
import { stageFiles } from './stage-file.ts'

/** In `Extract §4 into a file` the word names no stage. */
export function withoutVerb({ outcomeOf }: Lookup, mention: Mention): Mention {
  const { kind, page, spot, split, end } = mention
  if (kind !== 'stage' || spot?.id || page.task || page.iteration) return mention
  if (!split || outcomeOf(mention).kind === 'link') return mention
  const rest = inTask({ ...page, stage: undefined })
  return mentionAt(split[1], end, { ...mention, page: rest, split: undefined })
}

/** In `APP-4, RES D1` or `iter2/RES.md` Extract E2, what stands just before says where to look. */
export function withContext(
  { scope, outcomeOf }: Lookup,
  mention: Mention,
  before: Mention,
): Mention {
  const { kind, page, spot } = mention
  if (page.task || mention.start - before.end > 2) return mention
  if (kind === 'artifact' && spot && !scope.task && before.kind === 'task') {
    const { task, phase } = before.page
    return amended(mention, {
      page: inTask(page, { task, phase }),
      inherited: 'binding',
      isLoose: true,
      inferredBy: 'context',
    })
  }
  const named = kind === 'stage' && !page.iteration && outcomeOf(before)
  const place = named && named.kind === 'link' && tasksOf(scope.project).bySource.get(named.source)
  if (!place || (place.file.iteration === undefined && place.task === scope.task)) return mention
  const { phase, iteration } = place.file
  const whole = inTask({ ...page, task: place.task.id, phase, iteration })
  return amended(mention, { page: whole, inferredBy: 'context' })
}

/** Whether a mention's id is to be resolved without the name that stands beside it. */
export function standsAlone(
  { scope, outcomeOf }: Lookup,
  mention: Mention,
  id: string,
): boolean | undefined {
  const { kind, page, inherited } = mention
  const family = familyOfId(id)
  const { records, registries, topics } = knowledgeOf(scope.project)
  if (family === idFamily.debt || records.has(idKey(id))) {
    // Project-wide, unless the citation names a page that has the row.
    const named = !inherited && kind !== 'task' ? outcomeOf(mention) : undefined
    const document = named?.kind === 'link' ? scope.read(named.source) : undefined
    const isRegistry = registries.includes(document?.path ?? '')
    return isRegistry || !(document && indexOf(document).definitions.has(idKey(id)))
  }
  const files = page.kind === 'file' && filesNamed(scope, page.file, page.isStem)
  if (inherited === 'tentative') {
    const outcome = outcomeOf(mention)
    // `F20 (philosophy.md)` is never another topic's F20.
    const isTopic =
      files && family === idFamily.fact && files.shared.some((each) => topics.includes(each))
    return !isTopic && (outcome.kind !== 'link' || !outcome.anchor)
  }
  if (mention.spot?.section || family === idFamily.question) return false
  if (page.stage) {
    if (page.task ?? page.iteration) return false
    // In `verify AC-1` the word is a verb.
    if (reviewStages.includes(page.stage) && familyHomes[family]) return true
    const own = scope.task ? stageFiles(scope, scope.task, page).flat() : []
    return lackFamily(
      scope,
      own.map(({ source }) => source),
      id,
    )
  }
  if (!files) return undefined
  const readable = files.all.length > 40 ? [] : files.all.filter(scope.includes)
  return (readable.length > 0 || Boolean(page.isStem)) && lackFamily(scope, readable, id)
}
