import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { ResourceListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js'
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
  const { isError, content, structuredContent } = await client.callTool({ name, arguments: input })
  if (isError) return { error: content[0].text }
  expect(JSON.parse(content[0].text)).toEqual(structuredContent)
  return structuredContent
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
    'cite',
    'task_story',
    'diff',
  ])
  expect(tools.filter(({ title, outputSchema }) => !title || !outputSchema)).toEqual([])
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
  expect((await call('resolve_citation', { citation: 'APP-7' })).error).toContain('has no folder')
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

test('each of several citations has its outcome', async () => {
  const { source, citations } = await call('resolve_citation', { citation: 'D9999, D25 and APP-1' })
  expect(source).toBe('KNOWLEDGE.md')
  expect(citations).toMatchObject([
    { citation: 'D9999', target: null, reason: expect.stringContaining('nothing in scope') },
    { citation: 'D25', text: expect.stringContaining('about d25') },
    { citation: 'APP-1', target: { source: 'tasks/APP-1/RES.md' } },
  ])
})

test('a page may be named by its whole path, and with an anchor', async () => {
  for (const page of ['KNOWLEDGE.md#d25', `${join(root, 'KNOWLEDGE.md')}#D25`]) {
    expect(await call('read_page', { page })).toMatchObject({ kind: 'row', line: 6 })
    expect(await call('resolve_citation', { citation: page })).toMatchObject({ anchor: 'd25' })
    expect((await call('who_cites', { target: page })).target.line).toBe(6)
  }
  expect((await call('read_page', { page: join(root, 'src/notes.md') })).error).toContain(
    'not a published',
  )
})

test('an empty answer says what to try', async () => {
  expect((await call('search', { query: 'zeppelin' })).hint).toContain('try fewer words')
  expect((await call('list_tasks', { status: 'in progress' })).hint).toBe(
    'The statuses are `DONE`, `TODO`.',
  )
})

test('cite gives the shortest citation from a page, also from a new one', async () => {
  const from = async (page, input) => (await call('cite', { from: page, ...input })).citation
  expect(await from('README.md', { target: 'tasks/APP-1/RES.md#d24' })).toBe('APP-1 D24')
  expect(await from('tasks/APP-1/RF.md', { target: 'tasks/APP-1/RES.md#d24' })).toBe('D24')
  expect(await from('tasks/APP-1/RF.md', { target: 'D24' })).toBe('KNOWLEDGE D24')
  expect(await from('tasks/APP-1/RF.md', { target: 'RES APP-1', section: '2' })).toBe('RES §2')
})

test("a task's story", async () => {
  expect((await call('task_story', { task: 'app-1' })).text).toMatch(
    /## Timeline.*## Decisions.*about d24/s,
  )
  expect(await call('task_story', { task: 'APP-1' })).toMatchObject({
    folder: 'tasks/APP-1',
    text: expect.stringContaining('](tasks/APP-1/RES.md)'),
  })
  expect(
    (await call('read_page', { page: 'tasks/APP-1/index.md', section: 'zzz' })).error,
  ).toContain('Its sections are `Timeline`')
  expect((await call('task_story', { task: 'APT-1' })).error).toContain('Did you mean `APP-1`?')
})

test('a draft outside the site has its links checked, and the baseline applies', async () => {
  expect(
    await call('check', { page: 'src/new.md', text: '[a](gone.md) [b](../README.md)' }),
  ).toMatchObject({
    items: [{ ruleId: 'broken-link' }],
    hint: expect.stringContaining('will not be published'),
  })
  const draft = { page: 'knowledge/new.md', text: 'TD-70' }
  expect(await call('check', draft)).toEqual({ total: 1, items: [expect.anything()] })
  const findings = [{ file: draft.page, ruleId: 'unresolved-citation', subject: 'TD-70', count: 1 }]
  write(root, { 'tfwc-baseline.json': JSON.stringify({ version: 1, findings }) })
  expect((await call('check', draft)).total).toBe(0)
})

test('a bad cursor is an error, and a new page is announced', async () => {
  await expect(client.listResources({ cursor: 'x' })).rejects.toThrow(/cursor/)
  await client.listResources()
  const announced = new Promise((resolve) =>
    client.setNotificationHandler(ResourceListChangedNotificationSchema, resolve),
  )
  write(root, { 'knowledge/announced.md': '# Fresh' })
  expect((await announced).method).toBe('notifications/resources/list_changed')
})
