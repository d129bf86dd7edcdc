export { changedFiles, isConfig } from '../history/changes.ts'
