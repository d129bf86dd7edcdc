// The project-wide scope: where shared ids are defined.
import type { Document, Project, TaskFile } from 'tfw-project'
import {
  containersOf,
  groupBy,
  isIndexName,
  isMarkdown,
  joinPath,
  memoFor,
  onceFor,
  plainHyphens,
  steady,
  stemOf,
  tasksOf,
  translationOf,
} from 'tfw-project/internal'
import { idKey } from '../id.ts'

export interface Knowledge {
  readonly index: string | undefined
  readonly topics: readonly string[]
  /** The registries of debt, the live one first. */
  readonly registries: readonly string[]
  /** By `idKey`. */
  readonly records: ReadonlyMap<string, { readonly id: string; readonly source: string }>
  /** Pages that are cited by a plain word, in lower case. */
  readonly named: ReadonlyMap<string, string>
}

const wellKnown = [
  '.tfw/conventions.md',
  '.tfw/glossary.md',
  '.tfw/CHANGELOG.md',
  '.tfw/compilable_contract.md',
  'KNOWLEDGE.md',
  'TECH_DEBT.md',
]

export const knowledgeOf = memoFor((project: Project): Knowledge => {
  const found = (paths: string[]): string[] => [
    ...new Set(paths.flatMap((path) => project.find(path) ?? [])),
  ]
  const pages = project.listing.files.filter(
    (path) => /^knowledge\//i.test(path) && isMarkdown(path) && !translationOf(project, path),
  )
  const isRecord = (path: string): boolean => /^knowledge\/records\//i.test(path)
  const topics = pages.filter((path) => !isRecord(path))
  const records = pages.filter(isRecord).flatMap((source) => {
    const stem = plainHyphens(stemOf(source))
    const id = stem.includes('__')
      ? stem.split('__')[0]
      : /^\p{Lu}[\p{Lu}\d]*(?:[-_][\p{Lu}\d]+)*(?!\p{L})/u.exec(stem)?.[0]
    return id && /\d/.test(id) && /\p{L}/u.test(id) ? [[idKey(id), { id, source }] as const] : []
  })
  const snapshots = [...containersOf(project), 'tasks'].map((folder) =>
    joinPath(folder, 'DEBT-SNAPSHOT.md'),
  )
  const named = [...found(wellKnown), ...topics.filter((path) => !isIndexName(path))]
  return {
    index: project.find('KNOWLEDGE.md'),
    topics,
    registries: found(['TECH_DEBT.md', ...snapshots]),
    records: new Map(records.reverse()),
    named: new Map(named.map((source) => [stemOf(source).toLowerCase(), source])),
  }
}, steady)

const debtsIn = onceFor(({ text }: Document): string[] => [
  ...new Set(
    plainHyphens(text)
      .match(/\bTD-?\d+[a-z]?/g)
      ?.map(idKey),
  ),
])

/** For each debt id, the REVIEWs that mention it, oldest first. Only those need parsing. */
export const reviewsByDebt = memoFor((project: Project): Map<string, { source: string }[]> => {
  // A task's own REVIEW comes before one of a later fix.
  const reviews = tasksOf(project).all.flatMap(({ id, files }) => {
    const rank = ({ source }: TaskFile): number => Number(!stemOf(source).includes(id))
    return files
      .filter(({ type }) => type === 'REVIEW')
      .sort((left, right) => rank(left) - rank(right))
  })
  const mentions = reviews.flatMap(({ source }) => {
    const document = project.document(source)
    return document ? debtsIn(document).map((key) => ({ key, source })) : []
  })
  return groupBy(mentions, ({ key }) => key)
})
