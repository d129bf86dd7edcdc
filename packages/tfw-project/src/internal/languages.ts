export type { WordKind } from '../languages/en.ts'
export {
  type MenuStrings,
  type SiteStrings,
  type StoryStrings,
  stringsFor,
  writtenLanguage,
} from '../languages/written.ts'
export { hasWord, inLatin, typeSpellings, withLookalikes, words } from '../names/words.ts'
