// What the reporters for machines all say of a message.
import type { ChangeMessage } from 'tfw-compiler/authoring'
import type { Project } from 'tfw-project'
import { joinPath } from 'tfw-project/paths'
import type { VFileMessage } from 'vfile-message'

export type Reporter = (messages: readonly ChangeMessage[], project: Project) => string

export const severityOf = ({ fatal }: VFileMessage) =>
  fatal ? 'error' : fatal === false ? 'warning' : 'info'
/** As GitHub names it. */
export const levelOf = (message: VFileMessage): string =>
  severityOf(message).replace('info', 'notice')
export const toJson = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`

export function regionOf({
  line,
  column,
  place,
}: VFileMessage): Record<'line' | 'column' | 'endLine' | 'endColumn', number | undefined> {
  const end = place && 'end' in place ? place.end : undefined
  return { line, column, endLine: end?.line, endColumn: end?.column }
}

/** A code host finds files from the top of the repository. */
export function pathInRepository(
  { checkout }: Project,
  { file = '' }: Pick<VFileMessage, 'file'>,
): string {
  return joinPath(checkout?.folder ?? '', file) || '.'
}
