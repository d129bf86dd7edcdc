// Citations that name a task and no type: `TFW-19`, `TFW-38/A`, `TFW-19 D24`.
import type { Project, Task } from 'tfw-project'
import { ignoreRuleOf, placeOfRule } from 'tfw-project/internal/files'
import { bareTasksOf } from 'tfw-project/internal/tfw'
import { nearest, suggest } from 'tfw-project/messages'
import { below, isIndexName, looseKey, nameOf } from 'tfw-project/paths'
import { memoizeByKey } from 'tfw-project/stage'
import {
  artifact,
  boardOf,
  idFamily,
  projectFamilies,
  taskIdOf,
  taskKey,
  tasksOf,
  tfwPath,
} from 'tfw-project/tfw'
import { indexOf } from '../../definitions/file-index.ts'
import { familyOfId } from '../../id.ts'
import type { Mention } from '../../scan/mention.ts'
import { leave, type Outcome, unresolved } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { findSpot, missingSpot } from '../../scope/spot.ts'
import { boardKey } from '../habits.ts'
import { governing, phaseRank } from '../ranks.ts'
import { phaseHeading } from './artifact.ts'
import { isInPart, resolveInProject, resolveInTask, searchOrder } from './bare-id.ts'

export function resolveTask(scope: Scope, task: Task, mention: Mention): Outcome {
  const { page, spot } = mention
  const published = task.files.filter(({ source }) => scope.includes(source))
  const pages = governing(published)
  const inPhase = pages.filter((file) => file.phase !== undefined && file.phase === page.phase)
  if (spot?.id) {
    const rankOf = ({ phase }: { phase: string | undefined }) =>
      phase === page.phase
        ? phaseRank.own
        : !phase
          ? phaseRank.task
          : page.phase
            ? undefined
            : phaseRank.other
    const row =
      resolveInTask(
        scope,
        searchOrder(
          published.filter((file) => !page.iteration || isInPart(file, page)),
          familyOfId(spot.id),
          rankOf,
        ),
        spot.id,
        'named-task',
      ) ?? resolveInProject(scope, spot.id)
    if (row?.kind === 'link') return row
    // `APP-3 R2` is as likely its second research as a row.
    const family = /^\D*/.exec(spot.id)?.[0] ?? ''
    if (mention.inherited || ![...projectFamilies, idFamily.insight].includes(family))
      return leave('undefined-id', `${task.id} does not define it`)
  }
  const planned =
    page.phase && inPhase.length === 0 ? phaseHeading(scope, task, page.phase) : undefined
  if (planned && !spot) return { kind: 'link', ...planned, rule: 'named-task' }

  const pool = inPhase.length > 0 ? inPhase : pages
  const file =
    pool.find(({ type }) => type === artifact.plan) ??
    pool.find(({ type }) => type) ??
    pool.find(({ source }) => isIndexName(source) || looseKey(nameOf(source)) === tfwPath.status) ??
    pool[0]
  if (!file) return resolveOnBoard(scope, mention)
  const link = { kind: 'link', source: file.source, rule: 'named-task' } as const
  const document = spot && scope.read(file.source)
  if (document) {
    // With no type named, the section is the plan's; another artifact's §3 would be a guess.
    const landing =
      file.type === artifact.plan || pool.length === 1 ? findSpot(document, spot) : undefined
    if (landing) return { ...link, ...landing }
    if (mention.inherited) return leave('no-spot', `${task.id} has no such section`)
    return { ...link, warning: missingSpot(document, spot) }
  }
  const isImplied = page.phase === 'A' && pages.some(({ phase }) => phase)
  if (!page.phase || inPhase.length > 0 || isImplied || /^\d/.test(page.phase)) return link
  const reason = `\`${task.id}\` has no phase ${page.phase}, so the link goes to the task. Fix the phase, or plan it in the HL.`
  return {
    ...link,
    warning: { ruleId: 'missing-spot', reason, actual: page.phase, subject: [task.id] },
  }
}

/** A task with no folder. */
export function resolveOnBoard(scope: Scope, mention: Mention): Outcome {
  const id = mention.page.task ?? ''
  const type = mention.kind === 'artifact' ? mention.page.type : undefined
  const board = boardOf(scope.project)
  const row = board.get(taskKey(id))
  const document = row && scope.read(row.source)
  const anchor = document && indexOf(document).definitions.get(boardKey(id))?.anchor
  if (mention.inherited && !type) return leave('no-task', `${id} has no folder`)
  if (row && anchor && !type)
    return { kind: 'link', source: row.source, anchor, rule: 'task-board' }
  const ignored = ignoredFolderOf(scope.project, id)
  const actual = row ? `${type} ${id}` : id
  const start = `Cannot find ${row ? '' : 'the task '}\`${actual}\``
  if (ignored) {
    const reason = `${start}: git ignores ${ignored}. Take it off that list, or fix the citation.`
    return unresolved({ reason, actual })
  }
  const bare = bareTasksOf(scope.project).find((task) => taskKey(task.id) === taskKey(id))
  if (bare) {
    const reason = `Cannot find a page for \`${actual}\`: \`${bare.folder}/\` holds no Markdown. Add the page, or link to the folder.`
    return unresolved({ reason, actual })
  }
  if (row) {
    const reason = `${start}: the task is on the Task Board but has no folder. Add the folder, or fix the citation.`
    return unresolved({ reason, actual })
  }
  const known = tasksOf(scope.project).all.filter(({ files }) =>
    files.some(({ source }) => scope.includes(source)),
  )
  const near = nearest(id, [...known, ...board.values()].map((each) => each.id).reverse())
  const { hint, expected } = suggest(near, 'Add one, or fix the id.')
  const reason = `${start}: it has no folder and no Task Board row. ${hint}`
  return unresolved({ reason, actual, expected })
}

/** For a message: the ignored folder that is, or may hold, a task. */
const ignoredFolderOf = memoizeByKey(findIgnored, { as: { name: 'ignoredFolder' } })

function findIgnored({ listing, config }: Project, id: string): string | undefined {
  const isOwn = (path: string): boolean =>
    config.containers.some((container) => below(container, path)) &&
    taskKey(taskIdOf(nameOf(path)).id) === taskKey(id)
  const folder =
    [...listing.ignored.keys()].find(isOwn) ??
    config.containers.find((each) => listing.ignored.has(each))
  const rule = folder && ignoreRuleOf(listing, folder)
  return rule ? `\`${folder}/\` (${placeOfRule(rule)})` : undefined
}
