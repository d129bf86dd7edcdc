import { trace } from 'tfw-project/internal/cache'

/** Worked out on first use. Whoever happens to ask first is not taken to have read what that takes. */
export function lazy<T>(compute: () => T): () => T {
  let pending: (() => T) | undefined = compute
  let value: T
  return () => {
    if (pending) value = trace(undefined, pending)
    pending = undefined
    return value
  }
}
