import { diff as diffOf } from 'tfw-compiler/authoring'
import { z } from 'zod'
import { clip, pageOfList } from '../answer.ts'
import { count, listOf, name, paging, text, tool } from './tool.ts'

export const diff = tool({
  title: 'Check a change',
  description:
    'What the saved files have done to citations and links since the last commit, or since the branch left the ref `since`: those that lost their target, lead nowhere or mean another item now, ids that are defined twice, and cited rows that were reworded. Errors come first. Older faults are left out. A `fix` is certain to keep the meaning. Nothing is written.',
  input: { since: name.optional(), ...paging },
  output: {
    ...listOf({
      source: text,
      line: count,
      column: count,
      severity: z.enum(['error', 'warning', 'info']),
      ruleId: text,
      reason: z.string(),
      fix: z
        .object({ line: z.number(), column: z.number(), endColumn: z.number(), text: z.string() })
        .optional(),
    }),
    base: text.describe('The commit that was compared with.'),
  },
  async run({ since, offset, limit }, _, compiler) {
    const { base, messages, limit: hint } = await diffOf(compiler, { since })
    const levels = [
      [true, 'error'],
      [false, 'warning'],
      [undefined, 'info'],
    ] as const
    const items = levels.flatMap(([level, severity]) =>
      messages
        .filter(({ fatal }) => fatal === level)
        .map(({ file, line, column, ruleId, reason, fix }) => ({
          source: file,
          line,
          column,
          severity,
          ruleId,
          reason: clip(reason, 1600),
          fix,
        })),
    )
    return { ...pageOfList(items, offset, limit), base, hint }
  },
})
