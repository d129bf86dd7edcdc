// For the packages of this repository, which are released together. No promise covers it.

export { manifestOf } from 'tfw-manifest'
export { type MenuPage, type MenuSection, menuFormats, pagesIn, type TaskOutline } from 'tfw-nav'
export { detailsOfCompilation } from './compilation.ts'
export { sentenceOf } from './excerpt.ts'
export { messageOf } from './extensions.ts'
export { fromRoot, type Incoming } from './graph.ts'
export * from './host/index.ts'
export { targetOf, toMarkdown } from './output/markdown.ts'
export { detailsOf } from './page.ts'
export type { MkdocsBlock } from './parse/mkdocs-blocks.ts'
export { gatherEntries } from './search/gather.ts'
export { indexIn, taskOf } from './tasks.ts'
