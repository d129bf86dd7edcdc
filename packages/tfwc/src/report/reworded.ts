// For people, a reworded row is told once, with those who cite it.
import type { ChangeMessage, Reworded } from 'tfw-compiler/authoring'
import { groupBy } from 'tfw-project/data'

const mostCiters = 10

/** Where the user has made it a warning or an error, each citation is a fault of its own. */
export function splitReworded(messages: readonly ChangeMessage[]): {
  faults: ChangeMessage[]
  reworded: Map<Reworded, ChangeMessage[]>
} {
  const noteOf = ({ fatal, reworded }: ChangeMessage) =>
    fatal === undefined ? reworded : undefined
  return { faults: messages.filter((each) => !noteOf(each)), reworded: groupBy(messages, noteOf) }
}

export function citersOf(
  messages: readonly ChangeMessage[],
  placeOf: (file: string | undefined, line: number | undefined) => string,
  most = mostCiters,
): string[] {
  const all = [...new Set(messages.map(({ file, line }) => placeOf(file, line)))]
  return all.length > most ? [...all.slice(0, most), `and ${all.length - most} more`] : all
}
