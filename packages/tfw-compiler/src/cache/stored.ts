// Results that outlive a run. Each is stored with what it read, and is used only while the project
// answers those reads as it did then.
import { deserialize, serialize } from 'node:v8'
import {
  attempt,
  type Job,
  note,
  type Reads,
  type Stored,
  trace,
  unrepeatable,
} from 'tfw-project/internal/cache'
import type { Answer } from './answer.ts'
import { hashOf } from './digest.ts'
import { idIn, isSameIn, type StoredField, storedReads, versionOf } from './reads.ts'
import type { Entry, Shelf } from './shelf.ts'

export interface Shelves {
  shelfFor(kind: string): Shelf | undefined
  /** False once they are saved, or where they can't be. */
  isWritable(): boolean
  /** The project has changed, so a page of before may now be made from a mix of both states. */
  freeze(): void
  /** Told of each result, by whether it was used again. */
  count(kind: string, isReused: boolean): void
}

/** As `trace`. A caller that catches a failure can't know what led to it. */
export function apart<T>(reads: Reads | undefined, compute: () => T): T {
  try {
    return trace(reads, compute)
  } catch (error) {
    note(unrepeatable)
    throw error
  }
}

/** `answerFor` gives today's answer for an id. With `isFixed`, the project doesn't change. */
export function createKeeper(
  shelves: Shelves,
  answerFor: (id: string) => Answer | undefined,
  isFixed: boolean,
): <T>(job: Job<T>) => Stored<T> {
  const answers = new Map<string, Answer | undefined>()

  function answerIn(version: string): Answer | undefined {
    let answer = answers.get(version)
    if (!answer) {
      answer = answerFor(idIn(version))
      if (isFixed) answers.set(version, answer)
    }
    return answer
  }

  /** The entry as it holds today, if it does. */
  function renewed(shelf: Shelf, entry: Entry): Entry | undefined {
    let parts: StoredField[][] | undefined
    let versions: string[] | undefined
    for (let at = 0; at < entry.versions.length; at++) {
      const stored = entry.versions[at] as string
      const answer = answerIn(stored)
      const version = answer && versionOf(answer)
      if (version === stored) continue
      if (!answer || !entry.parts) return undefined
      parts ??= JSON.parse(String(shelf.read(entry.parts))) as StoredField[][]
      if (!isSameIn(answer, parts[at] ?? [])) return undefined
      versions ??= [...entry.versions]
      versions[at] = version ?? stored
    }
    return versions ? { ...entry, versions } : entry
  }

  function store<T>(shelf: Shelf, job: Job<T>, value: T, reads: Reads): string | undefined {
    const { key, given, own } = job
    const read = storedReads(reads, ({ of }) => own !== undefined && of === own)
    if (!read) return undefined
    const parts = read.parts.some((each) => each.length > 0)
      ? shelf.add(Buffer.from(JSON.stringify(read.parts)))
      : undefined
    const stamp = hashOf([key, given, parts?.hash, ...read.versions].join('\n'))
    shelf.set(key, {
      given,
      stamp,
      versions: read.versions,
      parts,
      value: shelf.add(serialize(value)),
    })
    return stamp
  }

  return <T>(job: Job<T>): Stored<T> => {
    const shelf = shelves.shelfFor(job.kind)
    const found = shelf?.get(job.key)
    const entry =
      shelf && found?.given === job.given
        ? attempt(() => trace(undefined, () => renewed(shelf, found)))
        : undefined
    const known = shelf && entry && restored(shelf, entry, job)
    shelves.count(job.kind, known !== undefined)
    if (known) {
      if (entry !== found && shelves.isWritable()) shelf.set(job.key, entry)
      return known
    }
    const reads: Reads = new Set()
    const value = apart(reads, job.compute)
    // A value that is not plain data, or a full disk, only costs the next run its gain.
    const stamp =
      shelf && shelves.isWritable()
        ? attempt(() => trace(undefined, () => store(shelf, job, value, reads)))
        : undefined
    return held(stamp, value)
  }
}

function restored<T>(
  shelf: Shelf,
  entry: Entry,
  { compute, holds }: Job<T>,
): Stored<T> | undefined {
  function value(): T {
    const bytes = shelf.read(entry.value)
    if (bytes) return deserialize(bytes) as T
    shelf.delete(entry)
    return trace(undefined, compute)
  }
  if (!holds) return { stamp: entry.stamp, value }
  const loaded = value()
  return holds(loaded) ? held(entry.stamp, loaded) : undefined
}

/** Apart, so that it holds nothing of the job. */
function held<T>(stamp: string | undefined, value: T): Stored<T> {
  return { stamp, value: () => value }
}
