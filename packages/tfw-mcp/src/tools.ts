import {
  type Compilation,
  type Compiler,
  type Page,
  type Resolution,
  searchEntriesOf,
} from 'tfw-compiler'
import { decodePath, didYouMean, joinPath } from 'tfw-project/stage'
import { buildIndex, createSearch } from 'tfw-search'
import { z } from 'zod'
import { clip, findPage, most, pageOfList, pageOfText, Unanswerable } from './answer.ts'

export interface Tool {
  readonly description: string
  readonly input: z.ZodRawShape
  run(input: never, compilation: Compilation, compiler: Compiler): object | Promise<object>
}

function tool<Shape extends z.ZodRawShape>(
  description: string,
  input: Shape,
  run: (
    input: z.infer<z.ZodObject<Shape>>,
    compilation: Compilation,
    compiler: Compiler,
  ) => object | Promise<object>,
): Tool {
  return { description, input, run }
}

const name = z.string().min(1).max(1000)
const offset = z
  .number()
  .int()
  .min(0)
  .optional()
  .describe('The `nextOffset` of the previous answer.')
const paging = { offset, limit: z.number().int().min(1).max(most.items).optional() }
const from = name
  .optional()
  .describe('The page that the citation stands on. Short ids such as D2 depend on it.')

const isMarkdown = (path: string): boolean => /\.(?:md|markdown)$/i.test(path)
const staysInside = (path: string): boolean =>
  !/^(?:[/\\]|[a-z]:)/i.test(path) && !joinPath(path.replaceAll('\\', '/')).startsWith('../')

const searches = new WeakMap<Compilation, ReturnType<typeof createSearch>>()

function searchOf(compilation: Compilation): ReturnType<typeof createSearch> {
  let search = searches.get(compilation)
  if (!search) {
    const files = buildIndex(compilation.pages.map((page) => searchEntriesOf(compilation, page)))
    search = createSearch(async (file) => JSON.parse(new TextDecoder().decode(files.get(file))))
    searches.set(compilation, search)
  }
  return search
}

function resolveOne(
  compilation: Compilation,
  citation: string,
  scope: string | undefined,
): Resolution & { page: Page } {
  const all = compilation.resolve(
    citation,
    scope === undefined ? undefined : findPage(compilation, scope),
  )
  const found = all.find(({ target }) => target) ?? all[0]
  const page = found?.target && compilation.page(found.target.source)
  if (found && page) return { ...found, page }
  const hint = scope === undefined ? ' If it belongs to a task, give `from`.' : ''
  const reason = found?.url
    ? `It leads outside, to ${found.url}.`
    : (found?.reason ?? 'That is not a citation. Write one such as `D24` or `RF APP-3 §2`.') + hint
  throw new Unanswerable(`Cannot resolve \`${clip(citation)}\`. ${reason}`)
}

function read(compilation: Compilation, page: Page, spot: string | undefined, at = 0): object {
  const excerpt = compilation.excerpt(page, spot)
  if (!excerpt) {
    const names = [
      ...page.headings.map(({ text }) => text),
      ...page.definitions.map(({ anchor }) => anchor),
    ]
    throw new Unanswerable(
      `\`${page.source ?? page.output}\` has no section \`${clip(spot ?? '')}\`.${didYouMean(spot ?? '', names) || ' Read the page to see its headings.'}`,
    )
  }
  const { kind, line, endLine, text } = excerpt
  const part = pageOfText(text, at)
  // Where the page is too long for one answer, its headings let the agent ask for a part.
  const isCut = kind === 'page' && at === 0 && part.nextOffset !== undefined
  const headings = isCut
    ? page.headings.slice(0, 100).map((each) => ({ line: each.line, text: clip(each.text, 80) }))
    : undefined
  const firstLine = line + (at > 0 && kind !== 'row' ? text.slice(0, at).split('\n').length - 1 : 0)
  return {
    source: page.source,
    title: clip(page.title),
    kind,
    line: firstLine,
    endLine,
    ...part,
    headings,
  }
}

