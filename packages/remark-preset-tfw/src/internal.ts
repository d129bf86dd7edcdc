// For the packages of this repository, which are released together. No promise covers it.
export { draftDocument, isPublished, runStages } from './check/page.ts'
export { checkProject } from './check/project.ts'
