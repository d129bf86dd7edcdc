import type { Root } from 'mdast'
import type { Parser } from 'tfw-project'
import { parseWithMaths } from './maths.ts'
import { parseWithBlocks } from './mkdocs-blocks.ts'
import { markSnippets } from './snippet-lines.ts'
import { parseWithWholeRows } from './table-rows.ts'

export type ParserName = 'satteri' | 'remark'

type Engine = (text: string, singleDollarTextMath: boolean) => Root

async function loadSatteri(): Promise<Engine> {
  const { markdownToMdast } = await import('satteri')
  const engine: Engine = (text, singleDollarTextMath) =>
    markdownToMdast(text, { features: { math: { singleDollarTextMath } } }) as Root
  // The binary may load only on first use.
  engine('', false)
  return engine
}

async function loadRemark(): Promise<Engine> {
  const [{ unified }, parse, gfm, frontmatter, math] = await Promise.all([
    import('unified'),
    import('remark-parse'),
    import('remark-gfm'),
    import('remark-frontmatter'),
    import('remark-math'),
  ])
  const [double, single] = [false, true].map((singleDollarTextMath) =>
    unified()
      .use(parse.default)
      .use(gfm.default)
      .use(frontmatter.default, ['yaml', 'toml'])
      .use(math.default, { singleDollarTextMath })
      .freeze(),
  )
  return (text, isSingle) => (isSingle ? single : double)?.parse(text) as Root
}

/** GFM with front matter, maths and MkDocs's blocks. satteri, unless its binary won't load. */
export async function loadParser(name: ParserName = 'satteri'): Promise<Parser> {
  const engine = await (name === 'remark' ? loadRemark() : loadSatteri().catch(loadRemark))
  const withMaths = (text: string): Root => parseWithMaths(text, engine)
  return (text) => {
    const tree = parseWithBlocks(text, (masked) => parseWithWholeRows(masked, withMaths))
    if (text.includes('8<-')) markSnippets(tree, text)
    return tree
  }
}
