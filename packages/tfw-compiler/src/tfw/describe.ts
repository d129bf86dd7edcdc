// What a search should know of a page from its place in a TFW project.
import type { TaskOutline, TaskPage } from 'tfw-nav'
import { isIn, routeOf } from 'tfw-project/paths'
import { artifact, followsTfw, tfwPath } from 'tfw-project/tfw'
import type { Compilation } from '../compilation.ts'
import { type Page, projectOf } from '../page.ts'
import { unitOf } from '../units.ts'
import { taskPageOf } from './tasks.ts'

export interface Description {
  /** What it is called besides its title: its path, and the citations that name it. */
  readonly names?: readonly string[]
  /** `reference`, `knowledge`, `task`, an artifact's type or `notes`. */
  readonly kind?: string | undefined
  readonly weight?: number
}

/** What holds today comes before the record of how it came to be. */
const weights = { standing: 1.6, task: 1.2, history: 1, artifact: 0.85, notes: 0.6, index: 0.5 }

export function describePage(compilation: Compilation, page: Page): Description {
  const { path = '', role, output } = page
  const task = unitOf(compilation, output)
  const own = taskPageOf(compilation, output)
  if (role === 'index') return { weight: weights.index }
  if (!followsTfw(projectOf(page))) return {}
  if (task && role === 'story') {
    const phase = task.phases.find(({ folder }) => output === `${folder}/index.md`)?.name
    if (!phase) return { kind: 'task', weight: weights.task }
    const names = [`${task.id} ${phase}`, `${task.id} phase ${phase}`]
    return { names, kind: 'task', weight: weights.index }
  }
  if (task && own?.type) {
    const weight = own.type === artifact.plan ? weights.history : weights.artifact
    return { names: citationsOf(task, own), kind: own.type, weight }
  }
  if (task) return { kind: 'notes', weight: weights.notes }
  const isHistory = path === tfwPath.changelog || isIn(tfwPath.templates, path)
  return {
    kind: isIn(tfwPath.framework, path) || routeOf(output) === '' ? 'reference' : 'knowledge',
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
