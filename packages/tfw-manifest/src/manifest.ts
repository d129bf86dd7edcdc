import type { Project } from 'tfw-project'
import { addressOf, translationOf } from 'tfw-project/internal/project'
import type { Finding } from 'tfw-project/messages'
import {
  below,
  folderOf,
  foldersAbove,
  isIndexName,
  joinPath,
  leavesRoot,
  nameOf,
} from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'
import { leftOut, unpublishedMarkdown } from './left-out.ts'
import { clearOfFiles, firstFree, pageOutput, safePath } from './output-name.ts'
import { select } from './select.ts'

export interface Manifest {
  /** Each published source, with its output path. */
  readonly pages: ReadonlyMap<string, string>
  /** Each source folder that has pages in the output, with the folder that it becomes. */
  readonly folders: ReadonlyMap<string, string>
  /** @internal Sources by their address in lower case. */
  readonly routes: ReadonlyMap<string, string>
  /** @internal Of `folders`, those that are published only because of `all`. */
  readonly extraFolders: ReadonlySet<string>
  readonly findings: readonly Finding[]
}

/** Where each source of a project goes. Cached until the project changes. */
export const manifestOf = memoize((project: Project): Manifest => {
  const all = project.listing.files.filter((path) => project.isPage(path))
  const originals = all.filter((path) => !translationOf(project, path))
  const { pages: wanted, moves, uncovered, findings } = select(project, originals)
  const extra = project.all ? uncovered : []
  findings.push(...(project.all ? [] : unpublishedMarkdown(uncovered)))
  for (const finding of leftOut(project, originals)) findings.push(finding)
  const pages = new Map<string, string>()
  const routes = new Map<string, string>()

  function claim(source: string, path: string): void {
    const ownerOf = (output: string) => routes.get(addressOf(project, output).toLowerCase())
    const output = firstFree(path, (each) => ownerOf(each) !== undefined)
    const other = ownerOf(path)
    if (
      other &&
      !(isIndexName(source) && isIndexName(other) && folderOf(source) === folderOf(other))
    ) {
      const reason = `\`${other}\` already goes to \`${path}\`, so this page goes to \`${output}\`. Rename one, or give it a \`manifest\` row in tfwc.yaml.`
      findings.push({
        ruleId: 'output-conflict',
        file: source,
        reason,
        actual: path,
        subject: [other, path],
      })
    }
    pages.set(source, output)
    routes.set(addressOf(project, output).toLowerCase(), source)
  }

  // A folder's address belongs to its `index.md`, then to its README, then to a page of its name.
  const rank = (output: string): number =>
    nameOf(output) === 'index.md' ? 0 : isIndexName(output) ? 1 : 2
  const groups = [[...wanted], extra.map((source) => [source, source] as const)].map((group) =>
    group.map(([source, path]) => [source, pageOutput(path)] as const),
  )
  const files = new Set(groups.flat().map(([, path]) => path.toLowerCase()))
  if (project.isPublic('CNAME')) files.add('cname')
  // What `all` adds comes last, so that it takes no page's address.
  for (const outputs of groups) {
    for (const [source, path] of outputs.sort((left, right) => rank(left[1]) - rank(right[1])))
      claim(source, clearOfFiles(path, files))
  }
  const filled = new Set([...pages.values()].flatMap(foldersAbove))
  for (const source of all) {
    const translation = translationOf(project, source)
    const original = translation && pages.get(translation.original)
    if (original) claim(source, `${translation.language}/${original}`)
  }

  const folders = new Map([[project.layout.pages.home, '']])
  const holdsExtra = new Set(extra.flatMap(foldersAbove))
  const extraFolders = new Set<string>()
  for (const folder of project.listing.folders) {
    const move = moves.find(([source]) => source === folder || below(source, folder) !== undefined)
    if (!folder || !(move || holdsExtra.has(folder))) continue
    const path = safePath(move ? joinPath(move[1], folder.slice(move[0].length)) : folder)
    const output = folderOf(clearOfFiles(joinPath(path, 'index.md'), files))
    if (!filled.has(output)) continue
    folders.set(folder, output)
    if (!move) extraFolders.add(folder)
  }
  return { pages, folders, extraFolders, routes, findings }
})

/** Where a page goes. One that is not saved yet goes with its folder. */
export function outputOf(project: Project, source: string): string | undefined {
  const { pages, folders } = manifestOf(project)
  const folder =
    project.has(source) || leavesRoot(source)
      ? undefined
      : foldersAbove(source).find((each) => folders.has(each))
  if (
    folder === undefined ||
    (folder === '' && source.includes('/') && project.layout.pages.isSelective && !project.all)
  )
    return pages.get(source)
  return pageOutput(joinPath(folders.get(folder) ?? '', below(folder, source) ?? ''))
}
