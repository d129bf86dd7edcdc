// git's config files, as git-config(1) describes them.
import { readFileSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve, sep } from 'node:path'
import picomatch from 'picomatch'

/** The last value of each key, such as `core.ignorecase` or `remote.origin.url`. */
export type GitConfig = ReadonlyMap<string, string>

/** What `includeIf` can ask about. */
export interface GitFolders {
  readonly own: string
  /** The one that all worktrees share. */
  readonly common: string
  readonly branch: string | undefined
}

const statement =
  /\[([\w.-]+)(?:[ \t]+"((?:\\.|[^"\\\n])*)")?\]|[#;].*|([a-z][a-z\d-]*)[ \t]*(?:=((?:\\\r?\n|\\.|"(?:\\\r?\n|\\.|[^"\\\n])*"|[^"\\#;\n])*))?/gi
const escapes: Record<string, string> = { n: '\n', t: '\t', b: '\b', '\n': '', '\r\n': '' }
const includeDepth = 10

// git for Windows prefers HOME too, where Node looks only at USERPROFILE.
const home = (): string => process.env.HOME || homedir()

export function expandHome(path: string): string {
  return path.replace(/^~(?=[/\\]|$)/, home)
}

/** A file in the user's folder of git settings. */
export function userGitFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(home(), '.config'), 'git', name)
}

export function isTrue(value: string | undefined): boolean {
  return /^(?:true|yes|on|-?0*[1-9]\d*)$/i.test(value ?? '')
}

export function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** The system's, the user's and the repository's settings, each over the one before. */
export function readGitConfig(folders: GitFolders): GitConfig {
  const { env } = process
  const config = new Map<string, string>()
  const system =
    process.platform === 'win32'
      ? join(env.ProgramFiles ?? 'C:\\Program Files', 'Git/etc/gitconfig')
      : '/etc/gitconfig'

  function read(path: string, depth = 0): void {
    for (const [key, value] of parseGitConfig(readText(path))) {
      config.set(key, value)
      const condition = /^includeif\.(.*)\.path$/.exec(key)?.[1]
      const includes = condition ? holds(condition, dirname(path), folders) : key === 'include.path'
      if (includes && depth < includeDepth)
        read(resolve(dirname(path), expandHome(value)), depth + 1)
    }
  }

  if (!isTrue(env.GIT_CONFIG_NOSYSTEM)) read(env.GIT_CONFIG_SYSTEM ?? system)
  if (env.GIT_CONFIG_GLOBAL !== undefined) read(env.GIT_CONFIG_GLOBAL)
  else for (const path of [userGitFile('config'), join(home(), '.gitconfig')]) read(path)
  read(join(folders.common, 'config'))
  if (isTrue(config.get('extensions.worktreeconfig'))) read(join(folders.own, 'config.worktree'))
  return config
}

function* parseGitConfig(text: string): Generator<[key: string, value: string]> {
  let prefix = ''
  for (const [, section, subsection, name, written = 'true'] of text.matchAll(statement)) {
    if (section)
      prefix = `${section.toLowerCase()}.${subsection ? `${subsection.replace(/\\(.)/g, '$1')}.` : ''}`
    if (!name) continue
    const value = written.trim().replace(/\\(\r?\n|.)|"/g, (_, mark = '') => escapes[mark] ?? mark)
    yield [prefix + name.toLowerCase(), value]
  }
}

function holds(condition: string, folder: string, { own, branch }: GitFolders): boolean {
  const [, kind, written = ''] = /^(gitdir|gitdir\/i|onbranch):(.+)/.exec(condition) ?? []
  if (!kind) return false
  const slashed = (path: string): string => path.split(sep).join('/')
  const matches = (path: string, glob: string): boolean =>
    picomatch.isMatch(path, glob.replace(/\/$/, '/**'), { dot: true, nocase: kind === 'gitdir/i' })
  if (kind === 'onbranch') return branch !== undefined && matches(branch, written)
  const glob = slashed(expandHome(written).replace(/^\.(?=\/)/, () => folder))
  const anchored = /^(?:\/|[a-z]:)/i.test(glob) ? glob : `**/${glob}`
  return [own, realpathSync.native(own)].some((path) => matches(slashed(path), anchored))
}
