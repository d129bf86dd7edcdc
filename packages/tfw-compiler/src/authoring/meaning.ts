// Whether an id that a rename leaves in a file means the renamed item.
import { idKey } from 'remark-tfw-refs/ids'
import { tasksOf } from 'tfw-project'
import type { Stretch } from 'tfw-project/markdown'
import { isIn, stemOf } from 'tfw-project/paths'
import type { Member } from 'tfw-project/site'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import { type Page, projectOf } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { addressesIn, redirectsIn } from './addresses.ts'
import { lineIn, offsetAt, overlaps, spanAt, toSplices } from './edit.ts'
import type { Home } from './homes.ts'
import { definitionEdit } from './id-edits.ts'
import { citationsOf } from './references.ts'

/** `other` is certain: a namesake's definition, or what leads to one. In doubt, it is `ours`. */
export type Meaning = 'ours' | 'unlikely' | 'other'

/** A range starts with another id, which counts as ours if the same page defines it. */
type MeaningAt = (place: Stretch, isRange: boolean) => Meaning

export function meaningsFor(
  compiler: Compiler,
  id: string,
  homes: readonly Home[],
  pages: readonly Page[],
): (member: Member, page: Page) => MeaningAt {
  const isHome = (source: string | null, line?: number): boolean =>
    homes.some((home) => home.page.source === source && (line ?? home.line) === home.line)
  const namesakesIn = ({ source, definitions }: Page) =>
    definitions.filter((each) => idKey(each.id) === idKey(id) && !isHome(source))
  const hasNamesakes = pages.some((page) => namesakesIn(page).length > 0)
  const project = projectOf((homes[0] as Home).page)
  const { path = '' } = (homes[0] as Home).page
  const task = tasksOf(project).all.find(({ folder }) => isIn(folder, path))
  const name = task?.id ?? stemOf(path)

  return (member, page) => {
    const { text } = page
    const resolve = resolverFor(compiler.project, page)
    const cited = citationsOf(page).flatMap(({ target, status, ...at }) => ({
      start: offsetAt(page, at.line, at.column),
      end: offsetAt(page, at.endLine, at.endColumn),
      target: status === 'resolved' && target?.line ? target : undefined,
    }))
    const isSettings = page.path === member.project.settingsFile?.path
    const elsewhere = ((isSettings && redirectsIn(member)?.addresses) || addressesIn(page))
      .filter(({ output }) => !homes.some((home) => home.page.output === output))
      .flatMap((address) => {
        const { label } = address
        const isBare = label && text.slice(label.start, label.end).replace(/[*_`]/g, '') === id
        return isBare ? [address, label] : address
      })
    const isInTask = member.project === project && task && isIn(task.folder, page.path ?? '')
    // Within one task, a row of the same id often answers the renamed one.
    const defined = (isInTask ? [] : namesakesIn(page)).flatMap(({ line, id: spelt }) => {
      const edit =
        resolve(id)[0]?.target?.source === page.source && definitionEdit(page, line, spelt, '')
      return edit ? toSplices(page, [edit]) : []
    })

    return (place, isRange) => {
      const isOurs = ({ source, line }: Target): boolean =>
        isHome(source, isRange ? undefined : line)
      const { target } = cited.find((each) => overlaps(each, place)) ?? {}
      if (target) return isOurs(target) ? 'ours' : 'other'
      if ([...elsewhere, ...defined].some((each) => overlaps(each, place))) return 'other'

      // It is no citation, so ask what it would mean as one: with the words around it, else alone.
      const { line, column } = spanAt(page, place.start, 0)
      const around = lineIn(page, line).slice(Math.max(0, column - 200), column + 200)
      const written = text.slice(place.start, place.end)
      const targetsOf = (words: string, spelt: string): Target[] =>
        resolve(words).flatMap((each) =>
          each.target?.line && each.text.endsWith(spelt) ? each.target : [],
        )
      const inLine = targetsOf(around, written)
      const targets = inLine.length > 0 ? inLine : targetsOf(id, id)
      if (isInTask || targets.some(isOurs) || around.includes(name)) return 'ours'
      return targets.length === 0 && (!task || !hasNamesakes) ? 'ours' : 'unlikely'
    }
  }
}
