export { type ServerOptions, startLanguageServer } from './server.ts'
