// Whether old text may be shown. A project is made of just that file and those that rule over it,
// so the code that judges today's pages judges it too.
import { weakMemoize } from '../files/cache.ts'
import { folderOf, foldersAbove, isIn } from '../files/paths.ts'
import { tfwPath } from '../names/conventions.ts'
import { createProject } from '../project/open.ts'
import type { Project } from '../project/project.ts'
import type { Commit } from './git.ts'
import type { Version, Versions } from './versions.ts'

export type IsPublished = (source: string, project: Project) => boolean

type Rules = readonly (readonly [path: string, content: string | Uint8Array])[]

const isRule = (path: string): boolean =>
  /(?:^|\/)(?:\.gitignore|\.meta\.ya?ml|tfwc\.ya?ml)$/i.test(path) ||
  path.toLowerCase() === tfwPath.config.toLowerCase()

/** TFW's config is slow to read, and only says which folders hold tasks. */
function rulesOver(rule: string, path: string): boolean {
  if (rule.toLowerCase() !== tfwPath.config.toLowerCase())
    return foldersAbove(path).includes(folderOf(rule))
  return path.includes('/') && !isIn(tfwPath.framework, path) && !isIn(tfwPath.topics, path)
}

/** `nextOf` gives the version that replaced one. */
export function publicityIn(
  project: Project,
  { byPath, existing, bytesOf }: Versions,
  nextOf: (version: Version) => Version | undefined,
): (version: Version, isPublished: IsPublished) => boolean {
  const paths = [...byPath.keys()].filter(isRule)

  const rulesAt = (commit: Commit): Rules =>
    paths.flatMap((path) => {
      const rule = existing(commit, path)
      return rule ? [[path, bytesOf(rule)] as const] : []
    })

  function rulesToday(): Rules {
    const { listing, settingsFile } = project
    const listed = [...listing.dotfiles, ...listing.files].filter(isRule)
    // A tfwc.yaml that git ignores is not listed, and still rules.
    const own = settingsFile
      ? [[settingsFile.path, JSON.stringify(settingsFile.value ?? {})] as const]
      : []
    return [...listed.map((path) => [path, project.document(path)?.text ?? ''] as const), ...own]
  }

  function allows(rules: Rules, version: Version, isPublished: IsPublished): boolean {
    const { path } = version
    const files = Object.fromEntries(rules.filter(([each]) => rulesOver(each, path)))
    const { parser, all, plain } = project
    const one = createProject({ ...files, [path]: bytesOf(version) }, { parser, all, plain })
    return !one.settingsFile?.findings.length && one.isPage(path) && isPublished(path, one)
  }

  const verdictsOf = weakMemoize((isPublished: IsPublished) =>
    weakMemoize((version: Version) => {
      // The rules may have changed while the version stood, and each state of them has a say.
      const [first, last] = [
        version.commit.order,
        nextOf(version)?.commit.order ?? Number.POSITIVE_INFINITY,
      ]
      const changes = paths
        .filter((each) => rulesOver(each, version.path))
        .flatMap((each) => byPath.get(each) ?? [])
        .map(({ commit }) => commit)
      const times = new Set([
        version.commit,
        ...changes.filter(({ order }) => first < order && order <= last),
      ])
      const wasPublic = [...times].every((commit) => allows(rulesAt(commit), version, isPublished))
      return project.memo(() => wasPublic && allows(rulesToday(), version, isPublished))
    }),
  )
  return (version, isPublished) => verdictsOf(isPublished)(version)()
}
