// From an address of the site back to its source.
import type { Project } from 'tfw-project'
import { folderOf, joinPath } from 'tfw-project/paths'
import { addressOf, baseOf, fileAt } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { manifestOf } from './manifest.ts'
import { redirectsOf } from './redirects.ts'
import { staticFilesOf } from './static-files.ts'

/** Each file of the site, in lower case, with the source behind it. */
const sourcesOf = memoize(
  (project: Project) => {
    const { pages } = manifestOf(project)
    const all = [
      ...[...redirectsOf(project).targets].flatMap(([file, target]) =>
        target.kind === 'page' ? [[target.source, file]] : [],
      ),
      ...staticFilesOf(project).files,
      ...pages,
      ...Array.from(pages, ([source, output]) => [source, fileAt(addressOf(project, output))]),
    ]
    return new Map(all.map(([source, file = '']) => [file.toLowerCase(), source]))
  },
  { as: { name: 'sourcesByAddress', isTable: true } },
)

/** The source that a browser reaches by `path` from the page of `source`. */
export function sourceByAddress(
  project: Project,
  source: string,
  path: string,
): string | undefined {
  const output = manifestOf(project).pages.get(source)
  if (output === undefined) return undefined
  const base = baseOf(project)
  const file = path.startsWith('/')
    ? joinPath(`${path}/`.startsWith(base) ? path.slice(base.length) : path)
    : joinPath(folderOf(fileAt(addressOf(project, output))), path)
  const sources = sourcesOf(project)
  return sources.get(file.toLowerCase()) ?? sources.get(joinPath(file, 'index.html').toLowerCase())
}
