import { basename } from 'node:path'
import { memoFor, steady } from './memo.ts'
import { outlineOf } from './outline.ts'
import { encodePath, joinPath } from './paths.ts'
import type { Project } from './project.ts'

export interface Repository {
  /** Its web address, with no credentials. */
  readonly url: string
  readonly branch: string
  /** The project's root within it. */
  readonly folder: string
}

export const repositoryOf = memoFor((project: Project): Repository | undefined => {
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
}, steady)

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

export const nameOfProject = memoFor((project: Project): string => {
  const stated = project.settings.site?.name ?? project.config.name
  if (stated) return stated
  const home = project.find('README.md') ?? project.find('index.md')
  const document = home !== undefined && project.isPage(home) ? project.document(home) : undefined
  return (document && outlineOf(document).title) ?? basename(project.root)
})

export function languageOf(project: Project): string {
  return project.settings.site?.language ?? project.config.language ?? 'en'
}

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
  const spelt = remote.includes('://')
    ? remote
    : remote.replace(/^(?:[^@/]+@)?([\w-]+\.[\w.-]+)[:/]/, 'ssh://$1/')
  if (!/^(?:https?|ssh|git):\/\//.test(spelt) || !URL.canParse(spelt)) return undefined
  const { protocol, host, hostname, pathname } = new URL(spelt)
  // A `/`, `?` or `#` in a password ends the host early, and the rest would pass for a path.
  const afterHost = spelt.replace(/^\w+:\/\/[^/\\?#]*/, '')
  const isUserPath = /^\/@[\w-]+\/[^@]*$/.test(afterHost) && /^[^:]+\.[^:]+$/.test(host)
  if (afterHost.includes('@') && !isUserPath) return undefined
  const origin = protocol.startsWith('http') ? `${protocol}//${host}` : `https://${hostname}`
  return origin + pathname.replace(/(?:\.git)?\/?$/, '')
}
