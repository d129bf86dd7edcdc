// All that a citation may ask of a file's tree, read from that file alone. Resolving reads this
// and the file's text, and never a tree.

import { documentReader, outlineOf } from 'tfw-project/markdown'
import { decodePath, folderOf, joinPath } from 'tfw-project/paths'
import { readSymbols, type SymbolTable } from './symbols.ts'

/** Plain data. The rows and items are its symbols; `spotsOf` lists them with the sections. */
export interface FileIndex extends SymbolTable {
  /** Every id that the source itself gives the page. */
  readonly ownAnchors: ReadonlySet<string>
  /** The Markdown files that it links to by hand. */
  readonly links: readonly string[]
}

export const indexOf = documentReader(
  (document, tree): FileIndex => ({
    ...readSymbols(document, tree),
    ownAnchors: outlineOf(document).anchors,
    links: Array.from(document.text.matchAll(/\]\(<?([^()<>#\n]{1,300}\.md)/g), ([, url = '']) =>
      joinPath(folderOf(document.path), decodePath(url)),
    ),
  }),
  { name: 'index', isTable: true },
)
