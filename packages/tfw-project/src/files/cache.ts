// Every file and folder is a signal. So anything derived from a project knows what it read,
// and is worked out again only after one of those has changed.
import { isDeepStrictEqual } from 'node:util'
import { computed } from '@preact/signals-core'

export interface MemoOptions {
  /** The result is plain data, and an equal one doesn't disturb those who read it. */
  readonly byValue?: boolean
}

/** Cache `compute` until something that it read from a project changes. */
export function memo<T>(compute: () => T, { byValue }: MemoOptions = {}): () => T {
  let last: T
  const cell = computed(() => {
    const next = compute()
    if (!byValue || !isDeepStrictEqual(next, last)) last = next
    return last
  })
  return () => cell.value
}

/** `memo` for a project that never changes. It tracks nothing, and lets go of what `compute` held. */
export function once<T>(compute: () => T): () => T {
  let pending: (() => T) | undefined = compute
  let value: T
  return () => {
    if (pending) value = pending()
    pending = undefined
    return value
  }
}

/** Cache a pure function of an object that never changes. */
export function weakMemoize<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const values = new WeakMap<Key, T>()
  return (key) => {
    let value = values.get(key)
    if (value === undefined) {
      value = compute(key)
      values.set(key, value)
    }
    return value
  }
}
