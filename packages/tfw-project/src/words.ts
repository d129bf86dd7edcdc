// `tfw-project/words`: the words that projects are read by, in every language that tfwc knows.
export type { WordKind } from './languages/en.ts'
export { hasWord, inLatin, typeSpellings, withLookalikes, words } from './names/words.ts'
