export { escapeHtml, link, runsCode } from '../html.ts'
export { htmlSchema } from '../html-schema.ts'
