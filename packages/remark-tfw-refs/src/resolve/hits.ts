import { type Definition, summaryOf } from '../definitions.ts'
import { idKey } from '../id.ts'
import { leave, listOf, type Outcome, type Rule } from './outcome.ts'
import type { Scope } from './scope.ts'

/** A page's definition of an id. */
export interface Hit {
  readonly source: string
  readonly definition: Definition
}

export function hitsIn(scope: Scope, sources: readonly (string | undefined)[], id: string): Hit[] {
  const key = idKey(id)
  const hits: Hit[] = []
  for (const source of sources) {
    const document = source === undefined ? undefined : scope.read(source)
    const definition = document && summaryOf(document).definitions.get(key)
    if (source && definition) hits.push({ source, definition })
  }
  return hits
}

export function linkTo({ source, definition }: Hit, rule: Rule): Outcome & { kind: 'link' } {
  return { kind: 'link', source, anchor: definition.anchor, rule }
}

/** The one best hit, if there are any: a row beats a heading or an item. */
export function choose(hits: readonly Hit[], rule: Rule): Outcome | undefined {
  if (hits.length === 0) return undefined
  const rows = hits.filter(({ definition }) => definition.kind === 'row')
  const [first, second] = rows.length > 0 ? rows : hits
  if (!first) return undefined
  return second
    ? leave(`it is defined in ${listOf(hits.map(({ source }) => source))}`)
    : linkTo(first, rule)
}
