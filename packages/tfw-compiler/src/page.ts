import type { Link, Root } from 'mdast'
import type { Citation, Skipped, Spot } from 'remark-tfw-refs'
import type { Attachment } from 'tfw-manifest'
import type { Project } from 'tfw-project'
import type { Job } from 'tfw-project/internal/cache'
import { applySplices, type Heading, type Splice, type Stretch } from 'tfw-project/markdown'
import type { SourceEdit } from 'tfw-project/stage'
import type { VFileMessage } from 'vfile-message'

declare module 'mdast' {
  interface HeadingData {
    id?: string
  }
}

export interface Definition {
  readonly id: string
  readonly anchor: string
  readonly line: number
  /** @internal It has no id of its own, and is known by its number in a list. */
  readonly isNumbered?: boolean
}

/** The key of a page's project. As a symbol, it leaves the page data that can be cloned. */
export const owner = Symbol('project')

/** The key of what tells a page from any other in the cache. One that has none is not stored. */
export const stamp = Symbol('stamp')

/** A compiled page. It is the same object in the next compilation, unless it had to be redone. */
export interface Page {
  /** Its path from the root; `null` for a generated page. */
  readonly source: string | null
  readonly output: string
  /** Its address from the root of the site, percent-encoded: `knowledge-index/`. */
  readonly url: string
  readonly title: string
  readonly frontMatter: Readonly<Record<string, unknown>>
  /** The source, decoded. */
  readonly text: string
  /** After the stages: links are relative to `output`, and each heading has `data.id`. */
  readonly tree: Root
  readonly headings: readonly Heading[]
  readonly definitions: readonly Definition[]
  /** Its sections, and the rows and items that can be cited, by line. */
  readonly spots: readonly Spot[]
  /** In the order of the text. Each target's `source` is from the root, as the page's own is. */
  readonly citations: readonly Citation[]
  readonly messages: readonly VFileMessage[]
  /** For a translation: its language, and the output path of the page that it translates. */
  readonly translation?: { readonly language: string; readonly original: string } | undefined
  /** @internal Its source from its own project's root. */
  readonly path: string | undefined
  /** @internal Of a page that we wrote ourselves. */
  readonly role?: 'index' | 'story' | undefined
  /** @internal */
  readonly edits: readonly SourceEdit[]
  /** @internal Where the author's comments stand in `text`. No file of the site may hold them. */
  readonly comments: readonly Stretch[]
  /** @internal */
  readonly skipped: readonly Skipped[]
  /** @internal */
  readonly attachments: readonly Attachment[]
  /** @internal */
  readonly snippets: ReadonlyMap<string, string>
  /** @internal */
  readonly [owner]: Project
  /** @internal */
  readonly [stamp]?: string | undefined
  /** @internal Its citations in short, so that they need not be loaded. `sources` are those that they lead to. */
  readonly tally: {
    readonly linked: number
    readonly unresolved: number
    readonly sources: readonly string[]
  }
}

/** Plain data that is made from a page and its project: from the cache, if it is there. */
export function storedFor<T>(
  page: Page,
  kind: string,
  compute: () => T,
  { key = page.output, given = '', holds }: Partial<Pick<Job<T>, 'key' | 'given' | 'holds'>> = {},
): T {
  const { cache } = projectOf(page)
  const own = cache && page[stamp]
  return own ? cache.stored({ kind, key, given: own + given, compute, holds }).value() : compute()
}

/** Cache what holds nodes of a page's tree, for only as long as that tree is held. */
export function treeMemoize<T>(read: (page: Page) => T): (page: Page) => T {
  const known = new WeakMap<Root, T>()
  return (page) => {
    const { tree } = page
    if (!known.has(tree)) known.set(tree, read(page))
    return known.get(tree) as T
  }
}

export function projectOf(page: Page): Project {
  if (!page?.[owner]) throw new TypeError('Expected a page of a compilation')
  return page[owner]
}

/** What a page has none of where no stage ran on it. */
export const unstaged = {
  definitions: [],
  citations: [],
  tally: { linked: 0, unresolved: 0, sources: [] },
  messages: [],
  skipped: [],
  attachments: [],
  snippets: new Map<string, string>(),
} as const

export const citationClass = 'tfw-citation'

/** Whether a link was made from a citation, or stands for one in a page that we wrote. */
export function isCitation({ data }: Link): boolean {
  const { hProperties } = (data ?? {}) as { hProperties?: { className?: unknown } }
  return Boolean(data?.tfwCitation) || String(hProperties?.className) === citationClass
}

/** An empty comment is left where taking it out could join two blocks, or start a new one. */
export function commentSplices(page: Page): Splice[] {
  const { text } = page
  return page.comments.map(({ start, end }) => {
    const before =
      text
        .slice(Math.max(0, start - 500), start)
        .split('\n')
        .at(-1) ?? ''
    const startsBlock =
      /^[\s>]*(?:(?:[-+*]|\d+[.)])\s+)?$/.test(before) && text.startsWith('<', start)
    return { start, end, text: startsBlock ? '<!-- -->' : '' }
  })
}

/** The page as it was written, less its comments. With `keepsLines`, their line ends stay. */
export function publicText(page: Page, { keepsLines = false } = {}): string {
  const splices = page.comments.map(({ start, end }) => ({
    start,
    end,
    text: keepsLines ? page.text.slice(start, end).replace(/[^\r\n]/g, '') : '',
  }))
  return applySplices(page.text, splices)
}
