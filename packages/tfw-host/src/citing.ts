// Citations in the tree of a page that a host is rendering: one of ours, or one of the site's own.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Root } from 'mdast'
import remarkTfwRefs from 'remark-tfw-refs'
import { type Compilation, isCitation, manifestOf, type Page } from 'tfw-compiler'
import { textOf, walk } from 'tfw-project/markdown'
import { decodePath, encodePath } from 'tfw-project/paths'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { type CheckedOptions, hostError } from './options.ts'
import type { Host } from './publish.ts'

/** A file of the site, with its text as the host parsed it. */
export interface SitePage {
  readonly path: string
  readonly value: string
}

/** Our Markdown can't say which of its links were citations, so the host's tree is told. */
export function markCitations(page: Page, tree: Root): void {
  const keyOf = (link: Root['children'][number] & { url: string }): string =>
    `${textOf(link).replace(/[^\p{L}\p{N}]/gu, '')}#${decodePath(link.url.split('#')[1] ?? '')}`
  const marks = new Map<string, unknown>()
  walk(page.tree, (node) => {
    if (node.type === 'link' && isCitation(node))
      marks.set(keyOf(node), (node.data as Marked).hProperties)
  })
  walk(tree, (node) => {
    const hProperties = node.type === 'link' && marks.get(keyOf(node))
    if (hProperties) node.data = { ...node.data, hProperties } as typeof node.data
  })
}

interface Marked {
  readonly hProperties?: unknown
}

/** Gives a function that links the citations in one of the site's own pages to the project's. */
export function siteLinker(
  current: () => Compilation,
  { logger, isLive }: Pick<Host, 'logger' | 'isLive'>,
  { citations, strict }: CheckedOptions,
  urlOf: (output: string) => string,
): (tree: Root, page: SitePage) => void {
  const shown = new Set<string>()
  return (tree, page) => {
    const compilation = current()
    const { project } = compilation
    const file = new VFile({ ...page })
    unified()
      .use(remarkTfwRefs, {
        project,
        qualified: citations === 'qualified',
        marker: false,
        anchors: false,
        include: (source, owner) => manifestOf(owner).pages.has(source),
        buildUrl({ source, anchor, from }) {
          const cited = source === from ? undefined : compilation.page(source)
          return (
            cited?.source === source &&
            urlOf(cited.output) + (anchor ? `#${encodePath(anchor)}` : '')
          )
        },
      })
      .runSync(tree, file)
    const found = file.messages.filter(
      ({ fatal, source }) => fatal !== undefined && source === 'remark-tfw-refs',
    )
    const lines = found.map(
      ({ line = 1, column = 1, reason, ruleId }) =>
        `${relative('', page.path)}:${line + linesBefore(page)}:${column}: ${reason} (${ruleId})`,
    )
    if (!isLive && found.some(({ fatal }) => fatal || strict)) throw hostError(lines.join('\n'))
    for (const line of lines) if (!shown.has(line) && shown.add(line)) logger.warn(line)
  }
}

/** A host may have taken off the front matter. */
function linesBefore({ path, value }: SitePage): number {
  const lineOf = (text: string): number =>
    text.slice(0, Math.max(0, text.indexOf(value.trim()))).split('\n').length
  try {
    return Math.max(0, lineOf(readFileSync(path, 'utf8')) - lineOf(value))
  } catch {
    return 0
  }
}

/**
 * Changes when a citation in the site's own pages may. Hosts cache a page by its own text, so this
 * has to be part of their key. A dev server is spared the edits that move no target.
 */
export function targetsDigest({ pages, project }: Compilation, isLive: boolean): string {
  const hash = createHash('sha256').update(JSON.stringify(project.settings))
  for (const { output, text, definitions, headings } of pages)
    hash.update(
      JSON.stringify([
        output,
        isLive ? [...definitions, ...headings].map(({ anchor }) => anchor) : text,
      ]),
    )
  return hash.digest('hex').slice(0, 16)
}
