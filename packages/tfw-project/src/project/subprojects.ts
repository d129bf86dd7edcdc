// Several projects in one site: `projects:` in tfwc.yaml.
import { basename, relative, resolve, sep } from 'node:path'
import { memo } from '../files/cache.ts'
import { below, joinPath } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import { tfwPath } from '../names/conventions.ts'
import type { Member, Project, ProjectGroup } from './project.ts'

/** The path from one member's root to a file of another. */
export function pathAcross(from: Project, to: Project, path: string): string {
  return from === to ? path : joinPath(relative(from.root, to.root).split(sep).join('/'), path)
}

/** The member that holds a path given from `project`'s root, and the path within it. */
export function ownerOf(project: Project, path: string): { project: Project; path: string } {
  let owner = { project, path }
  const { members } = project.group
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

/** Open a project and those that it lists. `open` takes a path from the first one's root. */
export function openGroup(open: (folder: string, group: () => ProjectGroup) => Project): Project {
  const first = open('', () => group())
  const opened = new Map<string, Project>([['', first]])
  const plan = memo(
    () => {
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
    },
    { byValue: true },
  )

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
    const project = opened.get(folder) ?? open(folder, () => group())
    opened.set(folder, project)
    if (
      project.settingsFile ||
      project.listing.folders.some((name) => name.toLowerCase() === tfwPath.framework)
    )
      return undefined
    return `has no \`${tfwPath.framework}/\` and no \`tfwc.yaml\`. Check the path, or add an empty tfwc.yaml there.`
  }

  const group: () => ProjectGroup = memo((): ProjectGroup => {
    const { members, findings } = plan()
    return {
      members: members.map((member) => ({
        ...member,
        project: opened.get(member.folder) ?? first,
      })),
      findings,
    }
  })

  const refreshOwn = first.refresh
  first.refresh = () =>
    [...opened.values()]
      .map((each) => (each === first ? refreshOwn() : each.refresh()))
      .includes(true)
  return first
}
