import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** What the package's build bundles from `client/` and `theme/`. */
export const themeFiles = [
  'theme.css',
  'app.js',
  'search.js',
  'search-worker.js',
  'not-found.js',
] as const

export function assetUrl(name: string): URL {
  return new URL(`../assets/${name}`, import.meta.url)
}

export function readAsset(name: string): string {
  return readFileSync(assetUrl(name), 'utf8')
}

export function readMermaid(): Uint8Array {
  return readFileSync(
    createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js'),
  )
}

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex')
}

let version: string | undefined

/** In the theme's URLs, so that browsers drop their copies after an upgrade. */
export function themeVersion(): string {
  version ??= digest(themeFiles.map(readAsset).join()).slice(0, 8)
  return version
}
