// The note on a superseded row or record, written into a host's Markdown.
import type { Nodes } from 'mdast'
import type { Compilation, Page } from 'tfw-compiler'
import { describeSuccessors, successorsOf } from 'tfw-compiler/internal/trace'
import { escapeMarkdown, lineOf, type Splice, spanOf, walk } from 'tfw-project/markdown'
import { encodePath } from 'tfw-project/paths'
import { languageOf } from 'tfw-project/site'

export function successorNotes(
  compilation: Compilation,
  page: Page,
  urlOf: (output: string, hash: string) => string,
): Splice[] {
  return [...successorsOf(compilation, page)].flatMap(([anchor, all]) => {
    // Docusaurus publishes an unlisted page only to those who know its address.
    const listed = all.filter(({ source }) => !compilation.page(source)?.frontMatter.unlisted)
    const note = describeSuccessors(
      listed,
      ({ name, output, anchor: own }) =>
        `[${escapeMarkdown(name)}](${urlOf(output, own ? `#${encodePath(own)}` : '')})`,
      languageOf(compilation.project),
    )
    if (!note) return []
    const line = page.definitions.find((each) => each.anchor === anchor)?.line
    return (line ? inSpot(page, line, `**${note}**`) : onTop(page, `**${note}**`)) ?? []
  })
}

const at = (start: number, text: string): Splice => ({ start, end: start, text })

function onTop({ tree }: Page, note: string): Splice | undefined {
  const first = tree.children.find((node) => node.type !== 'yaml' && spanOf(node))
  const span = first && spanOf(first)
  return (
    span &&
    (first.type === 'heading' ? at(span.end, `\n\n${note}\n`) : at(span.start, `${note}\n\n`))
  )
}

/** At the start of a row's second cell, under a heading, or at the end of an item's first paragraph. */
function inSpot({ tree, text }: Page, line: number, note: string): Splice | undefined {
  let found: Nodes | undefined
  walk(tree, (node) => {
    if (/^(?:tableRow|heading|paragraph)$/.test(node.type) && lineOf(node) === line) found ??= node
    return !found
  })
  const span = found && spanOf(found)
  if (!found || !span) return undefined
  if (found.type !== 'tableRow')
    return at(span.end, found.type === 'heading' ? `\n\n${note}\n` : ` ${note}`)
  const firstCell = /^\|?(?:\\.|[^|\\])*\|/.exec(text.slice(span.start, span.end))
  return firstCell ? at(span.start + firstCell[0].length, ` ${note}. `) : undefined
}
