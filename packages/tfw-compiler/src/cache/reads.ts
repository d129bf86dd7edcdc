// What a computation read, as it is stored, and whether a later run would read the same.
import type { Reads } from 'tfw-project/internal/cache'
import { type Answer, digestOfPart, mark, type Part, partOf } from './answer.ts'

/** The keys that were not there, and then each other key and its digest. No key is the whole field. */
export type StoredField = [field: string, missing: string[], found: (string | null)[]]

export interface StoredReads {
  readonly versions: string[]
  /** What was read of each answer. Nothing where only its version will do. */
  readonly parts: StoredField[][]
}

/** Parts an id from a version, which holds none. */
const separator = '\u0001'

/** Nothing where a read can't be repeated. What `isCovered` depends only on other reads of the set. */
export function storedReads(
  reads: Reads,
  isCovered: (answer: Answer) => boolean,
): StoredReads | undefined {
  const byAnswer = new Map<Answer, Part[]>()
  const all = new Set(reads)
  for (const read of all) {
    if (read instanceof Set) for (const inner of read) all.add(inner)
    else if (!('answer' in read)) return undefined
    else {
      const part = read as Part
      const parts = byAnswer.get(part.answer)
      if (parts) parts.push(part)
      else if (!isCovered(part.answer)) byAnswer.set(part.answer, [part])
    }
  }
  const stored: StoredReads = { versions: [], parts: [] }
  for (const [answer, parts] of byAnswer) {
    const version = versionOf(answer)
    if (version === undefined) return undefined
    stored.versions.push(version)
    stored.parts.push(parts.some(({ field }) => field === mark.version) ? [] : byField(parts))
  }
  return stored
}

function byField(parts: readonly Part[]): StoredField[] {
  const fields: StoredField[] = []
  for (const part of parts) {
    let own = fields.find(([field]) => field === part.field)
    if (!own) {
      own = [part.field, [], []]
      fields.push(own)
    }
    const digest = digestOfPart(part)
    if (digest === '') own[1].push(part.key as string)
    else own[2].push(part.key ?? null, digest)
  }
  return fields
}

const spelt = new WeakMap<Answer, string>()

export function versionOf(answer: Answer): string | undefined {
  let text = spelt.get(answer)
  const version = text === undefined ? answer.version() : undefined
  if (version !== undefined) {
    text = answer.id + separator + version.replaceAll(separator, '\\1')
    spelt.set(answer, text)
  }
  return text
}

export const idIn = (version: string): string => version.slice(0, version.lastIndexOf(separator))

/** Whether a newer answer is the same in the parts that were read. */
export function isSameIn(answer: Answer, fields: readonly StoredField[]): boolean {
  for (const [field, missing, found] of fields) {
    const digestAt = (key?: string | null): string =>
      digestOfPart(partOf(answer, field, key ?? undefined))
    if (missing.some((key) => digestAt(key) !== '')) return false
    for (let at = 0; at < found.length; at += 2)
      if (digestAt(found[at]) !== found[at + 1]) return false
  }
  return fields.length > 0
}
