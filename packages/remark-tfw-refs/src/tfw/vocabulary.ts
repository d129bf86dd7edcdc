import type { Document, Project } from 'tfw-project'
import { nameOf, stemOf } from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'
import {
  aliasesOf,
  artifactTypes,
  boardOf,
  defaultPrefix,
  plainHyphens,
  taskIdOf,
  tasksOf,
} from 'tfw-project/tfw'

import { knowledgeOf } from './knowledge.ts'

/** The names that a project has, learnt from its files. The scanner knows nothing else of it. */
export interface Vocabulary {
  readonly prefixes: readonly string[]
  /** Task ids that are neither classic nor dated. */
  readonly tasks: readonly string[]
  readonly types: readonly string[]
  readonly records: readonly string[]
  /** Pages that people name with no `.md` before a spot: `philosophy F12`. */
  readonly stems: readonly string[]
}

export const vocabularyOf = memoize(
  (project: Project): Vocabulary => {
    const projects = project.group.members.map((member) => member.project)
    const tasks = projects.flatMap((each) => tasksOf(each).all)
    const stated = projects.map((each) => each.config.prefix)
    const used = tasks.map(({ id, prefix }) => prefix ?? /^\p{Lu}+(?=[_-]\d{8})/u.exec(id)?.[0])
    const aliased = projects.flatMap((each) =>
      [...aliasesOf(each).values()].map(({ id }) => taskIdOf(id).prefix),
    )
    const known = [...stated, ...used, ...aliased].filter((prefix) => prefix !== undefined)
    // The board may name other projects' tasks, so it speaks only where nothing else does.
    const listed =
      known.length > 0 ? [] : [...boardOf(project).values()].flatMap(({ prefix }) => prefix ?? [])
    const prefixes = known.length + listed.length > 0 ? [...known, ...listed] : [defaultPrefix]
    const { records, named } = knowledgeOf(project)
    const unique = (names: Iterable<string>): string[] => [...new Set(names)].sort()
    return {
      prefixes: unique(prefixes.flatMap((prefix) => [prefix, prefix.toUpperCase()])),
      tasks: unique(
        tasks
          .filter(
            ({ id, prefix }) =>
              !prefix &&
              /[\d_-]/.test(id) &&
              /\p{L}/u.test(id) &&
              !/^(?:\p{Lu}+_)?\d{8}(?:-\d{6})?_[\w-]+$/u.test(id),
          )
          .map(({ id }) => id),
      ),
      types: unique(
        [
          ...artifactTypes,
          ...tasks.flatMap(({ files }) => files.flatMap(({ type }) => type ?? [])),
        ].filter((type) => !prefixes.includes(type)),
      ),
      records: unique([...records.values()].map(({ id }) => id)),
      stems: unique([
        ...[...named.values()].map(stemOf),
        ...[...named.keys()].flatMap((stem) => [
          stem,
          stem.replace(/^./u, (first) => first.toUpperCase()),
        ]),
      ]),
    }
  },
  { byValue: true, as: { name: 'vocabulary' } },
)

/** The vocabulary as one page needs it: a new name disturbs only the pages that hold it. */
export function vocabularyFor(project: Project, { text }: Document): Vocabulary {
  const namesOf = (vocabulary: Vocabulary): Set<string> =>
    new Set(
      Object.entries(vocabulary).flatMap(([kind, names]) =>
        names.map((name: string) => `${kind}/${name}`),
      ),
    )
  let last: Vocabulary | undefined
  return project.memo(() => {
    const now = vocabularyOf(project)
    if (!last) last = now
    else {
      const [before, after] = [namesOf(last), namesOf(now)]
      const changed = [...before, ...after].filter((name) => before.has(name) !== after.has(name))
      const plain = plainHyphens(text).replaceAll('\\', '')
      if (changed.some((name) => plain.includes(nameOf(name)))) last = now
    }
    return last
  })()
}
