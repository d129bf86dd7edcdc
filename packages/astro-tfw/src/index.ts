export { type Options, starlightTfw as default } from './plugin.ts'
