// The languages that a site is written in. Browsers get this file, so it imports no patterns.
import { strings as en, type Strings } from './en.ts'
import { strings as ru } from './ru.ts'

const translated: Readonly<Record<string, Strings>> = { ru }

/** For a code such as `ru-RU`, that of the strings which it gets. With none of its own, English. */
export function writtenLanguage(language: string): string {
  const code = /^[a-z]*/.exec(language.toLowerCase())?.[0] ?? ''
  return Object.hasOwn(translated, code) ? code : 'en'
}

export function stringsFor(language: string): Strings {
  return translated[writtenLanguage(language)] ?? en
}

export type MenuStrings = Strings['menu']
export type StoryStrings = Strings['story']
export type SiteStrings = Strings['site']
