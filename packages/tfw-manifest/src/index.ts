export type { Attachment } from './follow.ts'
export { type Manifest, manifestOf } from './manifest.ts'
export { remarkTfwManifest as default } from './plugin.ts'
