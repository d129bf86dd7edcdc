export type { Spot } from 'remark-tfw-refs'
export { manifestOf } from 'tfw-manifest'
export {
  type GeneratedPage,
  type MenuFormat,
  type MenuItem,
  type MenuPage,
  type MenuSection,
  pagesIn,
  type TaskOutline,
  writeMenu,
} from 'tfw-nav'
export { type Compilation, isCompiled } from './compilation.ts'
export { type CompileOptions, type Compiler, compile, createCompiler } from './compiler.ts'
export type { Excerpt } from './excerpt.ts'
export type { Citation, Graph, Target } from './graph.ts'
export type { Part } from './member.ts'
export { moveMenu } from './mount.ts'
export { attachmentFiles, markdownFiles, type OutputFiles } from './output/files.ts'
export type { MarkdownOptions } from './output/markdown.ts'
export { mkdocsFiles } from './output/mkdocs.ts'
export { redirectFiles } from './output/redirects.ts'
export { type OutputFile, type WriteOptions, writeOutput } from './output/write.ts'
export { isCitation, type Page, projectOf, publicText } from './page.ts'
export type { Resolution } from './resolve-text.ts'
export { type SearchEntries, searchEntriesOf } from './search/gather.ts'
export { tagsOf } from './tags.ts'
export { storyOf } from './tfw/tasks.ts'
export { indexIn, unitOf } from './units.ts'
