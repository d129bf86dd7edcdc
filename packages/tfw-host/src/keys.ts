// A host fails on front matter that uses one of its keys in another sense, such as `template: RF`.

import { type Page, projectOf } from 'tfw-compiler'
import { isRecord } from 'tfw-project/data'
import { repositoryOf, sourceUrl } from 'tfw-project/site'

type Rule = (value: unknown) => boolean

/** For each key that a host reads, whether it takes a value. */
export type KeyRules = Readonly<Record<string, Rule>>

export const keyRules = {
  text: (value) => typeof value === 'string',
  flag: (value) => typeof value === 'boolean',
  number: (value) => typeof value === 'number',
  map: isRecord,
  words: (value) => Array.isArray(value) && value.every((word) => word && typeof word === 'string'),
} satisfies KeyRules

/** The keys of a page that the host would refuse. */
export function rejectedKeysOf({ frontMatter }: Page, rules: KeyRules): string[] {
  return Object.keys(frontMatter).filter(
    (key) => Object.hasOwn(rules, key) && !rules[key]?.(frontMatter[key]),
  )
}

/** The page's source in its repository. A host's own edit link would lead to our copy. */
export function editUrlOf(page: Page): string | undefined {
  const project = projectOf(page)
  const { path } = page
  const repository = repositoryOf(project)
  return repository && path ? sourceUrl(repository, path) : undefined
}
