export { commitStorage } from '../history/commit-storage.ts'
export { baseOf, hooksFolder, NoHistory } from '../history/git.ts'
export { hiddenNowIn } from '../history/hidden-text.ts'
