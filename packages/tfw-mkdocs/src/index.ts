export { mkdocsReader } from './layout/layout.ts'
