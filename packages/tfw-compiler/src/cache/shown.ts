import type { Document } from 'tfw-project'
import { type Named, note } from 'tfw-project/internal/cache'
import { type Answer, type Part, partOf, tableOf } from './answer.ts'

/** An answer, with what its readers are handed. */
export interface Shown<T = unknown> extends Answer<T> {
  /** What each of them has read by asking at all. */
  asked?: Part
  table?: T | null
}

export function answerOf<T>(
  id: string,
  version: () => string | undefined,
  value: () => T,
  of?: Document,
): Shown<T> {
  return { id, version, value, parts: undefined, of }
}

/** `whole` is the mark under which a reader of all of it is noted. */
export function shown<T>(answer: Shown<T>, { isTable }: Pick<Named, 'isTable'>, whole: string): T {
  if (isTable && answer.table === undefined) answer.table = tableOf(answer) ?? null
  if (answer.table) return answer.table
  answer.asked ??= partOf(answer, whole)
  note(answer.asked)
  return answer.value()
}
