// For the packages of this repository, which are released together. No promise covers it.

export { type Knowledge, knowledgeOf } from './definitions/knowledge.ts'
export { originOf } from './definitions/tasks.ts'
export { definitionsIn, lineOfTarget, lookUp } from './lookup.ts'
export type { Outcome, Rule } from './resolve/outcome.ts'
