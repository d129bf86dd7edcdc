// Where an id that nothing defines is a fault, and not a key or a line: its family is in use.
import { weakMemoize } from 'tfw-project/data'
import { familyHomes, projectFamilies } from 'tfw-project/tfw'
import { type Spot, spotsOf } from '../definitions/spots.ts'
import { familyOfId } from '../id.ts'
import type { Scope } from '../scope/scope.ts'
import { knowledgeOf } from './knowledge.ts'

export const isTfwFamily = (family: string): boolean =>
  projectFamilies.includes(family) || Object.hasOwn(familyHomes, family)

/** One row does not make a family: `L1` may be a layer, and `L120` a line. */
export const familiesAmong = weakMemoize((spots: readonly Spot[]): ReadonlySet<string> => {
  const ids = spots.flatMap((spot) =>
    spot.kind === 'section' || spot.isLookalike || spot.isNumbered ? [] : spot,
  )
  const rows = ids.flatMap(({ kind, id }) => (kind === 'row' ? familyOfId(id) : []))
  const series = rows.filter((family, at) => rows.indexOf(family) < at)
  return new Set([...ids.map(({ id }) => familyOfId(id)).filter(isTfwFamily), ...series])
})

/** A task's other families, such as its questions, are often listed in ways that define nothing. */
export function isHomeOf(family: string, type: string | undefined): boolean {
  return projectFamilies.includes(family) || (type !== undefined && type === familyHomes[family])
}

export function usesFamilyOf(scope: Scope, id: string): boolean {
  const family = familyOfId(id)
  const { index, topics, registries } = knowledgeOf(scope.project)
  const near = [{ source: scope.source, type: scope.file?.type }, ...(scope.task?.files ?? [])]
  const homes = near.flatMap(({ source, type }) => (isHomeOf(family, type) ? source : []))
  return [...homes, index, ...topics, ...registries].some((source) => {
    const document = source === undefined ? undefined : scope.read(source)
    return document && familiesAmong(spotsOf(document)).has(family)
  })
}
