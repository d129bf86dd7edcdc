export { htmlSchema } from '../html-schema.ts'
