import { startLanguageServer } from 'tfw-lsp'
import { ownPackage } from '../own-package.ts'
import type { Flags } from './shared.ts'

export function lsp({ all, parser }: Flags): number {
  startLanguageServer({ all, parser, version: ownPackage().manifest.version })
  return 0
}
