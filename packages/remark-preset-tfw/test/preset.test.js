import { join } from 'node:path'
import remarkPresetTfw from 'remark-preset-tfw'
import remarkTfwRefs from 'remark-tfw-refs'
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

test("the preset's options reach each stage", () => {
  const file = remark()
    .use(remarkPresetTfw, { root, marker: false })
    .processSync('D24, TD-9, [debt](TECH_DEBT.md)')
  expect(String(file)).toContain('[D24](knowledge-index.md#d24), TD-9, [debt](reference/')
  expect(file.messages.map(({ ruleId }) => ruleId)).toContain('unresolved-citation')
})

test('text with no path gets no `source`, and no title from a name', () => {
  expect(remark().use(remarkPresetTfw, { root }).processSync('Text.').data.matter).toEqual({})
})

test('the stages run where the preset stands, and one that is used again keeps its place', () => {
  let seen
  const file = remark()
    .use(remarkPresetTfw)
    .use(() => (_, { data }) => {
      seen = data.tfwOutput
    })
    .use(remarkTfwRefs, { title: true })
    .processSync({ path: join(root, 'TECH_DEBT.md'), value: 'D24' })
  expect(seen).toBe('reference/tech-debt.md')
  expect(String(file)).toContain('[D24](../knowledge-index.md#d24 "about d24")')
})
