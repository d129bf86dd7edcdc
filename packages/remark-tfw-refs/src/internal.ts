// For the packages of this repository, which are released together. No promise covers it.

export { indexOf } from './definitions/file-index.ts'
export { sectionSpotsOf, spotsOf } from './definitions/spots.ts'
export { summaryOf } from './definitions/summary.ts'
export { sectionName } from './id.ts'
export { definitionsIn, lineOfTarget, lookUpFrom } from './lookup.ts'
export { knowledgeOf, reviewsByDebt } from './tfw/knowledge.ts'
export { familiesAmong, isHomeOf, isTfwFamily } from './tfw/known-families.ts'
export { originOf } from './tfw/tasks.ts'
