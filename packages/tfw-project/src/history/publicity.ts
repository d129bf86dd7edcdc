// Whether old text may be shown. A project is made of just that file and those that ruled over it,
// so the gate that judges today's pages judges it too.
import { mkdocsConfig } from '../config/mkdocs-config.ts'
import { weakMemoize } from '../files/cache.ts'
import { decode } from '../files/decode.ts'
import type { Checkout } from '../files/git.ts'
import { ignoreRuleOf, isHiddenFrom } from '../files/listing.ts'
import { folderOf, foldersAbove, isIn, leavesRoot, looseKey } from '../files/paths.ts'
import { isTakenInstead } from '../layouts/choose.ts'
import { tfwPath } from '../names/conventions.ts'
import { optionsOf, trialOf } from '../open/trial.ts'
import type { Project } from '../project/project.ts'
import type { Commit } from './git.ts'
import type { Version, Versions } from './versions.ts'

export type IsPublished = (source: string, project: Project) => boolean

/** `unknown` is where the rules of its time can't be told. */
export type Publicity = 'public' | 'private' | 'unknown'

const isTfwConfig = (path: string): boolean => looseKey(path) === tfwPath.config

/** Whether a file is among the first that say what becomes of `path`. A config may name more. */
function rulesOver(rule: string, path: string): boolean {
  if (leavesRoot(rule) || /(?:^|\/)mkdocs[^/]*\.ya?ml$/i.test(rule)) return true
  // TFW's config is slow to read, and only says which folders hold tasks.
  if (isTfwConfig(rule))
    return path.includes('/') && !isIn(tfwPath.framework, path) && !isIn(tfwPath.topics, path)
  return foldersAbove(path).includes(folderOf(rule))
}

const isRule = (path: string): boolean =>
  /(?:^|\/)(?:\.gitignore|(?:\.meta|tfwc|mkdocs[^/]*)\.ya?ml)$/i.test(path) || isTfwConfig(path)

/** With no index, since a file that a pattern matched is private although git tracked it. */
function untracked(checkout: Checkout | undefined, textOf?: (name: string) => string) {
  return (
    checkout && {
      ...checkout,
      index: { ...checkout.index, folder: `${checkout.index.folder}/none` },
      ignoreFiles: checkout.ignoreFiles.map((each) =>
        each.local || !textOf ? each : { ...each, text: textOf(each.name) },
      ),
    }
  )
}

/** `nextOf` gives the version that replaced one. */
export function publicityIn(
  project: Project,
  { byPath, at, existing, bytesOf }: Versions,
  nextOf: (version: Version) => Version | undefined,
): (version: Version, isPublished: IsPublished) => Publicity {
  const rules = [...byPath.keys()].filter(isRule)

  /** By the settings that were committed. Today's flags say nothing of how it was built then. */
  function then(
    commit: Commit,
    version: Version,
    isPublished: IsPublished,
    read: Set<string>,
  ): Publicity {
    const { path } = version
    const other = (name: string): Buffer | undefined => {
      const found = existing(commit, name)
      if (byPath.has(name)) read.add(name)
      return found && bytesOf(found)
    }
    const own = rules.filter((rule) => rulesOver(rule, path))
    if (own.some((rule) => at(commit, rule)?.isLink)) return 'unknown'
    const entries = own.flatMap((rule) => {
      const bytes = other(rule)
      return bytes && !leavesRoot(rule) ? [[rule, bytes] as const] : []
    })
    // These tell a TFW project from a MkDocs site.
    const traces = [tfwPath.knowledgeIndex, tfwPath.philosophy].flatMap((name) =>
      existing(commit, mkdocsConfig) && existing(commit, name) ? [[name, ''] as const] : [],
    )
    const files = Object.fromEntries([...traces, ...entries, [path, bytesOf(version)]])
    const checkout = untracked(
      project.wholeCheckout,
      (name) => decode(other(name) ?? Buffer.alloc(0)).text,
    )
    const trial = trialOf(project, { files, checkout, other })
    if (trial.settingsFile?.findings.length) return 'unknown'
    if (!trial.isPage(path)) return 'private'
    if (isTakenInstead(trial, path) ?? isPublished(path, trial)) return 'public'
    return project.all || !project.layout.pages.isSelective ? 'unknown' : 'private'
  }

  function isPublicToday(version: Version, isPublished: IsPublished): boolean {
    const { path } = version
    const { listing, layout, config } = project
    if (isHiddenFrom(listing, path)) return false
    if ((project.has(path) && !project.isPage(path)) || !layout.pages.admits(path)) return false
    const other = (name: string): string | undefined => project.ruleFile(name)?.text
    const ignoreFiles = foldersAbove(path).map((folder) =>
      folder ? `${folder}/.gitignore` : '.gitignore',
    )
    const entries = [...listing.configs, ...ignoreFiles, config.path ?? ''].flatMap((rule) => {
      const text = isRule(rule) && rulesOver(rule, path) ? other(rule) : undefined
      return text === undefined ? [] : [[rule, text] as const]
    })
    const files = Object.fromEntries([...entries, [path, bytesOf(version)]])
    const trial = trialOf(project, {
      files,
      checkout: untracked(project.wholeCheckout),
      other,
      ...optionsOf(project),
    })
    return trial.isPage(path) && isPublished(path, trial)
  }

  /** A config that no commit holds, or that only a flag names, may have hidden anything. */
  function hasUnknownRules(path: string): boolean {
    const { listing, layout } = project
    const [inUse] = layout.config.files
    if (inUse && inUse.path !== mkdocsConfig) return true
    return listing.configs.some((rule) => rulesOver(rule, path) && ignoreRuleOf(listing, rule))
  }

  /** The rules may have changed while the version stood, and each state of them has a say. */
  function inItsTime(version: Version, isPublished: IsPublished): Publicity {
    const [first, last] = [
      version.commit.order,
      nextOf(version)?.commit.order ?? Number.POSITIVE_INFINITY,
    ]
    const times = new Set([version.commit])
    const read = new Set<string>()
    for (const time of times) {
      const verdict = then(time, version, isPublished, read)
      if (verdict !== 'public') return verdict
      for (const { commit } of [...read].flatMap((rule) => byPath.get(rule) ?? []))
        if (first < commit.order && commit.order <= last) times.add(commit)
    }
    return 'public'
  }

  const verdictsOf = weakMemoize((isPublished: IsPublished) =>
    weakMemoize((version: Version) =>
      project.memo((): Publicity => {
        if (!isPublicToday(version, isPublished)) return 'private'
        return hasUnknownRules(version.path) ? 'unknown' : inItsTime(version, isPublished)
      }),
    ),
  )
  return (version, isPublished) => verdictsOf(isPublished)(version)()
}
