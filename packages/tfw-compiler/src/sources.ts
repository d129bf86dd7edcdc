import { manifestOf } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import { joinPath } from 'tfw-project/paths'

/** The published sources of all the projects of a site. */
export function everySource({ group }: Project): string[] {
  return group.members.flatMap(({ project, folder }) =>
    Array.from(manifestOf(project).pages.keys(), (source) => joinPath(folder, source)),
  )
}
