// A page as Markdown: its source, with only the spans that the stages changed written anew.
// Printing the tree instead would escape `[!NOTE]` and break MkDocs's syntax.
import { escapeAttribute } from 'entities'
import type { Html } from 'mdast'
import { weakMemoize } from 'tfw-project/data'
import { applySplices, type Splice, spanOf, startTagsIn, textOf, walk } from 'tfw-project/markdown'
import type { SourceEdit } from 'tfw-project/stage'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { portableAnchors } from './anchors.ts'
import { netEdits, splicesFor } from './edits.ts'
import { targetOf } from './target.ts'

export { targetOf }

export interface MarkdownOptions {
  /** Rewrite a relative link to a page or an attachment, for a host that wants its own URLs. */
  readonly buildUrl?:
    | ((target: { readonly output: string; readonly hash: string; readonly url: string }) => string)
    | undefined
}

/** Where a URL stands: in Markdown's own syntax, or in raw HTML as a link or as an image. */
type UrlPlace = 'markdown' | 'href' | 'src'

/** How a host wants a page to differ from its source, beyond what the stages changed. */
export interface Dialect {
  readonly buildUrl?:
    | ((target: { output: string; hash: string; url: string }, place: UrlPlace) => string)
    | undefined
  readonly splices: readonly Splice[]
}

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
  const html: Html[] = []
  const edits: SourceEdit[] = netEdits(page.edits)
  if (buildUrl) {
    const edited = new Set(edits.flatMap(({ kind, start }) => (kind === 'replace' ? [] : start)))
    walk(page.tree, (node) => {
      if (node.type === 'html' && node.value.includes('=')) html.push(node)
      if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return
      const span = spanOf(node)
      if (span && !edited.has(span.start) && build(node.url) !== node.url)
        edits.push({ kind: 'url', ...span, url: node.url, type: node.type, label: textOf(node) })
    })
  }
  function build(url: string, place: UrlPlace = 'markdown'): string {
    const target = buildUrl && targetOf(page, url)
    const isOurs = target && (place === 'markdown' || outputsOf(compilation).has(target.output))
    return isOurs ? buildUrl({ ...target, url }, place) : url
  }
  const spell = (url: string): string =>
    build(url).replace(/[\s<>()|\\]/g, (mark) =>
      mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURIComponent(mark),
    )
  const splices = edits.flatMap((edit) => splicesFor(edit, text, spell))
  const rebuilt = html.flatMap((node) => rebuildHtml(node, text, splices, build))
  const outside = splices.filter((splice) => !rebuilt.some((outer) => holds(outer, splice)))
  return applySplices(text, [...outside, ...rebuilt, ...dialect.splices])
}

const outputsOf = weakMemoize(
  ({ pages }: Compilation): Set<string> =>
    new Set(pages.flatMap((page) => [page, ...page.attachments]).map(({ output }) => output)),
)

function holds(outer: Omit<Splice, 'text'>, { start, end }: Splice): boolean {
  return start < end && start >= outer.start && end <= outer.end
}

/** A piece of raw HTML as the stages left it, with its URLs built for the host. */
function rebuildHtml(
  node: Html,
  text: string,
  splices: readonly Splice[],
  build: (url: string, place: UrlPlace) => string,
): Splice[] {
  const span = spanOf(node)
  if (!span) return []
  const inner = splices
    .filter((splice) => holds(span, splice))
    .map((splice) => ({
      ...splice,
      start: splice.start - span.start,
      end: splice.end - span.start,
    }))
  const html = applySplices(text.slice(span.start, span.end), inner)
  // In a quote, each line of the source starts with a `>` that would end a tag.
  const unquoted = html.replace(/(?<=\n)[ \t>]+/g, (prefix, at: number) =>
    node.value.includes(`\n${html.slice(at, at + prefix.length + 1)}`)
      ? prefix
      : ' '.repeat(prefix.length),
  )
  const urls = startTagsIn(unquoted)
    .flatMap(({ attributes }) => attributes)
    .filter(({ name }) => /^(?:href|src|srcset|poster)$/.test(name))
    .flatMap(({ name, value, start, end }) => {
      const built =
        name === 'srcset'
          ? value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, (url) => build(url, 'src'))
          : build(value, name === 'href' ? 'href' : 'src')
      return built === value ? [] : { start, end, text: `${name}="${escapeAttribute(built)}"` }
    })
  return urls.length > 0 ? [{ ...span, text: applySplices(html, urls) }] : []
}
