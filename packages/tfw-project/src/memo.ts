// Every file and folder is a signal. So anything derived from a project knows what it read,
// and is worked out again only after one of those has changed.
import { isDeepStrictEqual } from 'node:util'
import { computed } from '@preact/signals-core'

/** Cache `compute` until something that it read from a project changes. */
export function memo<T>(compute: () => T): () => T {
  const cell = computed(compute)
  return () => cell.value
}

/** Like `memo`, for plain data: an equal result doesn't disturb those who read it. */
export function steady<T>(compute: () => T): () => T {
  let last: T
  return memo(() => {
    const next = compute()
    if (!isDeepStrictEqual(next, last)) last = next
    return last
  })
}

/** One `memo` (or `steady`) for each owner, such as a project or a document. */
export function memoFor<Owner extends object, T>(
  compute: (owner: Owner) => T,
  cache: typeof memo = memo,
): (owner: Owner) => T {
  const cells = new WeakMap<Owner, () => T>()
  return (owner) => {
    let cell = cells.get(owner)
    if (!cell) {
      cell = cache(() => compute(owner))
      cells.set(owner, cell)
    }
    return cell()
  }
}

/** Cache a pure function of an object that never changes. */
export function onceFor<Owner extends object, T>(
  compute: (owner: Owner) => T,
): (owner: Owner) => T {
  const values = new WeakMap<Owner, T>()
  return (owner) => {
    let value = values.get(owner)
    if (value === undefined) {
      value = compute(owner)
      values.set(owner, value)
    }
    return value
  }
}
