// TFW's own kinds of id: those of tasks, debt and observations.
import { hyphenatedFamilies, idFamily } from 'tfw-project/tfw'
import { capital } from '../id.ts'

/** The source of a pattern for an id that is written as tasks are: `VLM-3`, or `RISK-3`. */
export const taskLikePattern = String.raw`(?!(?:${hyphenatedFamilies.join('|')})-)${capital}{2,10}-\d{1,6}`
const taskLike = new RegExp(`^${taskLikePattern}$`)

export function looksLikeTask(id: string | undefined): id is string {
  return id !== undefined && taskLike.test(id)
}

const taskFolder = new RegExp(String.raw`(?<=^|[\\/])${taskLikePattern}(?=_[^\\/]*[\\/])`)

/** The id of the task whose folder a path goes through. */
export function taskInPath(path: string): string | undefined {
  return taskFolder.exec(path)?.[0]
}

export function isDebt(id: string | undefined): boolean {
  return id?.startsWith(`${idFamily.debt}-`) ?? false
}

/** An id as it is cited: `obs1` is `obs. #1`. */
export function spellId(id: string): string {
  return id.startsWith(idFamily.observation) ? id.replace(idFamily.observation, '$&. #') : id
}
