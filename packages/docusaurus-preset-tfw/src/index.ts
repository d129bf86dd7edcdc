export { type Options, presetTfw as default } from './preset.ts'
