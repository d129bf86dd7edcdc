// The one dialect that plugins and the command line read: GFM with front matter, maths and
// MkDocs's blocks.
import type { Root } from 'mdast'
import type { Parser } from '../document.ts'
import { type Engine, importEngine, requireEngine } from './engines.ts'
import { parseWithLinkComments } from './link-comments.ts'
import { parseWithMaths } from './maths.ts'
import { parseWithBlocks } from './mkdocs-blocks.ts'
import { markSnippets } from './snippet-lines.ts'
import { parseWithWholeRows } from './table-rows.ts'

export type ParserName = 'satteri' | 'remark'

export function parserOn(engine: Engine): Parser {
  const withMaths = (text: string): Root => parseWithMaths(text, engine)
  const withBlocks = (text: string): Root =>
    parseWithBlocks(text, (masked) => parseWithWholeRows(masked, withMaths))
  return (text) => {
    const tree = parseWithLinkComments(text, withBlocks)
    if (text.includes('8<-')) markSnippets(tree, text)
    return tree
  }
}

/** satteri, unless its binary won't load. */
export async function loadParser(
  name: ParserName = 'satteri',
  onFallback?: () => void,
): Promise<Parser> {
  return parserOn(await importEngine(name, onFallback))
}

let loaded: Parser | undefined

/** The same, loaded on first use. */
export const defaultParser: Parser = (text) => {
  loaded ??= parserOn(requireEngine())
  return loaded(text)
}
