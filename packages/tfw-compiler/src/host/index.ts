// What docusaurus-preset-tfw and astro-tfw share. No promise covers it.
export { attachmentFiles } from '../output/files.ts'
export type { UrlPlace } from '../output/markdown.ts'
export { editUrlOf, type KeyRules, keyRules } from './keys.ts'
export { checkOptions, type HostOptions, hostError } from './options.ts'
export { hostedMarkdown } from './page.ts'
export { moveMenu, placeOf } from './places.ts'
export { type Logger, publish } from './publish.ts'
