// Ids that the names of files define: `ADR-0012`.
import { filesByNumber } from '../definitions/file-families.ts'
import type { NumberedMention } from '../scan/mention.ts'
import { hasSpot } from '../scan/phrase.ts'
import { type Link, leave, listOf, type Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'
import { findSpot, missingSpot } from './spot.ts'

export function resolveNumbered(scope: Scope, mention: NumberedMention): Outcome {
  const { numbered: actual } = mention
  const [, family = '', number] = /^(.*)-(\d+)$/.exec(actual) ?? []
  const glob = scope.options.families?.[family] ?? ''
  const all = filesByNumber(scope.project, glob).get(Number(number)) ?? []
  const expected = all.filter(scope.includes)
  const [source, second] = expected
  if (all.length === 0) return leave('no-file', `no file of \`${glob}\` has that number`)
  if (!source) return leave('unpublished-file', 'that file is not published')

  const document = hasSpot(mention) ? scope.read(source) : undefined
  const found = document && findSpot(document, mention)
  // In a plain site, only headings have anchors.
  const spot = scope.project.plain && (mention.id ?? mention.item) ? undefined : found
  if (!spot && mention.inherited) return leave('no-spot', `\`${source}\` lacks it`)
  const link: Link = { kind: 'link', source, rule: 'file-family', ...spot }
  if (second) {
    const reason = `\`${actual}\` fits several files: the link goes to \`${source}\`, not to ${listOf(expected.slice(1))}. Give each file its own number.`
    return { ...link, warning: { ruleId: 'ambiguous-citation', reason, actual, expected } }
  }
  return document && !found
    ? { ...link, warning: { ...missingSpot(document, mention), isNote: true } }
    : link
}
