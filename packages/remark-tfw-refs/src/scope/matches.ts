import { inLatin } from 'tfw-project/words'
import type { Definition } from '../definitions/entry.ts'
import { indexOf } from '../definitions/file-index.ts'
import { familyOfId, idKey } from '../id.ts'
import { type Link, leave, listOf, type Outcome, type Rule } from './outcome.ts'
import type { Scope } from './scope.ts'

/** A page's definition of an id. */
export interface Match {
  readonly source: string
  readonly definition: Definition
}

export function matchesIn(
  scope: Scope,
  sources: readonly (string | undefined)[],
  id: string,
): Match[] {
  const key = idKey(id)
  const matches: Match[] = []
  for (const source of sources) {
    const document = source === undefined ? undefined : scope.read(source)
    const definition = document && indexOf(document).definitions.get(key)
    if (source && definition) matches.push({ source, definition })
  }
  return matches
}

export function linkTo({ source, definition }: Match, rule: Rule): Link {
  return { kind: 'link', source, anchor: definition.anchor, rule }
}

/** The one best match, if there are any: a row beats a heading or an item. */
export function choose(matches: readonly Match[], rule: Rule): Outcome | undefined {
  if (matches.length === 0) return undefined
  const rows = matches.filter(({ definition }) => definition.kind === 'row')
  const [first, second] = rows.length > 0 ? rows : matches
  if (!first) return undefined
  return second
    ? leave(
        'several-definitions',
        `it is defined in ${listOf(matches.map(({ source }) => source))}`,
      )
    : linkTo(first, rule)
}

/** Whether none of these pages has an id of this one's family, or uses it as a label. */
export function lackFamily(scope: Scope, sources: readonly string[], id: string): boolean {
  const family = familyOfId(id)
  return !sources.some((source) => {
    const document = scope.read(source)
    if (!document) return false
    const { families, labels, byNameOnly } = indexOf(document)
    const hasOwn = labels.has(idKey(id)) || byNameOnly.has(idKey(id))
    return hasOwn || families.has(family) || families.has(inLatin(family))
  })
}

export function isIgnored({ options }: Scope, id: string): boolean {
  return options.ignore?.some((each) => familyOfId(`${each}0`) === familyOfId(id)) ?? false
}
