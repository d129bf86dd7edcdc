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
  /** Those that were asked for lately. */
  parts: Map<string, Map<string | undefined, Part>> | undefined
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

/** Pages near each other ask much the same. Past this many parts, all are forgotten. */
const mostParts = 60_000
let withParts: Answer[] = []
let partCount = 0

export function partOf(answer: Answer, field: string, key?: string): Part {
  if (partCount > mostParts) {
    for (const each of withParts) each.parts = undefined
    withParts = []
    partCount = 0
  }
  if (!answer.parts) {
    answer.parts = new Map()
    withParts.push(answer)
  }
  let parts = answer.parts.get(field)
  if (!parts) {
    parts = new Map()
    answer.parts.set(field, parts)
  }
  let part = parts.get(key)
  if (!part) {
    part = { answer, field, key, digest: undefined }
    parts.set(key, part)
    partCount++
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

const unclonable = Symbol()

type Keyed = Map<unknown, unknown> | Set<unknown>

const isKeyed = (value: unknown): value is Keyed => value instanceof Map || value instanceof Set

/** A map or a set that notes each key that is asked for, and all of itself where it is listed. */
class WatchedKeys implements ReadonlyMap<unknown, unknown> {
  /** So that storing one by mistake fails, and doesn't store an empty object. */
  readonly isWatched = unclonable
  readonly #answer: Answer
  readonly #field: string
  readonly #map: Map<unknown, unknown>

  constructor(answer: Answer, field: string, keyed: Keyed) {
    this.#answer = answer
    this.#field = field
    this.#map = keyed as Map<unknown, unknown>
  }

  #at(key?: unknown): Map<unknown, unknown> {
    note(partOf(this.#answer, this.#field, typeof key === 'string' ? key : undefined))
    return this.#map
  }

  get(key: unknown) {
    return this.#at(key).get(key)
  }
  has(key: unknown) {
    return this.#at(key).has(key)
  }
  get size() {
    return this.#at().size
  }
  keys() {
    return this.#at().keys()
  }
  values() {
    return this.#at().values()
  }
  entries() {
    return this.#at().entries()
  }
  forEach(visit: (value: unknown, key: unknown, map: Map<unknown, unknown>) => void) {
    this.#at().forEach(visit)
  }
  [Symbol.iterator]() {
    return this.#at()[Symbol.iterator]()
  }
}

/** The value, seen through a window that notes what is read of it. A list or a single value has none. */
export function tableOf<T>(answer: Answer<T>): T | undefined {
  const value = answer.value()
  if (isKeyed(value)) return new WatchedKeys(answer, mark.itself, value) as T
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
          ? { part: undefined, value: new WatchedKeys(answer, String(name), held) }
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