export const tools: Record<string, Tool> = {
  resolve_citation: tool(
    'The row, section or page that a citation such as `D24`, `TD-59` or `RF APP-3 §2` means, with its source path and lines.',
    { citation: name, from, offset },
    (input, compilation) => {
      const { page, target, rule, reason, text } = resolveOne(
        compilation,
        input.citation,
        input.from,
      )
      return {
        citation: text,
        rule,
        warning: reason,
        anchor: target?.anchor,
        ...read(compilation, page, target?.anchor, input.offset),
      }
    },
  ),

  who_cites: tool(
    'Every place that cites a row, a section or a page, with the sentence.',
    { target: name.describe("A citation, or a page's path."), from, ...paging },
    (input, compilation) => {
      const source = compilation.page(input.target)?.source
      const isPath = source && isMarkdown(input.target)
      const target = isPath
        ? { source }
        : (resolveOne(compilation, input.target, input.from).target ?? { source: '' })
      const citations = compilation
        .citedBy(target)
        .map(({ source: at, line, text, before, after }) => ({
          source: at,
          line,
          citation: clip(text),
          sentence: clip(before + text + after),
        }))
      return { target, ...pageOfList(citations, input.offset, input.limit) }
    },
  ),

  search: tool(
    'Find sections and rows that hold all the words. An id as the query gives its definition first.',
    { query: name, ...paging },
    async (input, compilation) => {
      const { offset: start = 0, limit = most.defaultItems } = input
      const { hits, total, correction } = await searchOf(compilation)(
        input.query,
        start + limit + 1,
      )
      const { items, nextOffset } = pageOfList(hits, start, limit)
      const found = items.map(({ url, page: title, heading, excerpt }) => {
        const [path = '', hash] = url.split('#')
        const page = compilation.page(path)
        const anchor = hash && decodePath(hash)
        const line = page && compilation.excerpt(page, anchor)?.line
        return {
          source: page?.source ?? page?.output,
          line,
          anchor,
          title: clip(title),
          heading: clip(heading),
          excerpt,
        }
      })
      return { total, correction, items: found, nextOffset }
    },
  ),

  read_page: tool(
    'A page, or one section or row of it, as Markdown.',
    {
      page: name.describe('Its path from the root.'),
      section: name.optional().describe("A heading's text or number, or an anchor."),
      offset,
    },
    (input, compilation) =>
      read(compilation, findPage(compilation, input.page), input.section, input.offset),
  ),

  list_tasks: tool(
    'The tasks, oldest first, with their status and artifacts.',
    { status: name.optional().describe('Keep those whose status holds this text.'), ...paging },
    (input, compilation) => {
      const tasks = compilation.tasks.filter(({ status = '' }) =>
        status.toLowerCase().includes(input.status?.toLowerCase() ?? ''),
      )
      const { items, ...rest } = pageOfList(tasks, input.offset, input.limit)
      const described = items.map(({ id, title, status, pages }) => ({
        id,
        title: title && clip(title),
        status: status && clip(status),
        artifacts: pages
          .filter(({ label }) => label)
          .slice(0, most.items)
          .map(({ output }) => compilation.page(output)?.source),
      }))
      return { ...rest, items: described }
    },
  ),

  check: tool(
    'The messages for a page, for a draft `text` as if it were saved at `page`, or with neither for the whole project. Nothing is written.',
    { page: name.optional(), text: z.string().max(1_000_000).optional(), ...paging },
    (input, compilation, compiler) => {
      const { page, text } = input
      const path = page && (compilation.page(page)?.source ?? joinPath(page.replaceAll('\\', '/')))
      if (
        text !== undefined &&
        page &&
        !compilation.page(page) &&
        !(staysInside(page) && isMarkdown(page))
      ) {
        throw new Unanswerable(
          `\`${clip(page)}\` is not the path of a Markdown file inside the project. Give one from the root, such as \`tasks/APP-3__x/RF.md\`.`,
        )
      }
      const all =
        text !== undefined
          ? compiler.check(path ?? 'draft.md', text)
          : page
            ? findPage(compilation, page).messages
            : compilation.messages
      const messages = all
        .filter(({ fatal }) => fatal !== undefined)
        .map(({ file, line, column, ruleId, fatal, reason }) => ({
          source: file,
          line,
          column,
          severity: fatal ? 'error' : 'warning',
          ruleId,
          reason: clip(reason, 800),
        }))
      return pageOfList(messages, input.offset, input.limit)
    },
  ),
}
