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
  readonly parts: Map<string, Map<string | undefined, Part>>
  /** The document that it is read from. */
  readonly of?: Document | undefined
}

/** A field of it, or one key of the map in that field. The marks below stand for no one field. */
export interface Part {
  readonly answer: Answer
  readonly field: string
  readonly key: string | undefined
  /** '' for a key that is not there, which is what most questions find. */
  digest: string | undefined
}

export const mark = { whole: '*', exists: '?', version: '=', itself: '.' } as const

export function partOf(answer: Answer, field: string, key?: string): Part {
  let parts = answer.parts.get(field)
  if (!parts) {
    parts = new Map()
    answer.parts.set(field, parts)
  }
  let part = parts.get(key)
  if (!part) {
    part = { answer, field, key, digest: undefined }
    parts.set(key, part)
  }
  return part
}

export function digestOfPart(part: Part): string {
  part.digest ??= digestAt(part)
  return part.digest
}

function digestAt({ answer, field, key }: Part): string {
  const value = answer.value() as Record<string, unknown> | undefined
  if (field === mark.exists) return String(value !== undefined)
  const held = field === mark.whole || field === mark.itself ? value : value?.[field]
  if (key !== undefined && typeof held === 'function') return digestOf(held(key))
  if (key === undefined || !isKeyed(held)) return digestOf(held)
  return held.has(key) ? digestOf(held instanceof Map && held.get(key)) : ''
}

type Keyed = Map<unknown, unknown> | Set<unknown>

const isKeyed = (value: unknown): value is Keyed => value instanceof Map || value instanceof Set

/** A map or a set that notes each key that is asked for, and all of itself where it is listed. */
function keysOf(answer: Answer, field: string, keyed: Keyed): ReadonlyMap<unknown, unknown> {
  const map = keyed as Map<unknown, unknown>
  const all = partOf(answer, field)
  const parts = answer.parts.get(field)
  const whole = (): typeof map => {
    note(all)
    return map
  }
  const at = (key: unknown): typeof map => {
    note(typeof key === 'string' ? (parts?.get(key) ?? partOf(answer, field, key)) : all)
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

/** The value, seen through a window that notes what is read of it. A list or a single value has none. */
export function tableOf<T>(answer: Answer<T>): T | undefined {
  const value = answer.value()
  if (isKeyed(value)) return keysOf(answer, mark.itself, value) as T
  if (typeof value === 'function')
    return ((key: string) => {
      note(partOf(answer, mark.itself, key))
      return value(key)
    }) as T
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined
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
          : { part: partOf(answer, String(name)), value: held }
        fields.set(name, field)
      }
      note(field.part)
      return field.value
    },
    has: (_, name) => name in whole(),
    ownKeys: () => Reflect.ownKeys(whole()),
  }) as T
}
