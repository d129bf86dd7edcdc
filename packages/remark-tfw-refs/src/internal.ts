// For the packages of this repository, which are released together. No promise covers it.

export { indexOf } from './definitions/file-index.ts'
export { sectionSpotsOf, spotsOf } from './definitions/spots.ts'
export { summaryOf } from './definitions/summary.ts'
export { familyOfId, idKey, idPattern, numberOfId, sectionName } from './id.ts'
export { definitionsIn, lineOfTarget, lookUpFrom } from './lookup.ts'
export type { Outcome, Rule } from './scope/outcome.ts'
export { isDebt, spellId } from './tfw/id.ts'
export { type Knowledge, knowledgeOf, reviewsByDebt } from './tfw/knowledge.ts'
export { familiesAmong, isHomeOf, isTfwFamily } from './tfw/known-families.ts'
export { originOf } from './tfw/tasks.ts'
