// A citation that found nothing has no target to say which file's change broke it.
import type { Project } from 'tfw-project'
import { tasksOf } from 'tfw-project'
import { artifact, plainHyphens, taskIdOf, taskKey, tfwPath } from 'tfw-project/internal/tfw'
import { folderOf, isIn, isIndexName, nameOf, stemOf } from 'tfw-project/paths'
import { knowledgeOf } from './definitions/knowledge.ts'
import { mayHoldBoard } from './definitions/read.ts'
import { isDebt } from './id.ts'

const tasksIn = (text: string): string[] =>
  text.split(/[\s/]/).flatMap((name) => (/\d/.test(name) ? taskKey(taskIdOf(name).id) : []))

/** Whether a finding may be due to the file at `source`, which need not exist any more. */
export function blames(
  project: Project,
  source: string,
): (finding: { ruleId?: string | undefined; actual?: string | undefined }) => boolean {
  const { index = tfwPath.knowledgeIndex, registries } = knowledgeOf(project)
  const [start = ''] = stemOf(source).split('__')
  const isType = tasksOf(project).bySource.get(source)?.file.type === start
  const names = [isType ? stemOf(source) : start, isIndexName(source) && nameOf(folderOf(source))]
    .flatMap((name) => (name ? plainHyphens(name).toLowerCase() : []))
    .flatMap((name) => [name, encodeURI(name).toLowerCase()])
  const tasks = tasksIn(folderOf(source)).filter((key) => /-\d|\d{8}/.test(key))
  const isShared =
    [index, tfwPath.debt, ...registries].includes(source) ||
    isIn(tfwPath.topics, source) ||
    mayHoldBoard(source)
  const isReview = nameOf(source).toUpperCase().includes(artifact.review)
  return ({ ruleId, actual = '' }) =>
    names.some((name) => plainHyphens(actual).toLowerCase().includes(name)) ||
    tasksIn(actual).some((key) => tasks.includes(key)) ||
    (ruleId === 'unresolved-citation' && (isShared || (isReview && isDebt(actual))))
}
