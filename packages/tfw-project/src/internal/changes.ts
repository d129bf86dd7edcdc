export { changedFiles, isCode, isConfig } from '../history/changes.ts'
