// Ids that the names of files define: `ADR-0012`, by `citations.families`.

import { filesByNumber } from '../definitions/file-families.ts'
import { anyOf } from '../scan/form.ts'
import type { Grammar } from '../scan/grammar.ts'
import type { Mention } from '../scan/mention.ts'
import { lackFamily } from '../scope/matches.ts'
import { type Link, leave, linkOutside, listOf, type Outcome } from '../scope/outcome.ts'
import type { Scope } from '../scope/scope.ts'
import { findSpot, missingSpot } from '../scope/spot.ts'
import type { Convention } from './convention.ts'

const grammars = new Map<string, Grammar>()

function grammarOf(prefix: string): Grammar {
  const grammar = grammars.get(prefix) ?? {
    forms: [
      {
        pattern: String.raw`(?<family>${prefix})(?:-| [#№]?|)(?<number>\d{1,7})(?!\.\d)`,
        trigger: prefix,
        rank: 1,
        read: ({ family, number }) => ({ page: { kind: 'numbered', id: `${family}-${number}` } }),
      },
    ],
  }
  grammars.set(prefix, grammar)
  return grammar
}

export const families: Convention = {
  name: 'families',
  isUsed: (_, { families = {} }) => Object.keys(families).length > 0,
  grammar: (_, { families = {} }) => grammarOf(anyOf(Object.keys(families))),
  kinds: ['numbered'],
  rules: [
    {
      id: 'numbered-file',
      basis: 'named',
      why: "a file of that family has the number in its name, or the family's URL does",
      example: 'ADR-0012',
      kinds: ['numbered'],
      find({ scope }, mention) {
        const { id = '' } = mention.page
        const [, family = '', number] = /^(.*)-(\d+)$/.exec(id) ?? []
        const outcome = inFile(
          scope,
          mention,
          scope.options.families?.[family] ?? '',
          Number(number),
        )
        const isOutside =
          outcome.kind === 'text' && !mention.inherited && scope.options.external?.[family]
        return isOutside ? linkOutside(scope.options, id) : outcome
      },
    },
  ],
  guards: [],
  needsAnchors: false,
  standsAlone({ scope, outcomeOf }, mention, id) {
    if (mention.kind !== 'numbered') return undefined
    const outcome = outcomeOf(mention)
    if (mention.inherited === 'tentative') return outcome.kind !== 'link' || !outcome.anchor
    return (
      !mention.spot?.section && outcome.kind === 'link' && lackFamily(scope, [outcome.source], id)
    )
  },
}

function inFile(scope: Scope, mention: Mention, glob: string, number: number): Outcome {
  const { page, spot } = mention
  const all = filesByNumber(scope.project, glob).get(number) ?? []
  const expected = all.filter(scope.includes)
  const [source, second] = expected
  if (all.length === 0) return leave('no-file', `no file of \`${glob}\` has that number`)
  if (!source) return leave('unpublished-file', 'that file is not published')

  const document = spot && scope.read(source)
  const landing = document && findSpot(document, spot)
  if (!landing && mention.inherited) return leave('no-spot', `\`${source}\` lacks it`)
  const link: Link = { kind: 'link', source, rule: 'file-family', ...landing }
  if (second) {
    const actual = page.id
    const reason = `\`${actual}\` fits several files: the link goes to \`${source}\`, not to ${listOf(expected.slice(1))}. Give each file its own number.`
    return { ...link, warning: { ruleId: 'ambiguous-citation', reason, actual, expected } }
  }
  return document && !landing
    ? { ...link, warning: { ...missingSpot(document, spot), isNote: true } }
    : link
}
