export type { Citation, Skipped } from './citation.ts'
export type { Spot } from './definitions/spots.ts'
export type { Options, Target } from './options.ts'
export { remarkTfwRefs as default } from './plugin.ts'
