// The task that a citation stands in, and what can be seen from there.
import type { Document, Project, Task, TaskFile } from 'tfw-project'
import { isIn } from 'tfw-project/paths'
import { placeInTask, tfwPath } from 'tfw-project/tfw'
import { indexOf } from '../definitions/file-index.ts'
import { holds } from '../definitions/wording.ts'
import { familyOfId } from '../id.ts'
import type { Scope } from '../scope/scope.ts'
import { knowledgeOf } from './knowledge.ts'
import { originOf } from './tasks.ts'

declare module '../scope/scope.ts' {
  interface Scope {
    /** The page's own, or the one that a record came from. */
    readonly task?: Task | undefined
    readonly file?: TaskFile | undefined
  }
}

export function placeOf(project: Project, source: string, own?: Document): Partial<Scope> {
  const place = source === '' ? undefined : placeInTask(project, source)
  const record = isIn(tfwPath.records, source) ? (own ?? project.document(source)) : undefined
  return { task: place?.task ?? (record && originOf(project, record)), file: place?.file }
}

/** What the page says, or else what the rest of its task does. */
export function nearestSaid<T>(scope: Scope, saidIn: (document: Document) => readonly T[]): T[] {
  const said = (source: string): readonly T[] => {
    const document = scope.read(source)
    return document ? saidIn(document) : []
  }
  const own = said(scope.source)
  return own.length > 0 ? [...own] : (scope.task?.files.flatMap(({ source }) => said(source)) ?? [])
}

/** Whether the page, its task or the project has ids of this one's hyphenated family. */
export function hasFamily(scope: Scope, id: string): boolean {
  const { index, topics, registries, records } = knowledgeOf(scope.project)
  const family = familyOfId(id)
  const sources = [scope.source, ...(scope.task?.files ?? []).map(({ source }) => source)]
  return (
    [...records.values()].some((each) => familyOfId(each.id) === family) ||
    [...sources, ...(index ? [index] : []), ...topics, ...registries].some((source) => {
      const document = scope.read(source)
      return document && holds(document, `${family}-`) && indexOf(document).families.has(family)
    })
  )
}
