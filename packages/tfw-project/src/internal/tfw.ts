export {
  artifact,
  artifactTypes,
  defaultPrefix,
  familyHomes,
  hyphenatedFamilies,
  idFamily,
  itemKinds,
  journalKeys,
  notesFolder,
  projectFamilies,
  researchStages,
  reviewStages,
  statusKeys,
  tfwPath,
} from '../names/conventions.ts'
export { phaseIn, phaseKey, readArtifactName, stageIn } from '../tfw/artifact-name.ts'
export { aliasesOf, type BoardRow, boardOf, boardOnlyRows, boardRowsOf } from '../tfw/board.ts'
export { isJournalEntry, readableTime } from '../tfw/journal.ts'
export { configFindings, isTfwProject, projectFindings } from '../tfw/project-findings.ts'
export { plainHyphens, taskIdOf, taskKey } from '../tfw/task-id.ts'
export { statusOfPhase } from '../tfw/task-summary.ts'
export {
  ageKey,
  bareTasksOf,
  containersOf,
  followsTfw,
  listsTasks,
  placeInTask,
} from '../tfw/tasks.ts'
