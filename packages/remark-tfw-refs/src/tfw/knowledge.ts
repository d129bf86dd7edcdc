// The project-wide scope: where shared ids are defined.
import type { Document, Project, TaskFile } from 'tfw-project'
import { groupBy, weakMemoize } from 'tfw-project/data'
import { isIn, isIndexName, isMarkdown, joinPath, stemOf } from 'tfw-project/paths'
import { translationOf } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { artifact, containersOf, idFamily, plainHyphens, tasksOf, tfwPath } from 'tfw-project/tfw'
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
  tfwPath.readme,
  tfwPath.conventions,
  tfwPath.glossary,
  tfwPath.changelog,
  tfwPath.contract,
  tfwPath.knowledgeIndex,
  tfwPath.debt,
]

export const knowledgeOf = memoize(
  (project: Project): Knowledge => {
    const found = (paths: string[]): string[] => [
      ...new Set(paths.flatMap((path) => project.find(path) ?? [])),
    ]
    const pages = project.listing.files.filter(
      (path) => isIn(tfwPath.topics, path) && isMarkdown(path) && !translationOf(project, path),
    )
    const isRecord = (path: string): boolean => isIn(tfwPath.records, path)
    const topics = pages.filter((path) => !isRecord(path))
    const records = pages.filter(isRecord).flatMap((source) => {
      const stem = plainHyphens(stemOf(source))
      const id = stem.includes('__')
        ? stem.split('__')[0]
        : /^\p{Lu}[\p{Lu}\d]*(?:[-_][\p{Lu}\d]+)*(?!\p{L})/u.exec(stem)?.[0]
      const names = id && /\d/.test(id) && /\p{L}/u.test(id) ? [id, stem] : []
      return names.map((name) => [idKey(name), { id: name, source }] as const)
    })
    const snapshots = [...containersOf(project), tfwPath.classicContainer].map((folder) =>
      joinPath(folder, tfwPath.debtSnapshot),
    )
    const named = [...found(wellKnown), ...topics.filter((path) => !isIndexName(path))]
    return {
      index: project.find(tfwPath.knowledgeIndex),
      topics,
      registries: found([tfwPath.debt, ...snapshots]),
      records: new Map(records.reverse()),
      named: new Map(named.map((source) => [stemOf(source).toLowerCase(), source])),
    }
  },
  { byValue: true, as: { name: 'knowledge', isTable: true } },
)

const debtId = new RegExp(String.raw`\b${idFamily.debt}-?\d+[a-z]?`, 'g')

const debtsIn = weakMemoize(({ text }: Document): string[] => [
  ...new Set(plainHyphens(text).match(debtId)?.map(idKey)),
])

/** For each debt id, the REVIEWs that mention it, oldest first. Only those need parsing. */
export const reviewsByDebt = memoize(
  (project: Project): Map<string, { source: string }[]> => {
    // A task's own REVIEW comes before one of a later fix.
    const reviews = tasksOf(project).all.flatMap(({ id, files }) => {
      const rank = ({ source }: TaskFile): number => Number(!stemOf(source).includes(id))
      return files
        .filter(({ type }) => type === artifact.review)
        .sort((left, right) => rank(left) - rank(right))
    })
    const mentions = reviews.flatMap(({ source }) => {
      const document = project.document(source)
      return document ? debtsIn(document).map((key) => ({ key, source })) : []
    })
    return groupBy(mentions, ({ key }) => key)
  },
  { as: { name: 'reviewsByDebt', isTable: true } },
)
