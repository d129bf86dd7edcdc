// For the packages of this repository, which are released together. No promise covers it.

export { indexOf } from './definitions/file-index.ts'
export { type Knowledge, knowledgeOf, reviewsByDebt } from './definitions/knowledge.ts'
export { sectionSpotsOf, spotsOf } from './definitions/spots.ts'
export { summaryOf } from './definitions/summary.ts'
export { originOf } from './definitions/tasks.ts'
export { familyOfId, idKey, idPattern, isDebt, numberOfId, sectionName, spellId } from './id.ts'
export { definitionsIn, lineOfTarget, lookUpFrom } from './lookup.ts'
export type { Outcome, Rule } from './scope/outcome.ts'
