import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { afterAll, expect, test } from 'vitest'
import { bin, onDisk, readTree, table, tfw, write } from '#testing'

const root = onDisk(
  tfw({
    'README.md':
      '# Demo\n\nWe follow D24 here.\n\n| ID | Task | Status |\n|-|-|-|\n| APP-1 | First | DONE |\n| APP-2 | Second | TODO |',
    'tasks/APP-1/RES.md': `## 2. Decisions\n\n${table('D24')}`,
    'tasks/APP-2/HL.md': `# Long\n\n${'A line about walruses.\n'.repeat(1000)}\n## End\n\nTD-1`,
    'knowledge/draft.md': '---\ndraft: true\n---\nSECRET D24',
    '.env': 'SECRET',
    'src/notes.md': 'SECRET',
  }),
)
const client = new Client({ name: 'test', version: '1' })
await client.connect(
  new StdioClientTransport({
    command: process.execPath,
    args: [bin, 'mcp', root],
    stderr: 'ignore',
  }),
)
afterAll(() => client.close())

async function call(name, input = {}) {
  const { isError, content } = await client.callTool({ name, arguments: input })
  return isError ? { error: content[0].text } : JSON.parse(content[0].text)
}

test('every tool is read-only', async () => {
  const { tools } = await client.listTools()
  expect(tools.map(({ name }) => name)).toEqual([
    'resolve_citation',
    'who_cites',
    'search',
    'read_page',
    'list_tasks',
    'check',
  ])
  expect(tools.every(({ annotations }) => annotations.readOnlyHint)).toBe(true)
})

test('a citation resolves to its row, from a given page', async () => {
  expect(await call('resolve_citation', { citation: 'D24' })).toMatchObject({
    source: 'KNOWLEDGE.md',
    line: 5,
    text: '| # | What |\n|-|-|\n| D24 | about d24 |',
  })
  expect(
    await call('resolve_citation', { citation: 'D24', from: 'tasks/APP-1/RES.md' }),
  ).toMatchObject({ source: 'tasks/APP-1/RES.md' })
  expect((await call('resolve_citation', { citation: 'APP-7' })).error).toContain('Did you mean')
})

test('who cites, search and tasks', async () => {
  expect((await call('who_cites', { target: 'D24' })).items).toEqual([
    { source: 'README.md', line: 3, citation: 'D24', sentence: 'We follow D24 here.' },
  ])
  expect(await call('search', { query: 'd24', limit: 1 })).toMatchObject({
    items: [{ source: 'KNOWLEDGE.md', line: 5, anchor: 'd24' }],
    nextOffset: 1,
  })
  expect((await call('list_tasks', { status: 'done' })).items).toEqual([
    { id: 'APP-1', title: 'First', status: 'DONE', artifacts: ['tasks/APP-1/RES.md'] },
  ])
})

test('a long page comes in bounded parts that add up to it', async () => {
  const parts = []
  for (let offset = 0; offset !== undefined; offset = parts.at(-1).nextOffset)
    parts.push(await call('read_page', { page: 'tasks/APP-2/HL.md', offset }))
  expect(parts.map(({ text }) => text.length <= 8000)).toEqual([true, true, true])
  expect(parts.map(({ text }) => text).join('')).toBe(readTree(root)['tasks/APP-2/HL.md'])
  expect(await call('read_page', { page: 'tasks/APP-2/HL.md', section: 'End' })).toMatchObject({
    line: 1004,
    text: '## End\n\nTD-1',
  })
})

test('a file or a draft text is checked, and nothing is written', async () => {
  const before = readTree(root)
  expect((await call('check', { page: 'tasks/APP-2/HL.md' })).items).toMatchObject([
    { line: 1006, ruleId: 'unresolved-citation' },
  ])
  expect(
    (
      await call('check', {
        page: 'tasks/APP-1/RF.md',
        text: 'RES §2\n\nRES APP-1 §9 [a](RES.md) [b](gone.md)',
      })
    ).items,
  ).toMatchObject([{ line: 3, ruleId: 'missing-spot' }, { ruleId: 'broken-link' }])
  expect(readTree(root)).toEqual(before)
})

test('nothing outside the manifest is reached', async () => {
  for (const page of ['.env', '../x.md', 'src/notes.md', 'knowledge/draft.md', `${root}/.env`]) {
    expect((await call('read_page', { page })).error).toContain('not a published page')
    await expect(client.readResource({ uri: `tfw:///${page}` })).rejects.toThrow(
      'not a published page',
    )
  }
  expect((await call('check', { page: '../x.md', text: '' })).error).toContain('inside the project')
  expect((await call('search', { query: 'SECRET' })).items).toEqual([])
})

test('pages are resources, and answers follow the disk', async () => {
  write(root, { 'knowledge/new.md': '# Новое' })
  const { uri } = (await client.listResources()).resources.find(
    ({ name }) => name === 'knowledge/new.md',
  )
  expect((await client.readResource({ uri })).contents[0].text).toBe('# Новое')
})
