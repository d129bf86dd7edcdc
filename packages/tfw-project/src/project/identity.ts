import { basename } from 'node:path'
import gitUrlParse from 'git-url-parse'
import { encodePath, joinPath } from '../files/paths.ts'
import { outlineOf } from '../markdown/outline.ts'
import { tfwPath } from '../names/conventions.ts'
import { languageOfText } from '../names/words.ts'
import { memoize } from './memoize.ts'
import type { Project } from './project.ts'

export interface Repository {
  /** Its web address, with no credentials. */
  readonly url: string
  readonly branch: string
  /** The project's root within it. */
  readonly folder: string
}

export const repositoryOf = memoize(
  (project: Project): Repository | undefined => {
    const { settings, config, checkout } = project
    const stated = webAddress(settings.site?.repository) ?? webAddress(config.repository)
    const url = stated ?? webAddress(checkout?.remote)
    if (!url) return undefined
    // The config's branch is a placeholder too while its repository is one.
    const branch =
      settings.site?.branch ??
      (stated && config.branch) ??
      checkout?.branch ??
      config.branch ??
      'main'
    const isSame = url === webAddress(checkout?.remote)
    return { url, branch, folder: isSame ? (checkout?.folder ?? '') : '' }
  },
  { byValue: true },
)

/** The address of a file or folder on the repository's host. */
export function sourceUrl({ url, branch, folder }: Repository, path: string): string {
  const view = /gitlab/.test(url)
    ? '-/blob'
    : /bitbucket/.test(url)
      ? 'src'
      : /codeberg|gitea/.test(url)
        ? 'src/branch'
        : 'blob'
  return `${url}/${view}/${encodePath(joinPath(branch, folder, path))}`
}

export const nameOfProject = memoize((project: Project): string => {
  const stated = project.settings.site?.name ?? project.config.name
  if (stated) return stated
  const home = project.find(tfwPath.readme) ?? project.find('index.md')
  const document = home !== undefined && project.isPage(home) ? project.document(home) : undefined
  return (document && outlineOf(document).title) ?? basename(project.root)
})

/** The stated one, else the one that the home page and the knowledge index are written in. */
export const languageOf = memoize((project: Project): string => {
  const { settings, config } = project
  const stated = settings.site?.language ?? config.language
  // With translations, a guess could move every page to another address.
  if (stated || settings.translations) return stated ?? 'en'
  const prose = [tfwPath.readme, 'index.md', tfwPath.knowledgeIndex].map((name) => {
    const path = project.find(name)
    const text = (path && project.isPage(path) && project.document(path)?.text) || ''
    return text.slice(0, 8000).replace(/```[\s\S]*?```|`[^`]*`|\]\([^)]*\)|<[^<>]*>/g, '')
  })
  return languageOfText(prose.join('\n')) ?? 'en'
})

/** Whether the pages under `.tfw/` tell this project's own history. */
export function ownsFramework({ settings, config, checkout }: Project): boolean {
  if (settings.framework) return settings.framework === 'own'
  const upstream = webAddress(config.upstream)?.toLowerCase()
  return upstream !== undefined && upstream === webAddress(checkout?.remote)?.toLowerCase()
}

function webAddress(remote: string | undefined): string | undefined {
  if (!remote) return undefined
  if (/^\w[\w-]*\/[\w.-]+$/.test(remote))
    return `https://github.com/${remote.replace(/\.git$/, '')}`
  if (mayHideSecret(remote)) return undefined
  try {
    // With no scheme, the user's name may be missing or hold a password.
    const spelt = remote.includes('://')
      ? remote
      : remote.replace(/^(?:[^@/]+@)?([\w-]+\.[\w.-]+)[:/]/, 'git@$1:')
    // An alias from ssh's config names no host on the web.
    if (!/:\/\/|^git@[\w-]+\./.test(spelt)) return undefined
    const { protocol, resource, port, pathname } = gitUrlParse(spelt)
    if (!/^(?:https?|ssh|git)$/.test(protocol) || !resource) return undefined
    const origin = protocol.startsWith('http')
      ? `${protocol}://${resource}${port ? `:${port}` : ''}`
      : `https://${resource}`
    return origin + pathname.replace(/(?:\.git)?\/?$/, '')
  } catch {
    return undefined
  }
}

/** A `/`, `?` or `#` in a password ends the host early, and the rest would pass for a path. */
function mayHideSecret(remote: string): boolean {
  const [, host = '', rest = ''] =
    /^\w+:\/\/(?:[^/\\?#]*@)?([^/\\?#]*)(.*)$/s.exec(remote) ??
    /^(?:[^@/]+@)?([^:/]*)(.*)$/s.exec(remote) ??
    []
  const isUserPath = /^[:/]@[\w-]+\/[^@]*$/.test(rest) && /^[^:]+\.[^:]+$/.test(host)
  return rest.includes('@') && !isUserPath
}
