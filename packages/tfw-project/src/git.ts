// Read from the files, so that git need not be installed and no command is run.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { decode } from './decode.ts'
import { foldersAbove } from './paths.ts'

export interface Checkout {
  /** The project's root, from the top of the checkout. */
  readonly folder: string
  readonly remote: string | undefined
  /** The remote's default branch, else the one checked out. */
  readonly branch: string | undefined
  /** Ignore rules from outside the project, each with the way from its folder down to the root. */
  readonly ignores: readonly { readonly prefix: string; readonly text: string }[]
}

export function readCheckout(root: string): Checkout | undefined {
  let top = root
  while (!existsSync(join(top, '.git'))) {
    if (dirname(top) === top) return undefined
    top = dirname(top)
  }
  // In a worktree or a submodule, `.git` is a file that points on.
  const own = resolve(top, /^gitdir: *(.+)/.exec(read(top, '.git'))?.[1]?.trim() ?? '.git')
  const shared = resolve(own, read(own, 'commondir').trim())
  const config = read(shared, 'config')
  const remoteUrl = (name: string) =>
    new RegExp(String.raw`\[remote "${name}"\][^[]*?\burl *= *(\S+)`).exec(config)?.[1]
  const head = read(shared, 'refs/remotes/origin/HEAD') || read(own, 'HEAD')
  const folder = relative(top, root).split(sep).join('/')
  const prefixFrom = (above: string) =>
    folder ? `${folder.slice(above ? above.length + 1 : 0)}/` : ''
  return {
    folder,
    remote: remoteUrl('origin') ?? remoteUrl('[^"]+'),
    branch: /^ref: refs\/(?:heads|remotes\/origin)\/(.+)/.exec(head)?.[1]?.trim(),
    ignores: [
      { prefix: prefixFrom(''), text: read(shared, 'info/exclude') },
      ...foldersAbove(folder)
        .reverse()
        .map((above) => ({
          prefix: prefixFrom(above),
          text: read(join(top, above), '.gitignore'),
        })),
    ],
  }
}

function read(folder: string, name: string): string {
  try {
    return decode(readFileSync(join(folder, name))).text
  } catch {
    return ''
  }
}
