// Several projects in one site: `projects:` in tfwc.yaml.
import { basename, relative, resolve, sep } from 'node:path'
import type { Finding } from './finding.ts'
import { memo, steady } from './memo.ts'
import { below, joinPath } from './paths.ts'
import type { Project } from './project.ts'

export interface Member {
  readonly project: Project
  /** Its root, from the root of the first project. */
  readonly folder: string
  /** The folder of the site that its pages go to. */
  readonly mount: string
}

export interface Family {
  /** The project that was opened comes first. */
  readonly members: readonly Member[]
  readonly findings: readonly Finding[]
}

const families = new WeakMap<Project, () => Family>()

export function familyOf(project: Project): Family {
  return (
    families.get(project)?.() ?? { members: [{ project, folder: '', mount: '' }], findings: [] }
  )
}

/** The path from one member's root to a file of another. */
export function pathAcross(from: Project, to: Project, path: string): string {
  return from === to ? path : joinPath(relative(from.root, to.root).split(sep).join('/'), path)
}

/** The member that holds a path given from `project`'s root, and the path within it. */
export function ownerOf(project: Project, path: string): { project: Project; path: string } {
  let owner = { project, path }
  const { members } = familyOf(project)
  if (members.length === 1) return owner
  const absolute = resolve(project.root, path).split(sep).join('/')
  let longest = -1
  for (const member of members) {
    const root = member.project.root.split(sep).join('/')
    const inner = absolute === root ? '' : below(root, absolute)
    if (inner === undefined || root.length <= longest) continue
    owner = { project: member.project, path: inner }
    longest = root.length
  }
  return owner
}

/** Give `first` its family. `open` takes a path from its root. */
export function adopt(first: Project, open: (folder: string) => Project): Project {
  const opened = new Map<string, Project>([['', first]])
  const plan = steady(() => {
    const members = [{ folder: '', mount: '' }]
    const findings: Finding[] = []
    for (const parent of members) {
      const { settings, settingsFile } = opened.get(parent.folder) ?? first
      for (const [index, entry] of (settings.projects ?? []).entries()) {
        const { path, output } =
          typeof entry === 'string' ? { path: entry, output: undefined } : entry
        const root = resolve(first.root, parent.folder, path.replaceAll('\\', '/'))
        const folder = relative(first.root, root).split(sep).join('/')
        const name =
          output ?? below(parent.folder, folder)?.replace(/^(?:\.\.\/)+/, '') ?? basename(root)
        const mount = joinPath(parent.mount, name.replaceAll('\\', '/'))
        const fault = faultOf(folder, mount, members)
        if (!fault) members.push({ folder, mount })
        else {
          const file = joinPath(parent.folder, settingsFile?.path ?? '')
          const place = settingsFile?.placeOf(['projects', index])
          findings.push({
            ruleId: 'invalid-config',
            file,
            place,
            reason: `The project \`${path}\` ${fault}`,
          })
        }
      }
    }
    return { members, findings }
  })

  function faultOf(
    folder: string,
    mount: string,
    members: readonly Omit<Member, 'project'>[],
  ): string | undefined {
    if (members.some((member) => member.folder === folder)) {
      return 'is already part of this site: `projects` makes a cycle or names it twice. Remove this entry.'
    }
    if (/^[\w./ -]*\.\.$/.test(folder))
      return 'holds this one. List this project in that one instead.'
    if (
      !/^(?:[\p{L}\p{N}][\p{L}\p{N}_.-]*\/)+$/u.test(`${mount}/`) ||
      members.some((member) => member.mount.toLowerCase() === mount.toLowerCase())
    ) {
      return `cannot go to \`${mount}/\`. Give it an \`output\` of its own, in letters, digits and hyphens.`
    }
    const project = opened.get(folder) ?? open(folder)
    opened.set(folder, project)
    families.set(project, family)
    if (
      project.settingsFile ||
      project.listing.folders.some((name) => name.toLowerCase() === '.tfw')
    )
      return undefined
    return 'has no `.tfw/` and no `tfwc.yaml`. Check the path, or add an empty tfwc.yaml there.'
  }

  const family = memo((): Family => {
    const { members, findings } = plan()
    return {
      members: members.map((member) => ({
        ...member,
        project: opened.get(member.folder) ?? first,
      })),
      findings,
    }
  })
  families.set(first, family)
  const refreshOwn = first.refresh
  first.refresh = () =>
    [...opened.values()]
      .map((each) => (each === first ? refreshOwn() : each.refresh()))
      .includes(true)
  return first
}
