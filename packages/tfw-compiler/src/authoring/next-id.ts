import { familyOfId, isDebt, numberOfId } from 'remark-tfw-refs/ids'
import { knowledgeOf, reviewsByDebt } from 'remark-tfw-refs/internal'
import { type Page, projectOf } from '../page.ts'
import { lineIn } from './edit.ts'
import { idsIn } from './symbols.ts'

/** For a new row on this line: one past the highest id of the family that the rows above have. */
export function nextId(page: Page, line: number): string | undefined {
  let top = line
  while (top > 1 && lineIn(page, top - 1).includes('|')) top--
  const others = page.definitions.filter((each) => each.line !== line && !each.isNumbered)
  const id = others.findLast((each) => top <= each.line && each.line < line)?.id
  const above = others.findLast((each) => each.id === id)
  if (!id || !above || !lineIn(page, above.line).includes(id)) return undefined

  const project = projectOf(page)
  const ids = others.map((each) => each.id)
  // Closed debt leaves the registry, and its number lives on in a review.
  if (isDebt(id))
    ids.push(
      ...reviewsByDebt(project).keys(),
      ...knowledgeOf(project).registries.flatMap((each) =>
        idsIn(project, each).map(({ name }) => name),
      ),
    )
  const highest = ids
    .filter((each) => familyOfId(each) === familyOfId(id))
    .reduce((most, each) => Math.max(most, numberOfId(each)), 0)
  return id.replace(/(\d+).*/, (_, digits) => String(highest + 1).padStart(digits.length, '0'))
}
