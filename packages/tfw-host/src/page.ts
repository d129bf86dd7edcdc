// A page for a host that shows the title itself and reads `:name` as a directive.
import type { Heading } from 'mdast'
import { type Compilation, type Page, projectOf } from 'tfw-compiler'
import { inDialect, isLinked, portableAnchors, withFrontMatter } from 'tfw-compiler/internal/output'
import { fieldsOf } from 'tfw-compiler/internal/trace'
import { listedIds } from 'tfw-project/internal/markdown'
import {
  anchorHtml,
  escapeMarkdown,
  lineOf,
  oneLine,
  type Splice,
  spanOf,
  textOf,
  walk,
} from 'tfw-project/markdown'
import { encodePath, relativeUrl } from 'tfw-project/paths'
import { type KeyRules, rejectedKeysOf } from './keys.ts'
import { type Directives, withDirectives } from './markdown/callouts.ts'
import { sanitized } from './markdown/sanitize.ts'
import { backlinksBlock } from './reader.ts'
import { successorNotes } from './successors.ts'

export interface HostedPage {
  /** The host's URL for a page or an attachment, in Markdown's syntax or in an attribute. */
  buildUrl(
    target: { readonly output: string; readonly hash: string; readonly url: string },
    place: 'markdown' | 'href' | 'src',
  ): string
  readonly keys: KeyRules
  /** Keys that go over the page's own. */
  readonly frontMatter: Readonly<Record<string, unknown>>
  /** The host's `:::` directive for each of GitHub's five alerts. Default: alerts stay as written. */
  readonly directives?: Directives | undefined
  /** The host shows a title whatever the page has, so an `h1` that stays becomes an `h2`. */
  readonly demotesTitles?: boolean | undefined
  /** Hold raw HTML to what tfwc's own site allows, unless the project says `html: trusted`. */
  readonly sanitize?: boolean | undefined
  /** End the page with who cites it and each of its rows. */
  readonly backlinks?: boolean | undefined
}

/** A page as Markdown for the host, with no heading that repeats its title. */
export function hostedMarkdown(compilation: Compilation, page: Page, host: HostedPage): string {
  const project = projectOf(page)
  const title = withoutTitle(compilation, page)
  const notes = successorNotes(compilation, page, (output, hash) =>
    host.buildUrl({ output, hash, url: relativeUrl(page.output, output) + hash }, 'markdown'),
  )
  let markdown = inDialect(compilation, page, {
    buildUrl: host.buildUrl,
    splices: [
      ...notes,
      ...title,
      ...(host.demotesTitles ? demoted(page, title) : []),
      ...portableAnchors(compilation, page, isOdd),
      ...asPlainText(page),
    ],
  })
  if (host.directives) markdown = withDirectives(markdown, project.parser, host.directives)
  if (host.sanitize && project.settings.html !== 'trusted') markdown = sanitized(markdown)
  if (!endsOpen(page)) markdown += fieldsList(compilation, page, host)
  if (host.backlinks && !endsOpen(page))
    markdown += backlinksBlock(compilation, page, (output, hash) =>
      host.buildUrl({ output, hash, url: output + hash }, 'href'),
    )
  const rejectedKeys = rejectedKeysOf(page, host.keys)
  const own = Object.entries(page.frontMatter).filter(([key]) => !rejectedKeys.includes(key))
  return withFrontMatter(markdown, {
    ...Object.fromEntries(own),
    title: page.title,
    ...host.frontMatter,
  })
}

function fieldsList(compilation: Compilation, page: Page, host: HostedPage): string {
  const items = fieldsOf(compilation, page).map(({ name, values }) => {
    const texts = values.map(({ text, output, anchor }) => {
      const hash = anchor ? `#${encodePath(anchor)}` : ''
      const url =
        output &&
        host.buildUrl({ output, hash, url: relativeUrl(page.output, output) + hash }, 'markdown')
      return url ? `[${escapeMarkdown(text)}](${url})` : escapeMarkdown(text)
    })
    return `**${name}:** ${texts.join(', ')}`
  })
  return items.length > 0 ? `\n\n${items.join('\n\n')}\n` : ''
}

