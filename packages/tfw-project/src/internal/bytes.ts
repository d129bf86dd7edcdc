export { spliceBytes } from '../markdown/splice-bytes.ts'
