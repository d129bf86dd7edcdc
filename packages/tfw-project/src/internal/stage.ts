export { type Located, locateFile, noProjectAt } from '../stage/locate.ts'
