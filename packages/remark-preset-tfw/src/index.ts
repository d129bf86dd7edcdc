export { type Options, remarkPresetTfw as default } from './preset.ts'
