export { type Named, note, type Reads, trace, tracing, unrepeatable } from '../files/trace.ts'
export { type Reader, readers } from '../markdown/document.ts'
export { questions } from '../project/memoize.ts'
export type { Job, ProjectCache, Stored } from '../project/project.ts'
