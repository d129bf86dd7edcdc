// For the packages of this repository, which are released together. No promise covers it.
export { taskHeading } from './contract.ts'
export { table as markdownTable } from './index-pages.ts'
export type { Phase, TaskPage } from './task-outline.ts'
