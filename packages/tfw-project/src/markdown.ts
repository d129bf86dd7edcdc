// `tfw-project/markdown`: reading a tree and its raw HTML, and changing spans of its text.

export { documentReader, textReader } from './markdown/document.ts'
export { type FrontMatter, frontMatterOf } from './markdown/front-matter.ts'
export {
  anchorHtml,
  attributeOf,
  type HtmlToken,
  isTagName,
  type StartTag,
  startTagsIn,
  textOfHtml,
  tokenizeHtml,
} from './markdown/html.ts'
export { type Heading, type Outline, outlineOf, slugOf } from './markdown/outline.ts'
export type {} from './markdown/parse/snippet-lines.ts'
export { applySplices, type Splice, type Stretch } from './markdown/splice.ts'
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
