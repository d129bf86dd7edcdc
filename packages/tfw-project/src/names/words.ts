// The language tables as patterns.

import type { WordKind } from '../languages/en.ts'
import { languages } from '../languages/read.ts'
import { artifact } from './conventions.ts'

/** The source of a pattern for these words in every language, with or without a capital. */
export function words(...kinds: WordKind[]): string {
  const all = Object.values(languages).flatMap((language) =>
    kinds.flatMap((kind) => language[kind] ?? []),
  )
  const eitherCase = (word: string): string =>
    word.replace(/^\p{Ll}/u, (first) => `[${first.toUpperCase()}${first}]`)
  return `(?:${all.map(eitherCase).join('|') || '(?!)'})`
}

/** Whether a text has one of these words anywhere, in any case. */
export function hasWord(...kinds: WordKind[]): RegExp {
  return new RegExp(words(...kinds), 'iu')
}

/** The code of the language that a config names in words. */
export function languageNamed(written: string): string | undefined {
  return Object.keys(languages).find((code) =>
    languages[code]?.name?.some((name) => written.startsWith(name)),
  )
}

/** The language that most of a text is in, of those whose tables give their letters. */
export function languageOfText(text: string): string | undefined {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0
  const [all, latin] = [count(/\p{L}/gu), count(/[a-z]/gi)]
  return Object.keys(languages).find((code) => {
    const { letters } = languages[code] ?? {}
    const own = letters ? count(letters.all) : 0
    const isTold = letters && (own < 200 || count(letters.telling) > 0)
    return own > latin && own > (all - latin) * 0.99 && isTold
  })
}

const lookalikes: Record<string, string> = Object.assign(
  {},
  ...Object.values(languages).map((language) => language.lookalikes),
)

/** With Latin capitals for those that look the same. */
export function inLatin(text: string): string {
  return text.replace(/[^ -~]/g, (letter) => lookalikes[letter] ?? letter)
}

/** The source of a pattern for a name in capitals, with any of them typed as its look-alike. */
export function withLookalikes(name: string): string {
  return name.replace(/[A-Z]|[^\p{L}\p{N}]/gu, (letter) => {
    const others = Object.keys(lookalikes).filter((each) => lookalikes[each] === letter)
    return `[${letter}${others.join('')}]`
  })
}

/** The types of artifacts, by how other alphabets spell them. */
export const typeSpellings: ReadonlyMap<string, string> = new Map(
  Object.values(languages).flatMap(({ artifacts = {} }) =>
    Object.entries(artifact).flatMap(([key, type]) =>
      artifacts[key] ? [[artifacts[key], type]] : [],
    ),
  ),
)
