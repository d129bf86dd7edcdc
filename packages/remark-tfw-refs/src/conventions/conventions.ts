import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import type { Options } from '../options.ts'
import type { Mention, MentionKind } from '../scan/mention.ts'
import { type Scanner, scannerOf } from '../scan/scan.ts'
import type { Guard } from '../scope/guard.ts'
import type { PageRule } from '../scope/lookup.ts'
import { tfw } from '../tfw/convention.ts'
import type { Convention } from './convention.ts'
import { families } from './families.ts'

export const allConventions: readonly Convention[] = [tfw, families]

export const pasts = allConventions.flatMap(({ past }) => past ?? [])

const known = new Map<string, readonly Convention[]>()

/** The same list for the same choice, so that what is worked out from it is kept. */
export function conventionsOf(project: Project, options: Options): readonly Convention[] {
  const used = allConventions.filter((each) => each.isUsed(project, options))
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

/** A scanner for the forms of them all, on one page or on any. */
export function scannerFor(project: Project, options: Options, document?: Document): Scanner {
  const conventions = conventionsOf(project, options)
  return scannerOf(
    conventions.map((each) => each.grammar(project, options, document)),
    () => conventions.flatMap((each) => each.joining?.() ?? []),
  )
}
