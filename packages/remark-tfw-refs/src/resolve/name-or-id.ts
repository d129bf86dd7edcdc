// A name beside an id may say where the id is, or be only what the sentence is about.
import { familyHomes, idFamily, inLatin, reviewStages } from 'tfw-project/internal'
import { indexOf } from '../definitions/file-index.ts'
import { knowledgeOf } from '../definitions/knowledge.ts'
import { familyOfId, idKey } from '../id.ts'
import type { Mention } from '../scan/mention.ts'
import { filesNamed } from './file-name.ts'
import { isIgnored, resolveMention } from './mention.ts'
import type { Scope } from './scope.ts'
import { stageFiles } from './stage.ts'

/** Whether a mention's id is to be resolved without the name that stands beside it. */
export function standsAlone(scope: Scope, mention: Mention): boolean {
  const { kind, inherited, id = '' } = mention
  if (!/^(?:task|artifact|stage|file|numbered)$/.test(kind) || !id) return false
  const family = familyOfId(id)
  const { records, registries, topics } = knowledgeOf(scope.project)
  if (isIgnored(scope, id)) return true
  if (family === idFamily.debt || records.has(idKey(id))) {
    // Project-wide, unless the citation names a page that has the row.
    const named = !inherited && kind !== 'task' ? resolveMention(scope, mention) : undefined
    const document = named?.kind === 'link' ? scope.read(named.source) : undefined
    const isRegistry = registries.includes(document?.path ?? '')
    return isRegistry || !(document && indexOf(document).definitions.has(idKey(id)))
  }
  const files = mention.kind === 'file' && filesNamed(scope, mention.file, mention.isStem)
  if (inherited === 'tentative') {
    const outcome = resolveMention(scope, mention)
    // `F20 (philosophy.md)` is never another topic's F20.
    const isTopic =
      files && family === idFamily.fact && files.shared.some((each) => topics.includes(each))
    return !isTopic && (outcome.kind !== 'link' || !outcome.anchor)
  }
  if (mention.section || family === idFamily.question) return false
  const lackFamily = (sources: readonly string[]): boolean =>
    !sources.some((source) => {
      const document = scope.read(source)
      if (!document) return false
      const { families, labels, byNameOnly } = indexOf(document)
      const hasOwn = labels.has(idKey(id)) || byNameOnly.has(idKey(id))
      return hasOwn || families.has(family) || families.has(inLatin(family))
    })
  if (mention.kind === 'stage') {
    if (mention.task ?? mention.iteration) return false
    // In `verify AC-1` the word is a verb.
    if (reviewStages.includes(mention.stage) && familyHomes[family]) return true
    const own = scope.task ? stageFiles(scope, scope.task, mention).flat() : []
    return lackFamily(own.map(({ source }) => source))
  }
  if (mention.kind === 'numbered') {
    const outcome = resolveMention(scope, mention)
    return outcome.kind === 'link' && lackFamily([outcome.source])
  }
  if (!files || mention.kind !== 'file') return false
  const readable = files.all.length > 40 ? [] : files.all.filter(scope.includes)
  return (readable.length > 0 || Boolean(mention.isStem)) && lackFamily(readable)
}
