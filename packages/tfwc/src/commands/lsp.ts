import { startLanguageServer } from 'tfw-lsp'
import { ownPackage } from '../own-package.ts'
import type { Flags } from './shared.ts'

export function lsp({ all, history, parser }: Flags): number {
  startLanguageServer({ all, history, parser, version: ownPackage().manifest.version })
  return 0
}
