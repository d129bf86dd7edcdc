export { type Cache, openCache } from '../cache/disk.ts'
