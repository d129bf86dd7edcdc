// From a git remote to the repository's pages on the web.
import gitUrlParse from 'git-url-parse'

/** The software that a host runs. */
export type Forge = 'github' | 'gitlab' | 'bitbucket' | 'bitbucket-server' | 'azure' | 'gitea'

/** What follows a repository's address in that of a file. */
export const fileForms: Record<Forge, string> = {
  github: '/blob/{branch}/{path}',
  gitlab: '/-/blob/{branch}/{path}',
  bitbucket: '/src/{branch}/{path}',
  'bitbucket-server': '/browse/{path}?at=refs/heads/{branch}',
  azure: '?path=/{path}&version=GB{branch}',
  gitea: '/src/branch/{branch}/{path}',
}

/** Matched against a web address. A host's name goes before the shape of a path. */
const signs: readonly (readonly [Forge, RegExp])[] = [
  ['github', /^\w+:\/\/[^/]*github/i],
  ['gitlab', /^\w+:\/\/[^/]*gitlab/i],
  ['bitbucket', /^\w+:\/\/(?:www\.)?bitbucket\.org\//i],
  ['gitea', /^\w+:\/\/[^/]*(?:codeberg|gitea|forgejo)/i],
  ['azure', /\/_git\/[^/]+$/],
  ['bitbucket-server', /\/(?:projects|users)\/[^/]+\/repos\/[^/]+$/],
  ['gitlab', /^\w+:\/\/[^/]+\/gitlab\/[^/]+\/./],
]

export function forgeOf(address: string): Forge | undefined {
  return signs.find(([, sign]) => sign.test(address))?.[0]
}

/** A public host's second door for ssh, or an alias such as `github.com-work` from ssh's config. */
const publicHost =
  /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)(?:[-_][\w-]+)?$/i

/** For a value that a person wrote, who may leave out the scheme, or GitHub's name altogether. */
export function statedAddress(stated: string | undefined): string | undefined {
  if (stated && /^\w[\w-]*\/[\w.-]+$/.test(stated))
    return `https://github.com/${stated.replace(/\.git$/, '')}`
  return webAddress(stated?.replace(/^((?:[^@/]+@)?[\w-]+\.[\w.-]+)\//, '$1:'))
}

/** With no credentials. A local path has none. */
export function webAddress(remote: string | undefined): string | undefined {
  if (!remote || mayHideSecret(remote)) return undefined
  try {
    // With no scheme, the user's name may be missing or hold a password.
    const spelt = remote.includes('://')
      ? remote
      : remote.replace(/^(?:[^@/]+@)?([\w-]+\.[\w.-]+):\/?/, 'ssh://git@$1/')
    if (!spelt.includes('://')) return undefined
    const { protocol, resource, port, pathname } = gitUrlParse(spelt)
    const path = pathname.replace(/(?:\.git)?\/?$/, '')
    if (/^https?$/.test(protocol) && resource)
      return overHttp(`${protocol}://${resource}${port ? `:${port}` : ''}`, path)
    return /^(?:ssh|git)$/.test(protocol) ? overSsh(resource, Number(port), path) : undefined
  } catch {
    return undefined
  }
}

function overHttp(origin: string, path: string): string {
  const [, context, key, name] = /^(.*)\/scm\/([^/]+)\/([^/]+)$/.exec(path) ?? []
  return key && name && !forgeOf(origin + path)
    ? onBitbucketServer(origin + context, key, name)
    : origin + path
}

function overSsh(host: string, port: number, path: string): string | undefined {
  const [, organization, project, repository] = /^\/v3\/([^/]+)\/([^/]+)\/([^/]+)$/.exec(path) ?? []
  if (repository && /^(?:ssh\.dev\.azure|vs-ssh\.visualstudio)\.com\b/i.test(host))
    return `https://dev.azure.com/${organization}/${project}/_git/${repository}`
  const name = publicHost.exec(host)?.[1] ?? host
  // Any other alias names no host on the web.
  if (!/\.(?:[a-z]+|xn--[\w-]+|\d+)$/i.test(name)) return undefined
  const origin = `https://${name}`
  const [, key, slug] = /^\/([^/]+)\/([^/]+)$/.exec(path) ?? []
  const isBitbucketServer = (port === 7999 || /bitbucket/i.test(name)) && !forgeOf(origin + path)
  return key && slug && isBitbucketServer ? onBitbucketServer(origin, key, slug) : origin + path
}

function onBitbucketServer(base: string, key: string, name: string): string {
  const owner = key.startsWith('~') ? `users/${key.slice(1)}` : `projects/${key.toUpperCase()}`
  return `${base}/${owner}/repos/${name}`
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
