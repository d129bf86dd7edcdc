import { groupBy } from 'tfw-project/internal'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import { indexIn, taskOf } from '../tasks.ts'
import { entriesOf, searchSettings } from './entries.ts'
import type { Entry } from './format.ts'
import type { Material } from './invert.ts'

export function gatherEntries(compilation: Compilation): Material {
  const entries: Entry[] = []
  const ids: [string, number, number][] = []
  const boosts: [number, number, number][] = []
  for (const page of compilation.pages) {
    const task = taskOf(compilation, page.output)
    const isTaskPage = task && page.output === indexIn(compilation, task.folder)
    // A generated list of links only repeats titles, so all but its own title is left out.
    const own =
      page.source === null &&
      page.headings.length > 0 &&
      /^# .*\n\n(?:- \[|\||\*\*)/.test(page.text)
        ? [{ hash: '', heading: '', text: '', id: undefined }]
        : entriesOf(page)
    const cited = groupBy(
      detailsOfCompilation(compilation).incoming(page.source ?? ''),
      ({ citation }) => citation.target?.anchor,
    )
    const { boost } = searchSettings(page)
    if (own.length > 0 && boost !== 1)
      boosts.push([entries.length, entries.length + own.length - 1, boost])
    if (own.length > 0 && isTaskPage) ids.push([task.id, entries.length, 1e7])
    for (const { hash, heading, text, id } of own) {
      // Of several definitions, the project's own comes first, and then the most cited.
      if (id)
        ids.push([
          id,
          entries.length,
          (task ? 1 : 1e5) + (cited.get(decodeURIComponent(hash.slice(1)))?.length ?? 0),
        ])
      entries.push([page.url + hash, page.title, heading, text])
    }
  }
  return { entries, ids, boosts }
}
