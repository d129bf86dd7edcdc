import { type KeyRules, keyRules } from 'tfw-host'

const { text, flag, map } = keyRules
const link = (value: unknown): boolean => flag(value) || text(value) || map(value)

/** The front matter that Astro and Starlight validate, less what we set ourselves. */
const keys: KeyRules = {
  description: text,
  template: (value) => value === 'doc' || value === 'splash',
  head: (value) => Array.isArray(value) && value.every(map),
  tableOfContents: (value) => flag(value) || map(value),
  hero: map,
  banner: map,
  lastUpdated: flag,
  prev: link,
  next: link,
  pagefind: flag,
  draft: flag,
  layout: () => false,
}

const never = (): boolean => false

/** Starlight writes three of them into the page as HTML. */
export function keysFor(sanitize: boolean | undefined): KeyRules {
  return sanitize ? { ...keys, head: never, hero: never, banner: never } : keys
}
