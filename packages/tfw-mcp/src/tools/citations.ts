import type { Compilation, Page, Resolution, Target } from 'tfw-compiler'
import {
  describeSuccessors,
  referrersOf,
  shortestCitation,
  successorsAt,
} from 'tfw-compiler/authoring'
import { z } from 'zod'
import { clip, findPage, most, pageOfList, sourceToWrite, spotAt, Unanswerable } from '../answer.ts'
import { excerpt, excerptAt, read } from './pages.ts'
import { count, listOf, name, offset, paging, text, tool } from './tool.ts'

const from = name
  .optional()
  .describe('The page that the citation stands on. Short ids such as D2 depend on it.')
const target = z.object({ source: z.string(), line: count, anchor: text })

type Resolved = Resolution & { readonly target: Target }

function targetIn(compilation: Compilation, page: Page, spot: string | undefined): Target {
  const source = page.source ?? page.output
  if (spot === undefined) return { source }
  const { line } = excerptAt(compilation, page, spot)
  const anchor = [...page.definitions, ...page.headings].find((each) => each.line === line)?.anchor
  return anchor ? { source, line, anchor } : { source }
}

/** Every citation in a text, and the first that has a target. A path is taken for that page. */
function resolveAll(compilation: Compilation, citation: string, scope: string | undefined) {
  const all = compilation.resolve(
    citation,
    scope === undefined ? undefined : findPage(compilation, scope),
  )
  const isPath = /\.(?:md|markdown)(?:#|$)/i.test(citation)
  const named = isPath ? spotAt(compilation, citation) : undefined
  const first = all.find((each): each is Resolved => each.target !== null)
  // A bare file name may mean another page in the scope of a task.
  if (first && all.length === 1 && (!named || scope !== undefined)) return { all, first }
  if (named) {
    const own = targetIn(compilation, named.page, named.anchor)
    const only: Resolved = { text: citation, target: own, rule: 'named-file' }
    return { all: [only], first: only }
  }
  if (first) return { all, first }
  const hint = scope === undefined ? ' If it belongs to a task, give `from`.' : ''
  const reasons = all.slice(0, 10).map(({ text: written, url, reason }) => {
    const said = url ? `It leads outside, to ${url}.` : reason
    return all.length > 1 ? `\`${written}\`: ${said}` : said
  })
  const reason =
    reasons.join(' ') || 'That is not a citation. Write one such as `D24` or `RF APP-3 §2`.'
  throw new Unanswerable(
    `Cannot resolve \`${clip(citation)}\`. ${reason}${all[0]?.url ? '' : hint}`,
  )
}

export const resolveCitation = tool({
  title: 'Resolve a citation',
  description:
    'The row, section or page that a citation such as `D24`, `TD-59` or `RF APP-3 §2` means, with its source path and lines. For several, `citations` has the outcome of each.',
  input: { citation: name, from, offset },
  output: {
    citation: z.string(),
    rule: text,
    warning: text,
    superseded: text.describe('Which later row or record says that it replaces this one.'),
    anchor: text,
    ...excerpt,
    citations: z
      .array(
        z.object({
          citation: z.string(),
          target: target.nullable(),
          url: text,
          text,
          reason: text,
        }),
      )
      .optional(),
  },
  run(input, compilation, compiler) {
    const { all, first } = resolveAll(compilation, input.citation, input.from)
    const { source, anchor } = first.target
    const share = Math.max(most.field, Math.floor(most.characters / all.length))
    const citations = all
      .slice(0, most.items)
      .map(({ text: citation, target: own, url, reason }) => {
        const found = own && compilation.excerpt(findPage(compilation, own.source), own.anchor)
        return {
          citation,
          target: own,
          url,
          reason,
          text: found ? clip(found.text, share) : undefined,
        }
      })
    return {
      citation: first.text,
      rule: first.rule,
      warning: first.reason,
      superseded:
        clip(
          describeSuccessors(
            successorsAt(compiler, first.target),
            (by) => `${by.name} (${by.source})`,
          ),
        ) || undefined,
      anchor,
      ...read(compilation, findPage(compilation, source), anchor, input.offset),
      citations: all.length > 1 ? citations : undefined,
    }
  },
})

const citationOrPath = name.describe("A citation, or a page's path, perhaps with an anchor.")

export const whoCites = tool({
  title: 'Who cites this',
  description: 'Every place that cites or links to a row, a section or a page, with the sentence.',
  input: { target: citationOrPath, from, ...paging },
  output: { target, ...listOf({ source: text, line: count, citation: text, sentence: text }) },
  run(input, compilation) {
    const { target: own } = resolveAll(compilation, input.target, input.from).first
    const citations = referrersOf(compilation, own).map(
      ({ source, line, text: written, before, after }) => ({
        source,
        line,
        citation: clip(written),
        sentence: clip(before + written + after),
      }),
    )
    return { target: own, ...pageOfList(citations, input.offset, input.limit) }
  },
})

export const cite = tool({
  title: 'Write a citation',
  description:
    'The shortest citation that reaches a row, a section or a page from the page that you are writing.',
  input: {
    target: citationOrPath,
    section: name.optional().describe("In that page: a heading's text or number, or an anchor."),
    from: name.describe('The page that the citation will stand on. It need not exist yet.'),
  },
  output: { citation: z.string(), target },
  run(input, compilation, compiler) {
    const named = resolveAll(compilation, input.target, undefined).first
    if (named.reason) throw new Unanswerable(named.reason)
    const page = findPage(compilation, named.target.source)
    const own = input.section ? targetIn(compilation, page, input.section) : named.target
    const source = sourceToWrite(compilation, input.from)
    // An empty page stands in for one that is not written yet.
    const isNew = !compiler.page(source)
    if (isNew) compiler.edit(source, '')
    const citation = shortestCitation(compiler, own, compiler.page(source))
    if (isNew) compiler.edit(source, undefined)
    if (citation) return { citation, target: own }
    throw new Unanswerable(`No citation reaches that from \`${source}\`. Write a Markdown link.`)
  },
})
