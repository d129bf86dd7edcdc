// What a computation read, as it is stored, and whether a later run would read the same.
import type { Reads } from 'tfw-project/internal/cache'
import { type Answer, digestOfPart, mark, type Part, partOf } from './answer.ts'

export interface StoredReads {
  readonly versions: string[]
  /** For each answer, each part's path and digest in turn. None where all of it was read. */
  readonly parts: string[][]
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
    const paths: string[] = []
    if (!parts.some(({ path }) => path === mark.version))
      for (const part of parts) paths.push(part.path, digestOfPart(part))
    stored.parts.push(paths)
  }
  return stored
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
export function isSameIn(answer: Answer, parts: readonly string[]): boolean {
  for (let at = 0; at < parts.length; at += 2)
    if (digestOfPart(partOf(answer, parts[at] as string)) !== parts[at + 1]) return false
  return parts.length > 0
}
