// What a search should know of a page besides its text: its names, its kind, and how much it counts.
import type { TaskOutline } from 'tfw-nav'
import type { TaskPage } from 'tfw-nav/internal'
import { artifact, followsTfw, tfwPath } from 'tfw-project/internal/tfw'
import { isIn, nameOf, routeOf } from 'tfw-project/paths'
import type { Compilation } from '../compilation.ts'
import { type Page, projectOf } from '../page.ts'
import { tagsOf } from '../story/fields.ts'
import { taskOf, taskPageOf } from '../tasks.ts'

export interface Description {
  /** What it is called besides its title: its path, and the citations that name it. */
  readonly names?: readonly string[]
  readonly keywords?: readonly string[]
  /** `reference`, `knowledge`, `task`, an artifact's type or `notes`. */
  readonly kind?: string | undefined
  /** Its task's id. */
  readonly group?: string | undefined
  readonly weight?: number
}

/** What holds today comes before the record of how it came to be. */
const weights = { standing: 1.6, task: 1.2, history: 1, artifact: 0.85, notes: 0.6, index: 0.5 }

export function describePage(compilation: Compilation, page: Page): Description {
  const project = projectOf(page)
  const { path, role } = page
  const task = taskOf(compilation, page.output)
  const own = taskPageOf(compilation, page.output)
  const paths = [page.source?.replace(/\.\w+$/, ''), routeOf(page.output).slice(0, -1)]
  const names = path
    ? paths.flatMap((each = '') => [each, each.split('/').slice(-2).join('/'), nameOf(each)])
    : []
  const keywords = [...tagsOf(page), ...(path && !task ? [nameOf(paths[0] ?? '')] : [])]
  const described = { names: names.filter(Boolean), keywords, group: task?.id }
  if (role === 'index') return { ...described, weight: weights.index }
  if (!followsTfw(project)) return described
  if (task && role === 'story') {
    const phase = task.phases.find(({ folder }) => page.output === `${folder}/index.md`)?.name
    return {
      ...described,
      names: phase ? [`${task.id} ${phase}`, `${task.id} phase ${phase}`] : [],
      kind: 'task',
      weight: phase ? weights.index : weights.task,
    }
  }
  if (task && own?.type)
    return {
      ...described,
      names: [...described.names, ...citationsOf(task, own)],
      kind: own.type,
      weight: own.type === artifact.plan ? weights.history : weights.artifact,
    }
  if (task) return { ...described, kind: 'notes', weight: weights.notes }
  const isFramework = isIn(tfwPath.framework, path ?? '')
  const isHistory = path === tfwPath.changelog || isIn(tfwPath.templates, path ?? '')
  return {
    ...described,
    kind: isFramework || routeOf(page.output) === '' ? 'reference' : 'knowledge',
    weight: isHistory ? weights.history : weights.standing,
  }
}

/** `RF APP-3`, `RF APP-3/A`, `RES2 APP-3`. The shorter ones only where they mean this page. */
function citationsOf({ id, pages }: TaskOutline, own: TaskPage): string[] {
  const { type, phase, label = '' } = own
  const sameType = pages.filter((each) => each.type === type)
  const unrevised = (each: TaskPage): string => (each.label ?? '').replace(/ rev\d*/, '')
  const inPhase = sameType.filter((each) => each.phase === phase)
  const governs = inPhase.findLast((each) => unrevised(each) === unrevised(own)) === own
  const isFirst = unrevised(inPhase[0] ?? own) === unrevised(own)
  const labels = [
    ...(governs || label !== unrevised(own) ? [label] : []),
    ...(governs ? [unrevised(own).replace(' ', '')] : []),
    ...(governs && isFirst ? [type] : []),
  ]
  const places = [
    ...(phase ? [`${id} ${phase}`, `${id} phase ${phase}`] : []),
    ...(!phase || sameType.every((each) => each.phase) ? [id] : []),
  ]
  return labels.flatMap((each) => places.map((place) => `${each} ${place}`))
}
