// `tfw-compiler/authoring`: what an editor or an agent asks while a page is being written.

export { findRoot } from 'tfw-project'
export { NoHistory } from 'tfw-project/internal/commits'
export { advise } from './authoring/advice.ts'
export { anchorAt } from './authoring/anchor-at.ts'
export { planFixes, withFixes } from './authoring/certain.ts'
export { shortestCitation } from './authoring/cite.ts'
export { type Completion, completionsAt } from './authoring/complete.ts'
export type { Edit, FileEdits, Span } from './authoring/edit.ts'
export { type Fix, fixesFor } from './authoring/fixes.ts'
export { projectMessages, publicationOf, unaccepted } from './authoring/messages.ts'
export { type Preview, previewOf } from './authoring/preview.ts'
export { type Recovery, recoverWrites } from './authoring/recover.ts'
export { citationsOf, citationsTo, rootsOf, sourcesOf } from './authoring/references.ts'
export { planRename, type Rename, renamableAt } from './authoring/rename.ts'
export { type Named, symbolsIn } from './authoring/symbols.ts'
export { writeEdits, writeEdits as writeRename } from './authoring/write.ts'
export type { ChangeMessage, Reworded } from './diff/describe.ts'
export { type Diff, type DiffOptions, diff } from './diff/diff.ts'
export { type Decision, decisionsOf } from './tfw/decisions.ts'
export {
  byUrgency,
  findTask,
  isFinished,
  sourceFolderOf,
  stateOf,
  storyText,
  type TaskEvent,
  type TaskState,
  type WorkState,
} from './tfw/status.ts'
export { storyOf } from './tfw/tasks.ts'
export { referrersOf } from './trace/incoming.ts'
export { describeSuccessors, successorsAt } from './trace/supersession.ts'
