// A page as Markdown: its source, with only the spans that the stages changed written anew.
// Printing the tree instead would escape `[!NOTE]` and break MkDocs's syntax.
import type { Nodes } from 'mdast'
import {
  addedLinks,
  applySplices,
  type Change,
  escapeMarkdown,
  onceFor,
  type Splice,
  textOf,
  walk,
} from 'tfw-project/internal'
import type { Compilation } from '../compilation.ts'
import { detailsOf, type Page } from '../page.ts'
import { portableAnchors } from './anchors.ts'
import { targetOf } from './target.ts'

export { targetOf }

export interface MarkdownOptions {
  /** Rewrite a relative link to a page or an attachment, for a host that wants its own URLs. */
  readonly buildUrl?:
    | ((target: { readonly output: string; readonly hash: string; readonly url: string }) => string)
    | undefined
}

/** Where a URL stands: in Markdown's own syntax, or in raw HTML as a link or as an image. */
export type UrlPlace = 'markdown' | 'href' | 'src'

/** How a host wants a page to differ from its source, beyond what the stages changed. */
export interface Dialect {
  readonly buildUrl?:
    | ((target: { output: string; hash: string; url: string }, place: UrlPlace) => string)
    | undefined
  readonly splices: readonly Splice[]
}

const urlAttribute = /(\s(href|src|srcset|poster)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi
const destination = String.raw`(<(?:\\.|[^<>\n\\])*>|\S*?)`
const inlineTail = new RegExp(
  String.raw`^\]\((\s*)${destination.replace(/\)$/, String.raw`|[^\n"()<>]+)`)}(?:[\s>]+(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\((?:\\.|[^()\\])*\)))?\s*\)$`,
)
const definitionHead = new RegExp(String.raw`^(\[(?:\\.|[^\]\\])*\]:[\s>]*)${destination}(?=\s|$)`)

export function toMarkdown(
  compilation: Compilation,
  page: Page,
  { buildUrl }: MarkdownOptions = {},
): string {
  return inDialect(compilation, page, {
    buildUrl: buildUrl && ((target) => buildUrl(target)),
    splices: portableAnchors(compilation, page),
  })
}

export function inDialect(compilation: Compilation, page: Page, dialect: Dialect): string {
  const { buildUrl } = dialect
  const { text } = page
  const html: Nodes[] = []
  const changes = [...detailsOf(page).changes]
  const unwrapped = new Set(
    changes.flatMap((change) => (change.kind === 'unwrap' ? [change.node] : [])),
  )
  const wrapped = addedLinks({ changes })
  if (buildUrl) {
    const moved = new Set<Nodes>(
      changes.flatMap((change) => (change.kind === 'url' ? [change.node] : [])),
    )
    walk(page.tree, (node) => {
      if (node.type === 'html' && node.value.search(urlAttribute) >= 0) html.push(node)
      const isLink = node.type === 'link' || node.type === 'image' || node.type === 'definition'
      if (isLink && !moved.has(node) && !wrapped.has(node) && build(node.url) !== node.url)
        changes.push({ kind: 'url', node })
    })
  }
  function build(url: string, place: UrlPlace = 'markdown'): string {
    const target = buildUrl && targetOf(page, url)
    // In raw HTML, what looks like an attribute may be text.
    const isOurs = target && (place === 'markdown' || outputsOf(compilation).has(target.output))
    return isOurs ? buildUrl({ ...target, url }, place) : url
  }
  const spell = (url: string): string =>
    build(url).replace(/[\s<>()|\\]/g, (mark) =>
      mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURIComponent(mark),
    )
  // A citation whose link was made and then unmade is as it was.
  const isVoid = (change: Change): boolean =>
    change.kind !== 'replace' &&
    wrapped.has(change.node) &&
    (change.kind !== 'wrap' || unwrapped.has(change.node))
  const splices = changes.flatMap((change) =>
    isVoid(change) ? [] : splicesFor(change, text, spell),
  )
  const rebuilt = html.flatMap((node) => rebuildHtml(node, text, splices, build))
  const outside = splices.filter((splice) => !rebuilt.some((outer) => holds(outer, splice)))
  return applySplices(text, [...outside, ...rebuilt, ...dialect.splices])
}

const outputsOf = onceFor(
  ({ pages }: Compilation): Set<string> =>
    new Set(
      pages.flatMap((page) => [page, ...detailsOf(page).attachments]).map(({ output }) => output),
    ),
)

function holds(outer: Omit<Splice, 'text'>, { start, end }: Splice): boolean {
  return start < end && start >= outer.start && end <= outer.end
}

/** A piece of raw HTML as the stages left it, with its URLs built for the host. */
function rebuildHtml(
  node: Nodes,
  text: string,
  splices: readonly Splice[],
  build: (url: string, place: UrlPlace) => string,
): Splice[] {
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start === undefined || end === undefined) return []
  const inner = splices
    .filter((splice) => holds({ start, end }, splice))
    .map((splice) => ({ ...splice, start: splice.start - start, end: splice.end - start }))
  const html = applySplices(text.slice(start, end), inner).replace(
    urlAttribute,
    (whole, head: string, name: string, double?: string, single?: string, bare?: string) => {
      const value = double ?? single ?? bare ?? ''
      const built = /^srcset$/i.test(name)
        ? value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, (url) => build(url, 'src'))
        : build(value, /^href$/i.test(name) ? 'href' : 'src')
      return built === value ? whole : `${head}"${built.replaceAll('"', '%22')}"`
    },
  )
  return [{ start, end, text: html }]
}

function splicesFor(change: Change, text: string, spell: (url: string) => string): Splice[] {
  if (change.kind === 'replace') return [change]
  const { node } = change
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start === undefined || end === undefined) return []
  if (change.kind === 'wrap') {
    // Else `!D24` would become an image, `\D24` an escape, and `[x]D24` a reference.
    const guard =
      '!\\'.includes(text[start - 1] ?? ' ') &&
      /(?<!\\)(?:\\\\)*[!\\]$/.test(text.slice(Math.max(0, start - 20), start))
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
