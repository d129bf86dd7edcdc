import { compile, markdownFiles } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { contentsOf, table, tfw } from '#testing'

const files = tfw({
  'README.md':
    '---\ntags: [один]\n---\n# Проект\n\nСмотри D24, RF ЗАД-1 §2 и ЗАД-2.\n\n| ID | Задача | Статус |\n|-|-|-|\n| ЗАД-2 | Потом | TODO |\n',
  'KNOWLEDGE.md': table('D24'),
  '.tfw/project_config.yaml': '# Настройки\nproject:\n  name: Полка\ntfw:\n  task_prefix: ЗАД\n',
  'tfwc.yaml': '# Настройки\nexclude:\n  - knowledge/лишнее.md\n',
  'knowledge/лишнее.md': '',
  'knowledge/новый.md': '# Новый факт\n',
  'knowledge/.nav.yml': 'title: Знания\n',
  'knowledge/.meta.yml': 'owner: Отдел\n',
  'tasks/ЗАД-1__вход/.pages': 'title: Вход в систему\n',
  'tasks/ЗАД-1__вход/status.md': '---\ntitle: Вход\nlifecycle: DONE\n---\n',
  'tasks/ЗАД-1__вход/RF.md': '# Итог\n\n## 2. Сделано\n',
})

const same = (value) => value
const cp1251 = (text) =>
  Buffer.from(
    [...text].map((letter) =>
      letter >= 'А' ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0),
    ),
  )

async function resultOf(input) {
  const compilation = await compile(input)
  const { name, menu, tasks, messages } = compilation
  const pages = Object.entries(await contentsOf(markdownFiles(compilation))).map(([path, text]) => [
    path,
    text.replaceAll('\r', '').replace(/^source: .*/m, ''),
  ])
  const citations = compilation
    .graph()
    .citations.map(({ line, column, target }) => [line, column, target.line, target.anchor])
  return { name, menu, tasks, pages, citations, messages: messages.map(String) }
}

const expected = await resultOf(files)

test('the plain files are read in full', () => {
  expect(expected).toMatchObject({
    name: 'Полка',
    tasks: [{ title: 'Вход', status: 'DONE' }],
    messages: [],
  })
  expect(expected.citations).toHaveLength(3)
  expect(JSON.stringify(expected)).toMatch(/Знания.*Вход в систему.*owner: Отдел/)
  expect(JSON.stringify(expected)).not.toContain('лишнее')
})

test.each([
  ['a byte-order mark', same, (text) => `\uFEFF${text}`],
  ['CRLF', same, (text) => text.replaceAll('\n', '\r\n')],
  ['CR', same, (text) => text.replaceAll('\n', '\r')],
  [
    'UTF-16 with CRLF',
    same,
    (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['Windows-1251', same, cp1251],
  ['decomposed names', (path) => path.normalize('NFD'), same],
  ['.MD', (path) => path.replace(/\.md$/, '.MD'), same],
  [
    '.markdown',
    (path) => (path.includes('лишнее') ? path : path.replace(/\.md$/, '.markdown')),
    same,
  ],
  [
    '.yml and .yaml swapped',
    (path) => path.replace(/\.ya?ml$/, (end) => (end === '.yml' ? '.yaml' : '.yml')),
    same,
  ],
])('%s gives the same result', async (_, rename, save) => {
  expect(
    await resultOf(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), save(text)])),
    ),
  ).toEqual(expected)
})

test('so does another order of the listing', async () => {
  expect(await resultOf(Object.fromEntries(Object.entries(files).reverse()))).toEqual(expected)
})
