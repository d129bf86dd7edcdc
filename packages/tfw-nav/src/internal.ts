// For the packages of this repository, which are released together. No promise covers it.
export { table as markdownTable } from './index-pages.ts'
export { taskHeading } from './tfw/task-outline.ts'
