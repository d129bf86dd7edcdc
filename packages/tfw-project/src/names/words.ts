// The language tables as patterns.
import { languages, type WordKind } from './languages.ts'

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

const lookalikes: Record<string, string> = Object.assign(
  {},
  ...Object.values(languages).map((language) => language.lookalikes),
)

/** With Latin capitals for those that look the same. */
export function inLatin(text: string): string {
  return text.replace(/[^ -~]/g, (letter) => lookalikes[letter] ?? letter)
}
