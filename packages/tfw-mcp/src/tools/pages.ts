import { type Compilation, type Page, searchEntriesOf } from 'tfw-compiler'
import { decodePath, didYouMean } from 'tfw-project/stage'
import { buildIndex, createSearch } from 'tfw-search'
import { z } from 'zod'
import { clip, findSpot, most, pageOfList, pageOfText, Unanswerable } from '../answer.ts'
import { count, listOf, name, offset, paging, text, tool } from './tool.ts'

export const excerpt = {
  source: z.string().nullable(),
  title: z.string(),
  kind: z.enum(['row', 'item', 'section', 'page']),
  line: z.number(),
  endLine: z.number(),
  text: z.string(),
  nextOffset: count,
  headings: z.array(z.object({ line: z.number(), text: z.string() })).optional(),
}

export function excerptAt(compilation: Compilation, page: Page, spot: string | undefined) {
  const found = compilation.excerpt(page, spot)
  if (found) return found
  const names = [
    ...page.headings.map((each) => each.text),
    ...page.definitions.map(({ anchor }) => anchor),
  ]
  const sections = page.headings
    .filter(({ depth }) => depth > 1)
    .slice(0, most.items)
    .map((each) => `\`${clip(each.text, 80)}\``)
    .join(', ')
  throw new Unanswerable(
    `\`${page.source ?? page.output}\` has no section \`${clip(spot ?? '')}\`.${didYouMean(spot ?? '', names)}${sections ? ` Its sections are ${sections}.` : ''}`,
  )
}

export function read(compilation: Compilation, page: Page, spot: string | undefined, at = 0) {
  const { kind, line, endLine, text: whole } = excerptAt(compilation, page, spot)
  const part = pageOfText(whole, at)
  // Where the page is too long for one answer, its headings let the agent ask for a part.
  const isCut = kind === 'page' && at === 0 && part.nextOffset !== undefined
  const headings = isCut
    ? page.headings.slice(0, 100).map((each) => ({ line: each.line, text: clip(each.text, 80) }))
    : undefined
  const skipped = at > 0 && kind !== 'row' ? whole.slice(0, at).split('\n').length - 1 : 0
  const { source, title } = page
  return { source, title: clip(title), kind, line: line + skipped, endLine, ...part, headings }
}

export const readPage = tool({
  title: 'Read a page',
  description: 'A page, or one section or row of it, as Markdown.',
  input: {
    page: name.describe('Its path, perhaps with an anchor: `notes.md#setup`.'),
    section: name.optional().describe("A heading's text or number, or an anchor."),
    offset,
  },
  output: excerpt,
  run(input, compilation) {
    const { page, anchor } = findSpot(compilation, input.page)
    return read(compilation, page, input.section ?? anchor, input.offset)
  },
})

const searches = new WeakMap<Compilation, ReturnType<typeof createSearch>>()

function searchOf(compilation: Compilation): ReturnType<typeof createSearch> {
  let own = searches.get(compilation)
  if (!own) {
    const files = buildIndex(compilation.pages.map((page) => searchEntriesOf(compilation, page)))
    own = createSearch(async (file) => JSON.parse(new TextDecoder().decode(files.get(file))))
    searches.set(compilation, own)
  }
  return own
}

const hints = {
  none: 'Nothing matches. Search knows no synonyms and does not translate: try fewer words, the start of a word, or the language of the pages. For an id, use `resolve_citation`.',
  partial: 'Nothing has every word, so these have most of them.',
}

export const search = tool({
  title: 'Search',
  description:
    'Find sections and rows by words, a question or a "phrase". An id, a citation or a title as the query gives that spot first.',
  input: { query: name, task: name.optional().describe("Only this task's pages."), ...paging },
  output: {
    ...listOf({
      source: text,
      line: count,
      anchor: text,
      title: text,
      heading: text,
      excerpt: text,
      task: text,
    }),
    correction: text,
  },
  async run(input, compilation) {
    const { offset: start = 0, limit = most.defaultItems, query, task } = input
    const { hits, total, correction, isPartial } = await searchOf(compilation)(
      query,
      start + limit + 1,
      { group: task },
    )
    const { items, nextOffset } = pageOfList(hits, start, limit)
    const found = items.map(({ url, page: title, heading, excerpt: part, group }) => {
      const [path = '', hash] = url.split('#')
      const page = compilation.page(path)
      const anchor = hash && decodePath(hash)
      return {
        source: page?.source ?? page?.output,
        line: page && compilation.excerpt(page, anchor)?.line,
        anchor,
        title: clip(title),
        heading: clip(heading),
        excerpt: part,
        task: group,
      }
    })
    const hint = total === 0 ? hints.none : isPartial ? hints.partial : undefined
    return { total, correction, items: found, nextOffset, hint }
  },
})
