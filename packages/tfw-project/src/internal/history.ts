export { type Commit, NoHistory } from '../history/git.ts'
export { type History, historyFindings, historyOf, historyPages } from '../history/history.ts'
export type { Version } from '../history/versions.ts'
