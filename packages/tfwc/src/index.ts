export { type Route, type ServeOptions, type Server, serve } from './serve/server.ts'
