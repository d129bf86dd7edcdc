// pymdownx.snippets puts files into the text before anything is parsed, so a snippet may hold part
// of a block, the page's title, or a definition that the page uses.
import type { Root } from 'mdast'
import {
  createSnippets,
  folderOf,
  joinPath,
  type MkdocsPage,
  nameOf,
  type Parser,
  type Splice,
  snippetLine,
  textsOf,
} from 'tfw-project/internal'
import { insertion, parseSpliced } from './rewrite.ts'
import type { Syntax } from './syntax.ts'

export function parseWithSnippets(
  text: string,
  page: MkdocsPage,
  syntax: Syntax,
  parse: Parser,
): Root {
  const options = syntax.extensions.get('snippets')
  if (!options) return parse(text)
  // A base path may also be the file itself.
  const find = (name: string) =>
    [...syntax.snippetFolders, folderOf(page.path)]
      .map((folder) => page.read(nameOf(folder) === name ? folder : joinPath(folder, name)))
      .find(Boolean)
  const snippets = createSnippets(page.path, find)
  const splices: Splice[] = []
  let block: { start: number; line: number; lines: string[] } | undefined
  let start = 0
  for (const [index, whole] of text.includes('8<-') ? text.split('\n').entries() : []) {
    const line = whole.replace(/\r$/, '')
    const isMarker = snippetLine.test(line)
    const opens = !block && isMarker && !/["';]/.test(line)
    if (isMarker) block ??= { start, line: index + 1, lines: [] }
    block?.lines.push(line)
    if (block && isMarker && !opens) {
      const lines = snippets.expand(block.lines, { line: block.line, column: 1 })
      splices.push({ start: block.start, end: start + line.length, text: lines.join('\n') })
      block = undefined
    }
    start += whole.length + 1
  }
  for (const name of textsOf(options.auto_append).filter(find))
    splices.push(
      insertion(text.length, `\n\n${snippets.expand([`--8<-- "${name}"`], undefined).join('\n')}`),
    )

  const tree = parseSpliced(text, splices, parse, true)
  if (splices.length === 0) return tree
  tree.data = {
    ...tree.data,
    tfwIncluded: Array.from(snippets.files.values(), ({ path }) => path),
    tfwFindings: [...snippets.findings, ...(tree.data?.tfwFindings ?? [])],
  }
  return tree
}
