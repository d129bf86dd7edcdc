// For the packages of this repository, which are released together. No promise covers it.

export { canCompile, projectMessages } from './check/findings.ts'
export { failureOf, isPublished, runStages, unsavedDocument } from './check/page.ts'
export { checkProject } from './check/project.ts'
