// A page as Markdown: its source, with only the spans that the stages changed written anew.
// Printing the tree instead would escape `[!NOTE]` and break MkDocs's syntax.
import type { Nodes } from 'mdast'
import {
  type Change,
  decodePath,
  escapeMarkdown,
  folderOf,
  holdsText,
  joinPath,
  onceFor,
  textOf,
  walk,
} from 'tfw-project/internal'
import type { Compilation } from '../compilation.ts'
import { detailsOf, type Page } from '../page.ts'

interface Splice {
  readonly start: number
  readonly end: number
  readonly text: string
}

export interface MarkdownOptions {
  /** Rewrite a relative link to a page or an attachment, for a host that wants its own URLs. */
  readonly buildUrl?:
    | ((target: { readonly output: string; readonly hash: string; readonly url: string }) => string)
    | undefined
}

const destination = String.raw`(<(?:\\.|[^<>\n\\])*>|\S*?)`
const inlineTail = new RegExp(
  String.raw`^\]\((\s*)${destination}(?:[\s>]+(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\((?:\\.|[^()\\])*\)))?\s*\)$`,
)
const definitionHead = new RegExp(String.raw`^(\[(?:\\.|[^\]\\])*\]:[\s>]*)${destination}(?=\s|$)`)

/** The output path and the hash that a relative URL in a page leads to. */
export function targetOf(
  page: Pick<Page, 'output'>,
  url: string,
): { output: string; hash: string } | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/|$)/i.test(url)) return undefined
  const at = url.indexOf('#')
  const path = at < 0 ? url : url.slice(0, at)
  return {
    output: path ? joinPath(folderOf(page.output), decodePath(path)) : page.output,
    hash: at < 0 ? '' : url.slice(at),
  }
}

export function toMarkdown(
  compilation: Compilation,
  page: Page,
  { buildUrl }: MarkdownOptions = {},
): string {
  const { text } = page
  const changes = [...detailsOf(page).changes]
  const unwrapped = new Set(
    changes.flatMap((change) => (change.kind === 'unwrap' ? [change.node] : [])),
  )
  const wrapped = new Set<Nodes>(
    changes.flatMap((change) => (change.kind === 'wrap' ? [change.node] : [])),
  )
  if (buildUrl) {
    const moved = new Set<Nodes>(
      changes.flatMap((change) => (change.kind === 'url' ? [change.node] : [])),
    )
    walk(page.tree, (node) => {
      if (
        (node.type === 'link' || node.type === 'image' || node.type === 'definition') &&
        !moved.has(node) &&
        targetOf(page, node.url)
      )
        changes.push({ kind: 'url', node })
    })
  }
  const spell = (url: string): string => {
    const target = buildUrl && targetOf(page, url)
    const built = target ? buildUrl({ ...target, url }) : url
    return built.replace(/[\s<>()|\\]/g, (mark) =>
      mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURIComponent(mark),
    )
  }
  // A citation whose link was made and then unmade is as it was.
  const isVoid = (change: Change): boolean =>
    change.kind !== 'replace' &&
    wrapped.has(change.node) &&
    (change.kind !== 'wrap' || unwrapped.has(change.node))
  const splices = changes.flatMap((change) =>
    isVoid(change) ? [] : splicesFor(change, text, spell),
  )
  // What replaces the start of the file, or anchors a cell, goes before a link that starts there.
  const all = [...splices, ...portableAnchors(compilation, page)].sort(
    (left, right) => left.start - right.start || rank(left) - rank(right),
  )

  let markdown = ''
  let at = 0
  for (const splice of all) {
    if (splice.start < at) continue
    markdown += text.slice(at, splice.start) + splice.text
    at = splice.end
  }
  return markdown + text.slice(at)
}

function rank({ start, end, text }: Splice): number {
  return text.startsWith('---') ? 0 : start !== end ? 3 : text.endsWith('[') ? 2 : 1
}

function splicesFor(change: Change, text: string, spell: (url: string) => string): Splice[] {
  if (change.kind === 'replace') return [change]
  const { node } = change
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start === undefined || end === undefined) return []
  if (change.kind === 'wrap') {
    // Else `!D24` would become an image, `\D24` an escape, and `[x]D24` a reference.
    const guard = /(?<!\\)(?:\\\\)*[!\\]$/.test(text.slice(Math.max(0, start - 20), start))
    const opening = guard
      ? { start: start - 1, end: start, text: `\\${text[start - 1]}[` }
      : { start, end: start, text: '[' }
    return [opening, { start: end, end, text: `](${spell(change.node.url)})` }]
  }
  const written = text.slice(start, end)
  const tail = node.type === 'definition' ? undefined : tailOf(written)
  if (change.kind === 'unwrap') {
    if (node.type === 'definition') return [{ start, end, text: '' }]
    const from = node.type === 'linkReference' ? written.search(/\](?:\[[^\]]*\])?$/) : tail?.start
    if (!('children' in node) || from === undefined)
      return [{ start, end, text: escapeMarkdown('alt' in node ? (node.alt ?? '') : textOf(node)) }]
    return [
      { start, end: start + 1, text: '' },
      { start: start + from, end, text: '' },
    ]
  }
  const url = spell(change.node.url)
  const [, head, old] = node.type === 'definition' ? (definitionHead.exec(written) ?? []) : []
  const from = head?.length ?? tail?.urlStart
  if (from === undefined) return [{ start, end, text: `[${escapeMarkdown(textOf(node))}](${url})` }]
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

const linkedAnchors = onceFor(
  ({ pages }: Compilation): Set<string> => new Set(pages.flatMap(anchorsLinkedFrom)),
)

const anchorsLinkedFrom = onceFor((page: Page): string[] => {
  const linked: string[] = []
  walk(page.tree, (node) => {
    const target =
      (node.type === 'link' || node.type === 'definition') &&
      node.url.includes('#') &&
      targetOf(page, node.url)
    if (target) linked.push(target.output + decodePath(target.hash))
  })
  return linked
})

/** Hosts disagree on the ids of repeated and unusual headings, so a linked one gets an anchor. */
function portableAnchors(compilation: Compilation, page: Page): Splice[] {
  const splices: Splice[] = []
  const texts = new Map(page.headings.map(({ anchor, text }) => [anchor, text]))
  walk(page.tree, (node) => {
    const id = node.type === 'heading' ? node.data?.id : undefined
    const usual =
      id &&
      texts
        .get(id)
        ?.toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-')
    const start =
      id && id !== usual && 'children' in node
        ? node.children.find((child) => child.position)?.position?.start.offset
        : undefined
    if (
      start !== undefined &&
      !textOf(node).includes(`#${id}`) &&
      linkedAnchors(compilation).has(`${page.output}#${id}`)
    ) {
      splices.push({ start, end: start, text: `<a id="${id}"></a>` })
    }
    return node.type !== 'table' && !holdsText(node)
  })
  return splices
}
