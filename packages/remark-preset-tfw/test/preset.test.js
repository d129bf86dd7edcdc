import { join } from 'node:path'
import remarkPresetTfw from 'remark-preset-tfw'
import { expect, test } from 'vitest'
import { onDisk, remark, tfw } from '#testing'

const root = onDisk(tfw())
const run = (value) =>
  remark()
    .use(remarkPresetTfw)
    .processSync({ path: join(root, 'TECH_DEBT.md'), value })

test('the stages compose: a citation becomes a link, which then follows the manifest', () => {
  expect(String(run('# Debt\n\nD24\n'))).toBe(
    '---\ntitle: Debt\nsource: TECH_DEBT.md\n---\n\n# Debt\n\n[D24](../knowledge-index.md#d24)\n',
  )
})

test("a written link to a definition's anchor is sound, and to any other is not", () => {
  expect(run('[a](KNOWLEDGE.md#d24) [b](KNOWLEDGE.md#d99)').messages).toMatchObject([
    { ruleId: 'broken-anchor', column: 23 },
  ])
})
