// `tfw-project/markdown`: reading a tree and its raw HTML, and changing spans of its text.
export { type FrontMatter, frontMatterOf } from './markdown/front-matter.ts'
export {
  attributeOf,
  type HtmlToken,
  type StartTag,
  startTagsIn,
  tokenizeHtml,
} from './markdown/html.ts'
export { type Heading, type Outline, outlineOf } from './markdown/outline.ts'
export type {} from './markdown/parse/snippet-lines.ts'
export { applySplices, type Splice } from './markdown/splice.ts'
export {
  escapeMarkdown,
  holdsText,
  lineOf,
  oneLine,
  spanOf,
  textOf,
  walk,
} from './markdown/tree.ts'
export type {} from './markdown/tree-data.ts'
