export { commitStorage } from '../history/commit-storage.ts'
export {
  baseOf,
  baseOrTip,
  type Edition,
  editionsOf,
  hooksFolder,
  NoHistory,
  readBlobs,
} from '../history/git.ts'
export { hiddenNowIn } from '../history/hidden-text.ts'
