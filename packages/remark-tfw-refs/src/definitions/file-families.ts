// Ids that the names of files define: `ADR-12` for `docs/adr/0012-queues.md`.
import picomatch from 'picomatch'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { isMarkdown, joinPath } from 'tfw-project/paths'
import { translationOf } from 'tfw-project/site'
import { memoizeByKey } from 'tfw-project/stage'

const hole = 'NUMBERHERE'

/** The sources that a glob with `{n}` fits, by their number. */
export const filesByNumber = memoizeByKey(
  (project: Project, glob: string): ReadonlyMap<number, string[]> => {
    const path = joinPath(glob.normalize().replaceAll('\\', '/')).replace('{n}', hole)
    const { source } = picomatch.makeRe(path, { dot: true, windows: false })
    const pattern = new RegExp(source.replace(hole, String.raw`(?<!\d)(?<n>\d+)(?!\d)`), 'i')
    return groupBy(project.files, (each) => {
      const number = pattern.exec(each)?.groups?.n
      return number === undefined || !isMarkdown(each) || translationOf(project, each)
        ? undefined
        : Number(number)
    })
  },
  { as: { name: 'filesByNumber', isTable: true } },
)
