// Every file and folder is a signal. So anything derived from a project knows what it read,
// and is worked out again only after one of those has changed.
import { isDeepStrictEqual } from 'node:util'
import { computed } from '@preact/signals-core'
import { note, type Reads, trace, tracing } from './trace.ts'

export interface MemoOptions {
  /** The result is plain data, and an equal one doesn't disturb those who read it. */
  readonly byValue?: boolean
}

type Memo = <T>(compute: () => T, options?: MemoOptions) => () => T

/** Each caller of the memo is taken to have read what its computation read. */
function traced(plain: Memo): Memo {
  return (compute, options) => {
    if (!tracing.isOn) return plain(compute, options)
    let reads: Reads | undefined
    const cell = plain(() => {
      reads = new Set()
      return trace(reads, compute)
    }, options)
    return () => {
      try {
        return cell()
      } finally {
        note(reads)
      }
    }
  }
}

/** Cache `compute` until something that it read from a project changes. */
export const memo = traced(<T>(compute: () => T, { byValue }: MemoOptions = {}) => {
  let last: T
  const cell = computed(() => {
    const next = compute()
    if (!byValue || !isDeepStrictEqual(next, last)) last = next
    return last
  })
  return () => cell.value
})

/** `memo` for a project that never changes. It watches nothing, and lets go of what `compute` held. */
export const once = traced(<T>(compute: () => T) => {
  let pending: (() => T) | undefined = compute
  let value: T
  return () => {
    if (pending) value = pending()
    pending = undefined
    return value
  }
})

/** Cache a pure function of an object that never changes. */
export function weakMemoize<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, { readonly value: T; readonly reads: Reads | undefined }>()
  return (key) => {
    let entry = known.get(key)
    if (!entry) {
      const reads: Reads | undefined = tracing.isOn ? new Set() : undefined
      let value: T
      try {
        value = reads ? trace(reads, () => compute(key)) : compute(key)
      } catch (error) {
        note(reads)
        throw error
      }
      entry = { value, reads: reads?.size ? reads : undefined }
      known.set(key, entry)
    }
    note(entry.reads)
    return entry.value
  }
}

/** A memo for each key. */
export function cellsByKey<T>(compute: (key: string) => T, cache: Memo): (key: string) => T {
  const cells = new Map<string, () => T>()
  return (key) => {
    let cell = cells.get(key)
    if (!cell) {
      cell = cache(() => compute(key))
      cells.set(key, cell)
    }
    return cell()
  }
}
