import { startLanguageServer } from 'tfw-lsp'
import { cacheFor } from '../cache.ts'
import { ownPackage } from '../own-package.ts'
import type { Flags } from './shared.ts'

export function lsp({ all, history, parser, ...flags }: Flags): number {
  const cache = cacheFor(flags)
  startLanguageServer({ all, history, parser, cache, version: ownPackage().manifest.version })
  return 0
}