/** In a fence or a comment that is never closed, whatever follows would be more of it. */
function endsOpen({ tree, text }: Page): boolean {
  const last = tree.children.at(-1)
  const written = text.slice(last?.position?.start.offset).trim()
  if (last?.type === 'code')
    return /^(?:`{3}|~{3})/.test(written) && !/\n\s*(?:`{3,}|~{3,})$/.test(written)
  return last?.type === 'html' && written.lastIndexOf('<!--') > written.lastIndexOf('-->')
}

function demoted({ tree, text }: Page, removed: readonly Splice[]): Splice[] {
  return tree.children.flatMap((node) => {
    const span = node.type === 'heading' && node.depth === 1 && spanOf(node)
    if (!span || span.start === removed[0]?.start) return []
    const underline = /(?<=\n[ \t]*)=+(?=\s*$)/.exec(text.slice(span.start, span.end))
    const start = span.start + (underline?.index ?? 0)
    return { start, end: start + (underline?.[0].length ?? 0), text: underline ? '---' : '#' }
  })
}

/** Docusaurus gives an `h1` no id, and smart dashes, emoji and images change the text of others. */
function isOdd(heading: Heading, text: string): boolean {
  return heading.depth === 1 || /--|:\S|^\s|\s$/.test(text) || !holdsOnlyWords(heading)
}

function holdsOnlyWords(heading: Heading): boolean {
  let only = true
  walk(heading, ({ type }) => {
    if (/^(?:link|image|html|footnote)/.test(type)) only = false
  })
  return only
}

/** The heading that repeats the title goes, and its anchors stay. */
function withoutTitle(compilation: Compilation, page: Page): Splice[] {
  const heading = page.tree.children.find((node) => node.type === 'heading')
  const span = heading && spanOf(heading)
  if (!span || heading.depth > 1 || oneLine(textOf(heading)) !== page.title) return []
  if (!holdsOnlyWords(heading)) return []
  const defined = page.definitions.filter(({ line }) => line === lineOf(heading))
  const { id } = heading.data ?? {}
  const ids = new Set(defined.map(({ anchor }) => anchor))
  if (id && isLinked(compilation, page, id)) ids.add(id)
  // The blank lines keep what stands around it apart.
  return [{ ...span, text: `\n${[...ids].map(anchorHtml).join('')}\n` }]
}

/** Hide colons from the directive syntax and prices from that of maths, and turn MkDocs's `{ #id }` into an anchor. */
function asPlainText({ text, tree }: Page): Splice[] {
  const splices: Splice[] = []
  const mayPair = text.indexOf('$') !== text.lastIndexOf('$')
  walk(tree, (node, parent) => {
    const span = node.type === 'text' && spanOf(node)
    if (!span) return node.type !== 'link' || !isBareUrl(node.url, textOf(node))
    const written = text.slice(span.start, span.end)
    for (const { index } of written.matchAll(/(?<![:\\]):(?=[^\s\p{P}]|$)/gu)) {
      const start = span.start + index
      if (/[^\s\p{P}]/u.test(text[start + 1] ?? ' '))
        splices.push({ start, end: start + 1, text: '&#58;' })
    }
    for (const { index } of mayPair ? written.matchAll(/(?<!\\)\$/g) : [])
      splices.push({ start: span.start + index, end: span.start + index + 1, text: '\\$' })
    const ids = node.type === 'text' && parent ? listedIds(node, parent, written) : []
    for (const { id, start, end } of ids)
      splices.push({ start: span.start + start, end: span.start + end, text: anchorHtml(id) })
    return true
  })
  return splices
}

function isBareUrl(url: string, text: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url) && url.endsWith(text)
}
