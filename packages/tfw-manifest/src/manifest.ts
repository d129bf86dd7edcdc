import type { Project } from 'tfw-project'
import {
  below,
  type Finding,
  folderOf,
  foldersAbove,
  isIndexName,
  joinPath,
  leavesRoot,
  memoFor,
  nameOf,
  routeOf,
  translationOf,
} from 'tfw-project/internal'
import { firstFree, pageOutput, safePath } from './output-name.ts'
import { select } from './select.ts'

export interface Manifest {
  /** Each published source, with its output path. */
  readonly pages: ReadonlyMap<string, string>
  /** Each source folder that has pages in the output, with the folder that it becomes. */
  readonly folders: ReadonlyMap<string, string>
  /** @internal Sources by their route in lower case. */
  readonly routes: ReadonlyMap<string, string>
  readonly findings: readonly Finding[]
}

/** Where each source of a project goes. Cached until the project changes. */
export const manifestOf = memoFor((project: Project): Manifest => {
  const all = project.listing.files.filter((path) => project.isPage(path))
  const {
    pages: wanted,
    moves,
    findings,
  } = select(
    project,
    all.filter((path) => !translationOf(project, path)),
  )
  const pages = new Map<string, string>()
  const routes = new Map<string, string>()

  function claim(source: string, path: string): void {
    const ownerOf = (output: string) => routes.get(routeOf(output).toLowerCase())
    const output = firstFree(path, (each) => ownerOf(each) !== undefined)
    const other = ownerOf(path)
    if (
      other &&
      !(isIndexName(source) && isIndexName(other) && folderOf(source) === folderOf(other))
    ) {
      const reason = `\`${other}\` already goes to \`${path}\`, so this page goes to \`${output}\`. Rename one, or give it a \`manifest\` row in tfwc.yaml.`
      findings.push({ ruleId: 'output-conflict', file: source, reason })
    }
    pages.set(source, output)
    routes.set(routeOf(output).toLowerCase(), source)
  }

  // A folder's address belongs to its `index.md`, then to its README, then to a page of its name.
  const rank = (output: string): number =>
    nameOf(output) === 'index.md' ? 0 : isIndexName(output) ? 1 : 2
  const outputs = [...wanted].map(([source, path]) => [source, pageOutput(path)] as const)
  for (const [source, path] of outputs.sort((left, right) => rank(left[1]) - rank(right[1])))
    claim(source, path)
  const filled = new Set([...pages.values()].flatMap(foldersAbove))
  for (const source of all) {
    const translation = translationOf(project, source)
    const original = translation && pages.get(translation.original)
    if (original) claim(source, `${translation.language}/${original}`)
  }

  const folders = new Map([['', '']])
  for (const folder of project.listing.folders) {
    const [from = '', to] =
      moves.find(([source]) => source === folder || below(source, folder) !== undefined) ?? []
    const output = to === undefined ? undefined : safePath(joinPath(to, folder.slice(from.length)))
    if (folder && output !== undefined && filled.has(output)) folders.set(folder, output)
  }
  return { pages, folders, routes, findings }
})

/** Where a page goes. One that is not saved yet goes with its folder. */
export function outputOf(project: Project, source: string): string | undefined {
  const { pages, folders } = manifestOf(project)
  const folder =
    project.has(source) || leavesRoot(source)
      ? undefined
      : foldersAbove(source).find((each) => folders.has(each))
  if (folder === undefined || (folder === '' && source.includes('/') && !project.plain))
    return pages.get(source)
  return pageOutput(joinPath(folders.get(folder) ?? '', below(folder, source) ?? ''))
}
