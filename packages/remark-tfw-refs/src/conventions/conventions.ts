import type { Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import type { Guard } from '../guards/guard.ts'
import type { Options } from '../options.ts'
import type { Mention, MentionKind } from '../scan/mention.ts'
import { cachedScanner, type Scanner } from '../scan/scan.ts'
import type { Vocabulary } from '../scan/vocabulary.ts'
import type { PageRule } from '../scope/lookup.ts'
import type { Convention } from './convention.ts'
import { families } from './families.ts'
import { tfw } from './tfw.ts'

const known = new Map<string, readonly Convention[]>()

/** The same list for the same choice, so that what is worked out from it is kept. */
export function conventionsOf(project: Project, options: Options): readonly Convention[] {
  const used = [tfw, families].filter((each) => each.isUsed(project, options))
  const key = String(used.map(({ name }) => name))
  if (!known.has(key)) known.set(key, used)
  return known.get(key) ?? used
}

/** What a kind of mention goes through, in order. */
interface Course {
  readonly isCited: boolean
  readonly onWording: readonly (Guard & { readonly on: 'wording' })[]
  readonly rules: readonly PageRule[]
  readonly onTarget: readonly (Guard & { readonly on: 'target' })[]
  readonly onPlace: readonly (Guard & { readonly on: 'place' })[]
}

export const coursesOf = weakMemoize((conventions: readonly Convention[]) => {
  const courses: Partial<Record<MentionKind, Course>> = {}
  return ({ kind }: Mention): Course => {
    courses[kind] ??= courseOf(conventions, kind)
    return courses[kind]
  }
})

function courseOf(conventions: readonly Convention[], kind: MentionKind): Course {
  const fits = ({ kinds }: Pick<Guard, 'kinds'>): boolean => kinds.includes(kind)
  const guards = conventions.flatMap((each) => each.guards.filter(fits))
  return {
    isCited: conventions.some(fits),
    onWording: guards.filter((each) => each.on === 'wording'),
    rules: conventions.flatMap((each) => each.rules.filter(fits)),
    onTarget: guards.filter((each) => each.on === 'target'),
    onPlace: guards.filter((each) => each.on === 'place'),
  }
}

/** A scanner for the forms of them all. */
export function scannerFor(
  conventions: readonly Convention[],
  vocabulary: Vocabulary,
  options: Options,
): Scanner {
  const prefixes = [options.external, options.families].map((each) => Object.keys(each ?? {}))
  const key = JSON.stringify([conventions.map(({ name }) => name), prefixes])
  return cachedScanner(vocabulary, key, () => ({
    forms: conventions.flatMap((each) => each.forms(vocabulary, options)),
    citesFiles: conventions.some(({ kinds }) => kinds.includes('file')),
  }))
}
