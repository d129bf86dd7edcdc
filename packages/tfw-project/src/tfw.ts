// `tfw-project/tfw`: the names that TFW's contract fixes, and how its tasks are read.
export {
  artifact,
  artifactTypes,
  defaultPrefix,
  familyHomes,
  hyphenatedFamilies,
  idFamily,
  itemKinds,
  notesFolder,
  projectFamilies,
  researchStages,
  reviewStages,
  tfwPath,
} from './names/conventions.ts'
export { ownsFramework } from './project/identity.ts'
export { phaseIn, phaseKey, readArtifactName, stageIn } from './tfw/artifact-name.ts'
export { aliasesOf, type BoardRow, boardOf, boardRowsOf } from './tfw/board.ts'
export { readableTime } from './tfw/journal.ts'
export { plainHyphens, taskIdOf, taskKey } from './tfw/task-id.ts'
export { containersOf, followsTfw, placeInTask, tasksOf } from './tfw/tasks.ts'
