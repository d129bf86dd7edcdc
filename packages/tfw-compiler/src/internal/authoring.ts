export { unfinishedWrite } from '../authoring/journal.ts'
