export type { IgnoreRule } from '../files/gitignore.ts'
export { ignoreRuleOf, isHiddenFrom, placeOfRule } from '../files/listing.ts'
