export { mkdocsReader } from './site.ts'
