// For the packages of this repository, which are released together. No promise covers it.
export { checkSite } from './site.ts'
