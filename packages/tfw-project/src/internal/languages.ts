export {
  type MenuStrings,
  type SiteStrings,
  type StoryStrings,
  stringsFor,
  writtenLanguage,
} from '../languages/written.ts'
