import remarkTfwRefs from 'remark-tfw-refs'
import { compile } from 'tfw-compiler'
import { createProject } from 'tfw-project'
import { expect, test } from 'vitest'
import { brief, remark, table, tfw } from '#testing'

const records = {
  'docs/adr/0012-queues.md': '# Queues\n\n## 2. Context\n',
  'docs/adr/0014-locks.md': '# Locks\n\nADR-14 follows ADR-12.\n',
  'docs/adr/0120-later.md': '',
}
const settings = 'citations: {families: {ADR: "docs/adr/{n}-*.md"}}\n'

function link(value, files, options = {}) {
  const project = createProject({ ...records, ...files }, options)
  const file = { cwd: project.root, path: 'docs/adr/notes.md', value }
  return String(
    remark()
      .use(remarkTfwRefs, { project, ...options })
      .processSync(file),
  ).trim()
}

test.each([
  ['ADR-0012', '[ADR-0012](0012-queues.md)'],
  ['ADR 12, ADR #14', '[ADR 12](0012-queues.md), [ADR #14](0014-locks.md)'],
  ['ADR-0012/0014', '[ADR-0012](0012-queues.md)/[0014](0014-locks.md)'],
  ['ADR-12 §2', '[ADR-12 §2](0012-queues.md#2-context)'],
  ['ADR-12 §Context', '[ADR-12 §Context](0012-queues.md#2-context)'],
  ['`ADR-12`', '[`ADR-12`](0012-queues.md)'],
  ['ADR-1, ADR 12.5, MADR-12, ADR-12-old', 'ADR-1, ADR 12.5, MADR-12, ADR-12-old'],
])('%s', (text, expected) => {
  expect(link(text, tfw({ 'tfwc.yaml': settings }))).toBe(expected)
  expect(link(text, {}, { plain: true, families: { ADR: 'docs/adr/{n}-*.md' } })).toBe(expected)
})

test('a plain site gets no other link, and no anchor', () => {
  const text = '* **D1** holds\n\nD1, 0014-locks.md, `0014-locks.md`, §2'
  expect(link(text, { 'tfwc.yaml': settings }, { plain: true })).toBe(text)
})

test('the file outranks a row of the same id', () => {
  expect(link('ADR-12', tfw({ 'tfwc.yaml': settings, 'KNOWLEDGE.md': table('ADR-12') }))).toBe(
    '[ADR-12](0012-queues.md)',
  )
})

test('a number with no file goes outside, where the prefix has a URL', () => {
  const external = { ADR: 'https://example.org/{number}' }
  expect(link('ADR-7, ADR-12', { 'tfwc.yaml': settings }, { plain: true, external })).toBe(
    '[ADR-7](https://example.org/7), [ADR-12](0012-queues.md)',
  )
})

test('a number with two files is a warning, and no file links to itself', async () => {
  const files = { ...records, 'docs/adr/12-twin.md': '', 'tfwc.yaml': `plain: true\n${settings}` }
  const compilation = await compile(files)
  expect(brief(compilation.messages)).toEqual(['docs/adr/0014-locks.md:3 ambiguous-citation'])
  expect(compilation.graph().citations).toMatchObject([{ text: 'ADR-12', rule: 'file-family' }])
})

test('a glob with no place for the number is refused', async () => {
  const { messages } = await compile({ 'tfwc.yaml': 'citations:\n  families: {ADR: "adr/*.md"}' })
  expect(messages).toMatchObject([{ line: 2, reason: expect.stringContaining('must have {n}') }])
})
