// pymdownx.snippets puts files into the text before anything is parsed, so a snippet may hold part
// of a block, the page's title, or a definition that the page uses.
import type { Root } from 'mdast'
import type { Parser } from 'tfw-project'
import { textsOf } from 'tfw-project/data'
import { expandInText, type Snippets } from 'tfw-project/internal/markdown'
import { insertion } from './rewrite.ts'
import { splice } from './spliced.ts'
import type { Syntax } from './syntax.ts'

export function parseWithSnippets(
  text: string,
  snippets: Snippets,
  syntax: Syntax,
  parse: Parser,
): Root {
  const options = syntax.extensions.get('snippets')
  if (!options) return parse(text)
  const splices = expandInText(text, snippets)
  for (const name of textsOf(options.auto_append).filter(snippets.has))
    splices.push(
      insertion(text.length, `\n\n${snippets.expand([`--8<-- "${name}"`], undefined).join('\n')}`),
    )

  if (splices.length === 0) return parse(text)
  const whole = splice(text, splices, true)
  const tree = parse(whole.text)
  whole.restore(tree)
  tree.data = {
    ...tree.data,
    tfwIncluded: snippets.paths(),
    tfwFindings: [...snippets.findings, ...(tree.data?.tfwFindings ?? [])],
  }
  return tree
}
