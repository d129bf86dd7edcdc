// To ask what would become of files that are not on the disk: old versions, or new ones.
import type { Checkout } from '../files/git.ts'
import { type FileMap, memoryStorage, type Storage } from '../files/storage.ts'
import type { Project, ProjectGroup, ProjectOptions } from '../project/project.ts'
import { projectOn } from './create.ts'

export interface Trial extends Pick<ProjectOptions, 'all' | 'plain'> {
  /** The files that are listed. */
  readonly files: FileMap
  readonly checkout: Checkout | undefined
  /** Any other file, also one above the root, for a config that names it. */
  readonly other?: (path: string) => string | Uint8Array | undefined
}

/** The options that give a trial the rules that a project has today. */
export const optionsOf = ({ all, plain }: Project): Pick<Trial, 'all' | 'plain'> => ({ all, plain })

/** A project at the place of a real one, so that the code which judges that one judges it too. */
export function trialOf(real: Project, { files, checkout, other, ...options }: Trial): Project {
  const listed = memoryStorage(files)
  const storage: Storage = {
    ...listed,
    checkout: () => checkout,
    read: (path) => (path in files ? listed.read(path) : Buffer.from(other?.(path) ?? '')),
    stat: (path) => listed.stat(path) ?? (other?.(path) === undefined ? undefined : { size: 0 }),
  }
  const isMember = real.group.members[0]?.project !== real
  const group = (): ProjectGroup => ({
    members: [{ project, folder: '', mount: '' }],
    findings: [],
  })
  const project = projectOn(storage, real.root, { ...options, isMember, once: true }, group)
  return project
}
