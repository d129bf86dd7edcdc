export { type Manifest, manifestOf, outputOf } from './manifest.ts'
export { remarkTfwManifest as default } from './plugin.ts'
export type { Attachment } from './rewrite-url.ts'
