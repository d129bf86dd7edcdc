// Folders of numbered files, such as ADRs, whose numbers pages may cite.
import type { Project } from 'tfw-project'
import { tasksOf } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { folderOf, joinPath, nameOf } from 'tfw-project/paths'

const numbered = /^(?<prefix>\p{L}{2,6}[-_])?\d{1,5}(?<rest>[-_ ].*)?\.md$/u
/** Where the files' names have no prefix, only the folder tells these from chapters. */
const folders = /^(?:(adr|rfc|rfd|pep|kep|eip)s?|decisions|decision-records)$/i

/** Entries for `citations.families` that the project's files suggest. */
export function suggestFamilies(project: Project): Record<string, string> {
  const files = project.files.flatMap((path) => {
    const match = numbered.exec(nameOf(path))
    const { prefix = '', rest } = match?.groups ?? {}
    if (!match || path.startsWith('.') || tasksOf(project).bySource.has(path)) return []
    const folder = folders.exec(nameOf(folderOf(path)))
    const isNamed = folder || /^\p{Lu}{2}/u.test(prefix)
    const family = prefix.slice(0, -1) || (folder?.[1] ?? 'ADR')
    const start = joinPath(folderOf(path), `${prefix}{n}`)
    return isNamed ? { family: family.toUpperCase(), start, rest } : []
  })
  const largest = [...groupBy(files, ({ start }) => start).values()]
    .filter(({ length }) => length > 1)
    .sort((left, right) => left.length - right.length)
  return Object.fromEntries(
    largest.map((same) => {
      const { family = '', start } = same[0] ?? {}
      const [only = '', second] = new Set(same.map(({ rest }) => (rest ? `${rest[0]}*` : '')))
      return [family, `${start}${second === undefined ? only : '*'}.md`]
    }),
  )
}
