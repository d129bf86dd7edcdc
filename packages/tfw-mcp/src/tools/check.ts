import { advise, publicationOf, unaccepted } from 'tfw-compiler/authoring'
import { z } from 'zod'
import { clip, findPage, pageOfList, sourceToWrite } from '../answer.ts'
import { count, listOf, name, paging, text, tool } from './tool.ts'

const hints = {
  published: undefined,
  draft: 'It is marked as a draft, so it will not be published, and nothing can cite it.',
  unpublished: 'A page at this path will not be published, and nothing can cite it.',
}

export const check = tool({
  title: 'Check pages',
  description:
    'The messages for a page, for a draft `text` as if it were saved at `page`, or with neither for the whole project. Those that the baseline accepts are left out. Nothing is written.',
  input: { page: name.optional(), text: z.string().max(1_000_000).optional(), ...paging },
  output: listOf({
    source: text,
    line: count,
    column: count,
    severity: z.enum(['error', 'warning']),
    ruleId: text,
    reason: z.string(),
  }),
  run({ page, text: draft, offset, limit }, compilation, compiler) {
    const path = page && draft !== undefined && sourceToWrite(compilation, page)
    const all =
      draft !== undefined
        ? compiler.check(path || 'draft.md', draft)
        : (page ? findPage(compilation, page) : compilation).messages
    const faults = unaccepted(compiler, all).filter(({ fatal }) => fatal !== undefined)
    // Advice is about a page as it is saved.
    const messages = (draft === undefined ? advise(compiler, faults) : faults).map(
      ({ file, line, column, ruleId, fatal, reason }) => ({
        source: file,
        line,
        column,
        severity: fatal ? ('error' as const) : ('warning' as const),
        ruleId,
        reason: clip(reason, 800),
      }),
    )
    const hint = path ? hints[publicationOf(compiler, path, draft)] : undefined
    return { ...pageOfList(messages, offset, limit), hint }
  },
})
