// A page for a host that shows the title itself and reads `:name` as a directive.
import type { Heading, Nodes } from 'mdast'
import type { Splice } from 'tfw-project/internal'
import { lineOf, listedIds, oneLine, textOf, walk } from 'tfw-project/internal'
import type { Compilation } from '../compilation.ts'
import { anchorFor, isLinked, portableAnchors } from '../output/anchors.ts'
import { withFrontMatter } from '../output/front-matter.ts'
import { type Dialect, inDialect } from '../output/markdown.ts'
import type { Page } from '../page.ts'
import { type KeyRules, misfitsOf } from './keys.ts'

export interface HostedPage extends Pick<Dialect, 'buildUrl'> {
  readonly keys: KeyRules
  /** Keys that go over the page's own. */
  readonly frontMatter: Readonly<Record<string, unknown>>
}

export function hostedMarkdown(compilation: Compilation, page: Page, host: HostedPage): string {
  const markdown = inDialect(compilation, page, {
    buildUrl: host.buildUrl,
    splices: [
      ...withoutTitle(compilation, page),
      ...portableAnchors(compilation, page, isOdd),
      ...asPlainText(page),
    ],
  })
  const misfits = misfitsOf(page, host.keys)
  const own = Object.entries(page.frontMatter).filter(([key]) => !misfits.includes(key))
  return withFrontMatter(markdown, {
    ...Object.fromEntries(own),
    title: page.title,
    ...host.frontMatter,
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

function spanOf({ position }: Nodes): { start: number; end: number } | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset]
  return start === undefined || end === undefined ? undefined : { start, end }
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
  return [{ ...span, text: `\n${[...ids].map(anchorFor).join('')}\n` }]
}

/** Hide colons from the directive syntax, and turn MkDocs's `{ #id }` into an anchor. */
function asPlainText({ text, tree }: Page): Splice[] {
  const splices: Splice[] = []
  walk(tree, (node, parent) => {
    const span = node.type === 'text' && spanOf(node)
    if (!span) return node.type !== 'link' || !isBareUrl(node.url, textOf(node))
    const written = text.slice(span.start, span.end)
    for (const { index } of written.matchAll(/(?<![:\\]):(?=[^\s\p{P}]|$)/gu)) {
      const start = span.start + index
      if (/[^\s\p{P}]/u.test(text[start + 1] ?? ' '))
        splices.push({ start, end: start + 1, text: '&#58;' })
    }
    const ids = node.type === 'text' && parent ? listedIds(node, parent, written) : []
    for (const { id, start, end } of ids)
      splices.push({ start: span.start + start, end: span.start + end, text: anchorFor(id) })
    return true
  })
  return splices
}

function isBareUrl(url: string, text: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url) && url.endsWith(text)
}
