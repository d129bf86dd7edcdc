// A unit is a folder that holds one piece of work, such as a TFW task. What is inside one, only its
// convention knows: see `tfw/`.
import { groupBy, weakMemoize } from 'tfw-project/data'
import { foldersAbove, routeOf } from 'tfw-project/paths'
import type { Compilation } from './compilation.ts'

const indexOf = weakMemoize(({ tasks, pages }: Compilation) => ({
  units: new Map(tasks.map((unit) => [unit.folder, unit])),
  byRoute: groupBy(pages, ({ output }) => routeOf(output).toLowerCase()),
}))

/** The one of `compilation.tasks` that an output path lies in. */
export function unitOf(
  compilation: Compilation,
  output: string,
): Compilation['tasks'][number] | undefined {
  const { units } = indexOf(compilation)
  const folder = foldersAbove(output).find((each) => units.has(each))
  return folder === undefined ? undefined : units.get(folder)
}

/** The output path of a folder's own page. */
export function indexIn(compilation: Compilation, folder: string): string {
  const pages = indexOf(compilation).byRoute.get(`${folder}/`.toLowerCase()) ?? []
  const own = pages.find(({ output }) => output.startsWith(folder)) ?? pages[0]
  return own?.output ?? `${folder}/index.md`
}
