import { stemmer as english } from '@orama/stemmers/english'
import { stemmer as russian } from '@orama/stemmers/russian'
import { fleetingVowel } from './languages.ts'

/** A shorter stem starts too many other words. */
const shortest = 4

/** What the forms of a word start with, so that `caches` finds `caching`. */
export function commonStart(term: string): string {
  const stem = /\p{Script=Cyrillic}/u.test(term) ? russian(term) : english(term)
  // A stemmer may also change the last letters, as in `happy` to `happi`.
  let length = 0
  while (length < stem.length && stem[length] === term[length]) length++
  return length >= shortest ? term.slice(0, length) : term
}

/** The same, and the start that a Russian word has where its last vowel comes or goes. */
export function startsOf(term: string): string[] {
  const start = commonStart(term)
  const withVowel = fleetingVowel.absent.exec(start)
  const [, head, last] = withVowel ?? fleetingVowel.present.exec(start) ?? []
  if (!head) return [start]
  const stem = head.replace(/ь$/, '')
  return withVowel ? [start, `${stem}о${last}`, `${stem}е${last}`] : [start, head + last]
}
