// What a computation read. Signals know that within one run; a cache on disk needs it as data.

/** Each member is one read, or the set of a memo that was asked. */
export type Reads = Set<object>

/** A read that a later run can't repeat. A result that depends on one is not stored. */
export const unrepeatable = {}

/** Off until a cache is opened, so that a run with none pays nothing. */
export const tracing = { isOn: false }

let current: Reads | undefined

export function note(read: object | undefined): void {
  if (read) current?.add(read)
}

/** Run `compute`, and add what it reads to `reads` and not to the caller's. */
export function trace<T>(reads: Reads | undefined, compute: () => T): T {
  const outer = current
  current = reads
  try {
    return compute()
  } finally {
    current = outer
  }
}

/** How a later run asks for a result again, to see whether those who read it still hold. */
export interface Named {
  /** One of its own among all results. */
  readonly name: string
  /** It is a map, a record of maps or a function of a key, and a reader depends only on the fields and keys that it asks for. */
  readonly isTable?: boolean
}
