// GitHub's alerts and MkDocs's blocks, rewritten as the `:::note` directives that hosts have.
import type { Blockquote } from 'mdast'
import type { Parser } from 'tfw-project'
import { alertMarker, type Tone, toneOf } from 'tfw-project/internal/callouts'
import { mayHaveBlocks } from 'tfw-project/internal/markdown'
import { applySplices, escapeMarkdown, type Splice, spanOf, walk } from 'tfw-project/markdown'

/** The host's name for each tone. */
export type Directives = Readonly<Record<Tone, string>>

export function withDirectives(markdown: string, parser: Parser, names: Directives): string {
  if (!markdown.includes('[!') && !mayHaveBlocks(markdown)) return markdown
  const splices: Splice[] = []
  walk(parser(markdown), (node) => {
    const span = node.type === 'blockquote' && isCallout(node) && spanOf(node)
    if (!span) return node.type !== 'paragraph' && node.type !== 'table'
    const before = markdown.slice(markdown.lastIndexOf('\n', span.start) + 1, span.start)
    const written = markdown.slice(span.start, span.end).trimEnd()
    const body = withDirectives(bodyOf(node, written, before.length), parser, names)
    // What holds the block, a list or a quote, has to hold each of its new lines.
    const margin = before.replace(/[^>\s]/g, ' ')
    const text = `${wrap(node, written, body, names)}\n`.replaceAll('\n', `\n${margin}`)
    splices.push({
      start: span.start,
      end: span.start + written.length,
      text: `${before.trim() ? '' : `\n${margin}`}${text}`,
    })
    return false
  })
  return applySplices(markdown, splices)
}

function isCallout({ data, children: [first] }: Blockquote): boolean {
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined
  return Boolean(data?.tfwBlock) || (lead?.type === 'text' && alertMarker.test(lead.value))
}

/** The lines after the first, less the marks of the block and of what holds it. */
function bodyOf({ data }: Blockquote, written: string, column: number): string {
  const own = data?.tfwBlock ? String.raw`(?: {1,4}|\t)?` : '(?: {0,3}> ?)?'
  const marks = new RegExp(String.raw`^[ \t>]{0,${column}}${own}`)
  return written
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.replace(marks, ''))
    .join('\n')
    .replace(/^\n+/, '')
}

function wrap({ data }: Blockquote, written: string, body: string, names: Directives): string {
  const block = data?.tfwBlock
  const type = block?.type ?? /\w+/.exec(written)?.[0].toLowerCase() ?? ''
  const tone = toneOf(type)
  // A type that the host lacks is still said, in the title.
  const title =
    block?.title || (names[tone] === type ? '' : type.charAt(0).toUpperCase() + type.slice(1))
  if (block?.kind === 'tab') return `**${escapeMarkdown(title)}**\n\n${body}`
  if (block?.kind === 'details') {
    const summary = (title || type).replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    return `<details${block.isOpen ? ' open' : ''}>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`
  }
  const inner = [...body.matchAll(/^[\s>]*(:{3,})/gm)].reduce(
    (most, [, run = '']) => Math.max(most, run.length),
    2,
  )
  const fence = ':'.repeat(inner + 1)
  return `${fence}${names[tone]}${title && `[${escapeMarkdown(title)}]`}\n${body}\n${fence}`
}
