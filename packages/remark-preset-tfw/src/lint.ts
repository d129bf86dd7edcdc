export { type Options, remarkLintTfw as default } from './lint/plugin.ts'
