export { commitStorage } from '../history/commit-storage.ts'
export {
  baseOf,
  type Edition,
  editionsOf,
  hooksFolder,
  NoHistory,
  readBlobs,
} from '../history/git.ts'
export { hiddenNowIn } from '../history/hidden-text.ts'
