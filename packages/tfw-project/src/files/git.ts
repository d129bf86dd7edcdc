// Read from git's files, so that a site is the same where git is not installed, as in many CI images.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { decode } from './decode.ts'
import { branchIn, defaultBranch } from './git-branch.ts'
import { expandHome, isTrue, readGitConfig, readText, userGitFile } from './git-config.ts'
import { foldersAbove } from './paths.ts'

/** An ignore file outside the project. */
export interface OuterIgnoreFile {
  /** Its path from the project's root. */
  readonly name: string
  /** The way from the folder that its patterns start at down to the root. */
  readonly prefix: string
  readonly text: string
  /** Its name for a message, where it is no part of the repository, so that no clone has it. */
  readonly local?: string
  /** The system's code for why it could not be read. */
  readonly failure?: string
}

/** Plain data, so that two readings can be compared. */
export interface Checkout {
  /** The project's root, from the top of the checkout. */
  readonly folder: string
  readonly remote: string | undefined
  /** The default branch, as far as the checkout tells. */
  readonly branch: string | undefined
  readonly ignoresCase: boolean
  /** The weakest first. */
  readonly ignoreFiles: readonly OuterIgnoreFile[]
  /** `stamp` changes with the index. */
  readonly index: { readonly folder: string; readonly hashLength: number; readonly stamp: string }
}

export function readCheckout(root: string): Checkout | undefined {
  let top = root
  while (!existsSync(join(top, '.git'))) {
    if (dirname(top) === top) return undefined
    top = dirname(top)
  }
  // In a worktree or a submodule, `.git` is a file that points on.
  const pointer = /^gitdir: *(.+)/.exec(readText(join(top, '.git')))?.[1]?.trim()
  const target = resolve(top, pointer ?? '.git')
  const own = existsSync(target) ? target : top
  const common = resolve(own, readText(join(own, 'commondir')).trim())
  const folders = { own, common, branch: branchIn(join(own, 'HEAD')) }
  const config = readGitConfig(folders)
  const remotes = [...config.keys()].flatMap((key) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? [])
  const [remote = 'origin'] = remotes.includes('origin') ? [] : remotes
  const folder = relative(top, root).split(sep).join('/').normalize()

  const ignoreFile = (path: string, above = ''): OuterIgnoreFile => ({
    name: relative(root, path).split(sep).join('/'),
    prefix: folder ? `${folder.slice(above ? above.length + 1 : 0)}/` : '',
    ...readIgnoreFile(path),
  })
  const global = expandHome(config.get('core.excludesfile') ?? userGitFile('ignore'))
  return {
    folder,
    remote: config.get(`remote.${remote}.url`),
    branch: defaultBranch(folders, config, remote),
    ignoresCase: isTrue(config.get('core.ignorecase')),
    ignoreFiles: [
      { ...ignoreFile(resolve(top, global)), local: resolve(top, global) },
      { ...ignoreFile(join(common, 'info/exclude')), local: '.git/info/exclude' },
      ...foldersAbove(folder)
        .reverse()
        .map((above) => ignoreFile(join(top, above, '.gitignore'), above)),
    ],
    index: {
      folder: own,
      hashLength: config.get('extensions.objectformat') === 'sha256' ? 32 : 20,
      stamp: stampOf(join(own, 'index')),
    },
  }
}

function readIgnoreFile(path: string): Pick<OuterIgnoreFile, 'text' | 'failure'> {
  try {
    return { text: decode(readFileSync(path)).text }
  } catch (error) {
    // A home folder that we may not enter, as under `sudo`, shows no file and is no fault.
    const { code = '' } = error as NodeJS.ErrnoException
    return code !== 'EISDIR' && existsSync(path) ? { text: '', failure: code } : { text: '' }
  }
}

function stampOf(path: string): string {
  if (!existsSync(path)) return ''
  const { ino, size, mtimeMs } = statSync(path)
  return `${ino} ${size} ${mtimeMs}`
}
