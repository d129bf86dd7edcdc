// `tfw-compiler/watch`, apart so that a build doesn't load it. For the packages of this repository.
import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { Project } from 'tfw-project'
import { outputRecord } from 'tfw-project/files'
import { folderOf, foldersAbove, nameOf } from 'tfw-project/paths'
import { ownerOf, pathAcross } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { tfwPath } from 'tfw-project/tfw'
import { watchEachFolder, watchFromTop } from './watch-folders.ts'

export interface Watcher {
  /** Take in projects that have joined the site. */
  update(): void
  close(): Promise<void>
}

const editorFile =
  /(?:~|\.sw[a-px]|\.tmp|\.bak|\.crswap|___jb_\w+___)$|^(?:#.*#|\.#.*|4913|\.DS_Store|\.goutputstream.*)$/
const closedIn = memoize(
  ({ listing }: Project) => new Set([...listing.hidden, ...listing.dotFolders]),
)

/** Call `onChange` when a file that may matter changes. `persistent` keeps the process alive. */
export async function watchProject(
  first: Project,
  onChange: (isAttachment: boolean, source: string) => void,
  onError: (error: unknown) => void,
  persistent = true,
): Promise<Watcher> {
  const locate = (absolute: string) =>
    ownerOf(first, relative(first.root, absolute).split(sep).join('/').normalize())

  function isIrrelevant(absolute: string): boolean {
    const { project, path } = locate(absolute)
    if (
      /(?:^|\/)(?:node_modules|\.git|[^/]*\.tfwc-[^/]*)(?:\/|$)/.test(path) ||
      editorFile.test(nameOf(path))
    )
      return true
    // The two configs are read even where git ignores them.
    const isConfig =
      /^tfwc\.ya?ml$/i.test(path) ||
      [path, folderOf(path)].some((each) => each.toLowerCase() === tfwPath.framework)
    const way = path ? [path, ...foldersAbove(path).slice(0, -1)] : []
    return (
      !isConfig &&
      way.some(
        (each) => closedIn(project).has(each) || existsSync(join(project.root, each, outputRecord)),
      )
    )
  }

  const roots = (): string[] => first.group.members.map(({ project }) => project.root)
  const watched = new Set(roots())
  let closed = closedIn(first)
  const notice = (absolute: string): void => {
    if (isIrrelevant(absolute)) return
    const { project, path } = locate(absolute)
    onChange(project.has(path) && !project.isPage(path), pathAcross(first, project, path))
  }
  const start = process.platform === 'win32' ? watchFromTop : watchEachFolder
  const watcher = await start([...watched], {
    notice,
    onError,
    persistent,
    isIrrelevant,
    isListed: (absolute) => first.has(locate(absolute).path),
  })

  return {
    update() {
      const now = closedIn(first)
      const opened =
        now === closed
          ? []
          : [...closed].filter((path) => !now.has(path)).map((path) => join(first.root, path))
      const fresh = roots().filter((root) => !watched.has(root))
      for (const root of fresh) watched.add(root)
      closed = now
      if (fresh.length + opened.length > 0)
        watcher.add([...fresh, ...opened.filter((path) => existsSync(path))])
    },
    close: () => watcher.close(),
  }
}
