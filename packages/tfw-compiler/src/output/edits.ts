// From what the stages did to the spans of the source that say so.
import { escapeMarkdown, type Splice } from 'tfw-project/markdown'
import type { SourceEdit } from 'tfw-project/stage'

const destination = String.raw`(<(?:\\.|[^<>\n\\])*>|\S*?)`
const inlineTail = new RegExp(
  String.raw`^\]\((\s*)${destination.replace(/\)$/, String.raw`|[^\n"()<>]+)`)}(?:[\s>]+(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\((?:\\.|[^()\\])*\)))?\s*\)$`,
)
const definitionHead = new RegExp(String.raw`^(\[(?:\\.|[^\]\\])*\]:[\s>]*)${destination}(?=\s|$)`)

/** A link that one stage made and a later one moved is one edit, and one that it unmade is none. */
export function netEdits(edits: readonly SourceEdit[]): SourceEdit[] {
  const net: (SourceEdit | undefined)[] = []
  const made = new Map<number, number>()
  for (const edit of edits) {
    const at = edit.kind === 'replace' ? undefined : made.get(edit.start)
    if (at !== undefined) net[at] = edit.kind === 'url' ? { ...edit, kind: 'link' } : undefined
    else if (net.push(edit) && edit.kind === 'link') made.set(edit.start, net.length - 1)
  }
  return net.filter((edit) => edit !== undefined)
}

export function splicesFor(
  edit: SourceEdit,
  text: string,
  spell: (url: string) => string,
): Splice[] {
  if (edit.kind === 'replace') return [edit]
  const { start, end } = edit
  if (edit.kind === 'link') {
    // Else `!D24` would become an image, and `\D24` an escape.
    const needsEscape =
      '!\\'.includes(text[start - 1] ?? ' ') &&
      /(?<!\\)(?:\\\\)*[!\\]$/.test(text.slice(Math.max(0, start - 20), start))
    const opening = needsEscape
      ? { start: start - 1, end: start, text: `\\${text[start - 1]}[` }
      : { start, end: start, text: '[' }
    return [opening, { start: end, end, text: `](${spell(edit.url)})` }]
  }
  const { type, label } = edit
  const written = text.slice(start, end)
  const tail = type === 'definition' ? undefined : tailOf(written)
  if (edit.kind === 'unlink') {
    if (type === 'definition') return [{ start, end, text: '' }]
    const from = type === 'linkReference' ? written.search(/\](?:\[[^\]]*\])?$/) : tail?.start
    if (type.startsWith('image') || from === undefined)
      return [{ start, end, text: escapeMarkdown(label) }]
    return [
      { start, end: start + 1, text: '' },
      { start: start + from, end, text: '' },
    ]
  }
  const url = spell(edit.url)
  const [, head, old] = type === 'definition' ? (definitionHead.exec(written) ?? []) : []
  const from = head?.length ?? tail?.urlStart
  if (from === undefined) return [{ start, end, text: `[${escapeMarkdown(label)}](${url})` }]
  return [{ start: start + from, end: start + from + (old ?? tail?.url ?? '').length, text: url }]
}

/** The `](url "title")` that ends a link or an image. */
function tailOf(written: string): { start: number; urlStart: number; url: string } | undefined {
  for (
    let start = written.lastIndexOf('](');
    start > 0;
    start = written.lastIndexOf('](', start - 1)
  ) {
    const [, space, url] = inlineTail.exec(written.slice(start)) ?? []
    if (space !== undefined && url !== undefined)
      return { start, urlStart: start + 2 + space.length, url }
  }
  return undefined
}
