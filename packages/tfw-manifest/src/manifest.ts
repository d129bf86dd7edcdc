import type { Project } from 'tfw-project'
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
import { addressOf, translationOf } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { leftOut, unpublishedMarkdown } from './left-out.ts'
import { clearOfFiles, firstFree, pageOutput, safePath } from './output-name.ts'
import { select } from './select.ts'

export interface Manifest {
  /** Each published source, with its output path. */
  readonly pages: ReadonlyMap<string, string>
  /** Each source folder that has pages in the output, with the folder that it becomes. */
  readonly folders: ReadonlyMap<string, string>
  /** Output paths that an earlier release wrote, each with where its page is now, if anywhere. */
  readonly moved: ReadonlyMap<string, string | undefined>
  /** @internal Sources by their address in lower case, and by the one that they moved from. */
  readonly routes: ReadonlyMap<string, string>
  /** @internal Of `folders`, those that are published only because of `all`. */
  readonly extraFolders: ReadonlySet<string>
  readonly findings: readonly Finding[]
}

/** Where each source of a project goes. Cached until the project changes. */
export const manifestOf = memoize(placePages, { as: { name: 'manifest', isTable: true } })

function placePages(project: Project): Manifest {
  const all = project.listing.files.filter((path) => project.isPage(path))
  const originals = all.filter((path) => !translationOf(project, path))
  const selected = select(project, originals)
  const { pages: wanted, moves, uncovered, findings } = selected
  const extra = project.all ? uncovered : []
  findings.push(...(project.all ? [] : unpublishedMarkdown(uncovered)))
  for (const finding of leftOut(project, originals)) findings.push(finding)
  const pages = new Map<string, string>()
  const routes = new Map<string, string>()

  const ownerOf = (output: string) => routes.get(addressOf(project, output).toLowerCase())

  function claim(source: string, path: string, isFinal = true): void {
    const output = firstFree(path, (each) => ownerOf(each) !== undefined)
    const other = ownerOf(path)
    if (
      other &&
      isFinal &&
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
      claim(source, clearOfFiles(path, files), !selected.moved.has(source))
  }
  const indexIn = (folder: string) => {
    const move = moves.find(([source]) => source === folder || below(source, folder) !== undefined)
    const path = safePath(move ? joinPath(move[1], folder.slice(move[0].length)) : folder)
    return { index: clearOfFiles(joinPath(path, 'index.md'), files), hasRow: Boolean(move) }
  }
  const bare = selected.bare.map((folder) => indexIn(folder).index)
  const filled = new Set([...pages.values(), ...bare].flatMap(foldersAbove))
  const moved = new Map<string, string | undefined>()
  for (const [source, path] of selected.moved) {
    const from = pages.get(source) ?? ''
    claim(source, clearOfFiles(pageOutput(path), files))
    moved.set(from, pages.get(source))
  }
  for (const source of all) {
    const translation = translationOf(project, source)
    const original = translation && pages.get(translation.original)
    if (!original) continue
    claim(source, `${translation.language}/${original}`)
    const [from] = [...moved].find(([, to]) => to === original) ?? []
    if (from) moved.set(`${translation.language}/${from}`, pages.get(source))
  }

  const folders = new Map([[project.layout.pages.home, '']])
  const holdsExtra = new Set(extra.flatMap(foldersAbove))
  const extraFolders = new Set<string>()
  for (const folder of project.listing.folders) {
    const { index, hasRow } = indexIn(folder)
    if (!folder || !(hasRow || holdsExtra.has(folder)) || !filled.has(folderOf(index))) continue
    folders.set(folder, folderOf(index))
    if (!hasRow) extraFolders.add(folder)
  }
  for (const folder of new Set(selected.unindexed)) {
    const { index, hasRow } = indexIn(folder)
    if (hasRow && index !== 'index.md' && filled.has(folderOf(index)) && !ownerOf(index))
      moved.set(index, undefined)
  }
  return { pages, folders, moved, extraFolders, routes, findings }
}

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
