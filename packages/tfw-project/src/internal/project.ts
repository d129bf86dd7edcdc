export { settingsSchema, staysInside } from '../config/settings.ts'
export { isMkdocsSite } from '../layouts/choose.ts'
export { plainLayout } from '../layouts/plain.ts'
export { trialOf } from '../open/trial.ts'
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
export type { LayoutReader } from '../project/project.ts'
export { mediaName, siteFilesOf } from '../project/site-files.ts'
export { configFindings, projectFindings } from '../tfw/project-findings.ts'
