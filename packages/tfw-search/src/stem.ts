import { stemmer as english } from '@orama/stemmers/english'
import { stemmer as russian } from '@orama/stemmers/russian'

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
