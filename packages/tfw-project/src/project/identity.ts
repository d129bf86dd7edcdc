import { basename } from 'node:path'
import { encodePath, joinPath } from '../files/paths.ts'
import { outlineOf } from '../markdown/outline.ts'
import { tfwPath } from '../names/conventions.ts'
import { languageOfText } from '../names/words.ts'
import { memoize } from './memoize.ts'
import type { Project } from './project.ts'
import { type Forge, fileForms, forgeOf, statedAddress, webAddress } from './remote.ts'

export interface Repository {
  /** Its web address, with no credentials. */
  readonly url: string
  readonly branch: string
  /** The project's root within it. */
  readonly folder: string
  /** Missing where the address does not tell. */
  readonly forge: Forge | undefined
  /** The address of a file, with `{branch}` and `{path}`. */
  readonly fileForm: string
}

export const repositoryOf = memoize(
  (project: Project): Repository | undefined => {
    const { settings, config, checkout } = project
    const stated = statedAddress(settings.site?.repository) ?? statedAddress(config.repository)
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
    const forge = forgeOf(url)
    // A host of a company's own is mostly GitHub or GitLab, and GitLab takes GitHub's form too.
    const fileForm = settings.site?.source_url ?? url + fileForms[forge ?? 'github']
    return { url, branch, folder: isSame ? (checkout?.folder ?? '') : '', forge, fileForm }
  },
  { byValue: true },
)

/** The address of a file or folder on the repository's host. */
export function sourceUrl({ fileForm, branch, folder }: Repository, path: string): string {
  return fileForm.replace(/\{(?:branch|path)\}/g, (slot) =>
    encodePath(slot === '{branch}' ? branch : joinPath(folder, path)),
  )
}

export const nameOfProject = memoize(
  (project: Project): string => {
    const stated = project.settings.site?.name ?? project.config.name
    if (stated) return stated
    const home = project.find(tfwPath.readme) ?? project.find('index.md')
    const document = home !== undefined && project.isPage(home) ? project.document(home) : undefined
    return (document && outlineOf(document).title) ?? basename(project.root)
  },
  { as: { name: 'name' } },
)

/** The stated one, else the one that the home page and the knowledge index are written in. */
export const languageOf = memoize(
  (project: Project): string => {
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
  },
  { as: { name: 'language' } },
)

/** Whether the pages under `.tfw/` tell this project's own history. */
export function ownsFramework({ settings, config, checkout }: Project): boolean {
  if (settings.framework) return settings.framework === 'own'
  const upstream = statedAddress(config.upstream)?.toLowerCase()
  return upstream !== undefined && upstream === webAddress(checkout?.remote)?.toLowerCase()
}
