export { settingsSchema, staysInside } from '../config/settings.ts'
export { opensAsPage } from '../files/paths.ts'
export { isMkdocsSite } from '../layouts/choose.ts'
export { plainLayout } from '../layouts/plain.ts'
export { findRoot, toPath } from '../open/open.ts'
export { trialOf } from '../open/trial.ts'
export { addressOf, baseOf, fileAt } from '../project/address.ts'
export {
  languageOf,
  nameOfProject,
  ownsFramework,
  repositoryOf,
  sourceUrl,
} from '../project/identity.ts'
export type {
  Layout,
  LayoutConfig,
  LayoutFiles,
  LayoutLinks,
  LayoutMenu,
  LayoutPages,
  LayoutSyntax,
  PageToParse,
  Selection,
} from '../project/layout.ts'
export { query } from '../project/memoize.ts'
export type { Notice } from '../project/privacy/secrecy.ts'
export type { LayoutReader, Member } from '../project/project.ts'
export { mediaName, siteFilesOf } from '../project/site-files.ts'
export { ownerOf, pathAcross } from '../project/subprojects.ts'
export { translationOf } from '../project/translation.ts'
export { type Located, locateFile, noProjectAt } from '../stage/locate.ts'
export { configFindings, projectFindings } from '../tfw/project-findings.ts'
