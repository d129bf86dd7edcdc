// For the packages of this repository, which are released together. No promise covers it.
export { redirectsOf } from './redirects.ts'
export { staticFilesOf } from './static-files.ts'
