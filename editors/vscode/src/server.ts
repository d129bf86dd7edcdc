import { startLanguageServer } from 'tfw-lsp'

startLanguageServer()
