export { hashOf } from '../cache/digest.ts'
export { cacheFolder, isOwnFolder } from '../cache/folder.ts'
