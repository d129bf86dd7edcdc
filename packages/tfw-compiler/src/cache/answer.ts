// A named result as its readers see it. Each notes the parts that it asked for, such as one key of
// one map, so that a change to another part leaves it alone.
import type { Document } from 'tfw-project'
import { note } from 'tfw-project/internal/cache'
import { digestOf } from './digest.ts'

/** One version of one named result. */
export interface Answer<T = unknown> {
  /** Its project, its name and its key, by which a later run asks for it again. */
  readonly id: string
  /** Changes whenever the value may have. Missing where that can't be known. */
  version(): string | undefined
  value(): T
  readonly parts: Map<string, Part>
  /** The document that it is read from. */
  readonly of?: Document | undefined
}

/** `path` is a field, or a field and a key in it. The marks below stand for no one field. */
export interface Part {
  readonly answer: Answer
  readonly path: string
  digest?: string
}

export const mark = { whole: '*', exists: '?', version: '=' } as const

export function partOf(answer: Answer, path: string): Part {
  let part = answer.parts.get(path)
  if (!part) {
    part = { answer, path }
    answer.parts.set(path, part)
  }
  return part
}

export function digestOfPart(part: Part): string {
  part.digest ??= digestOf(valueAt(part))
  return part.digest
}

function valueAt({ answer, path }: Part): unknown {
  if (path === mark.version) return answer.version()
  const value = answer.value() as Record<string, unknown> | undefined
  if (path === mark.whole) return value
  if (path === mark.exists) return value !== undefined
  const cut = path.indexOf('\0')
  const field = path.slice(1, cut < 0 ? undefined : cut)
  const held = field === '' ? value : value?.[field]
  const key = path.slice(cut + 1)
  if (typeof held === 'function') return held(key)
  if (cut < 0 || !isKeyed(held)) return held
  return held.has(key) && (held instanceof Map ? [held.get(key)] : true)
}

type Keyed = Map<unknown, unknown> | Set<unknown>

const isKeyed = (value: unknown): value is Keyed => value instanceof Map || value instanceof Set

/** A map or a set that notes each key that is asked for, and all of itself where it is listed. */
function keysOf(answer: Answer, field: string, keyed: Keyed): ReadonlyMap<unknown, unknown> {
  const map = keyed as Map<unknown, unknown>
  const all = partOf(answer, `.${field}`)
  const parts = new Map<unknown, Part>()
  const whole = (): typeof map => {
    note(all)
    return map
  }
  const at = (key: unknown): typeof map => {
    let part = parts.get(key)
    if (!part) {
      part = typeof key === 'string' ? partOf(answer, `.${field}\0${key}`) : all
      parts.set(key, part)
    }
    note(part)
    return map
  }
  return {
    get: (key) => at(key).get(key),
    has: (key) => at(key).has(key),
    get size() {
      return whole().size
    },
    keys: () => whole().keys(),
    values: () => whole().values(),
    entries: () => whole().entries(),
    forEach: (visit) => whole().forEach(visit),
    [Symbol.iterator]: () => whole()[Symbol.iterator](),
  }
}

/** The value, seen through a window that notes what is read of it. */
export function tableOf<T>(answer: Answer<T>): T {
  const value = answer.value()
  if (isKeyed(value)) return keysOf(answer, '', value) as T
  if (typeof value === 'function')
    return ((key: string) => {
      note(partOf(answer, `.\0${key}`))
      return value(key)
    }) as T
  const record = value as Record<string | symbol, unknown>
  const fields = new Map<string | symbol, { part: Part | undefined; value: unknown }>()
  const whole = (): typeof record => {
    note(partOf(answer, mark.whole))
    return record
  }
  return new Proxy(record, {
    get(_, name) {
      let field = fields.get(name)
      if (!field) {
        const held = record[name]
        field = isKeyed(held)
          ? { part: undefined, value: keysOf(answer, String(name), held) }
          : { part: partOf(answer, `.${String(name)}`), value: held }
        fields.set(name, field)
      }
      note(field.part)
      return field.value
    },
    has: (_, name) => name in whole(),
    ownKeys: () => Reflect.ownKeys(whole()),
  }) as T
}
