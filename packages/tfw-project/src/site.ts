// `tfw-project/site`: what a project's site is called, where its pages are, and which projects share it.
export { addressOf, baseOf, fileAt } from './project/address.ts'
export { languageOf, nameOfProject, repositoryOf, sourceUrl } from './project/identity.ts'
export type { Member } from './project/project.ts'
export { ownerOf, pathAcross } from './project/subprojects.ts'
export { translationOf } from './project/translation.ts'
