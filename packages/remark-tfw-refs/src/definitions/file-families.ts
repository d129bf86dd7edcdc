// Ids that the names of files define: `ADR-12` for `docs/adr/0012-queues.md`.
import picomatch from 'picomatch'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { translationOf } from 'tfw-project/internal/project'
import { isMarkdown, joinPath } from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'

const hole = 'NUMBERHERE'

const known = memoize((project: Project) => ({
  sources: project.files.filter((path) => isMarkdown(path) && !translationOf(project, path)),
  byGlob: new Map<string, Map<number, string[]>>(),
}))

/** The sources that a glob with `{n}` fits, by their number. */
export function filesByNumber(project: Project, glob: string): ReadonlyMap<number, string[]> {
  const { sources, byGlob } = known(project)
  let files = byGlob.get(glob)
  if (!files) {
    const path = joinPath(glob.normalize().replaceAll('\\', '/')).replace('{n}', hole)
    const { source } = picomatch.makeRe(path, { dot: true, windows: false })
    const pattern = new RegExp(source.replace(hole, String.raw`(?<!\d)(?<n>\d+)(?!\d)`), 'i')
    files = groupBy(sources, (each) => {
      const number = pattern.exec(each)?.groups?.n
      return number === undefined ? undefined : Number(number)
    })
    byGlob.set(glob, files)
  }
  return files
}
