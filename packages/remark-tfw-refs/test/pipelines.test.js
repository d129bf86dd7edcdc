import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import remarkTfwRefs from 'remark-tfw-refs'
import { createProject } from 'tfw-project'
import { expect, test } from 'vitest'
import {
  elementsOf,
  onDisk,
  rehypeSanitize,
  rehypeStringify,
  remark,
  remarkRehype,
  table,
  tfw,
} from '#testing'

const files = tfw({
  'KNOWLEDGE.md': '# Knowledge\n\n| # | Decision |\n|-|-|\n| D1 | Keep **two** "hives" |\n',
  'TECH_DEBT.md': `# Debt\n\n${table('TD-1')}`,
  'tasks/APP-1__x/RF__APP-1__x.md': '# RF\n\n## 6. Yield\n\nTen frames.\n',
})
const top = onDisk(
  Object.fromEntries([
    ...Object.entries(files).map(([path, text]) => [`proj/${path}`, text]),
    ['empty/a.md', ''],
  ]),
)
const run = (options, value, path = 'a.md') =>
  remark().use(remarkTfwRefs, options).processSync({ cwd: top, path, value })
const text = (...given) => String(run(...given)).trim()

test.each([
  ['a folder', 'proj'],
  ['a URL', pathToFileURL(join(top, 'proj'))],
])('a file outside the root links into it, with the root as %s', (_, root) => {
  expect(text({ root }, 'D1', 'site/docs/a.md')).toBe('[D1](../../proj/KNOWLEDGE.md#d1)')
})

test('a project in memory is where its files are', () => {
  const file = run({ project: createProject(files) }, 'D1')
  expect(String(file).trim()).toBe('[D1](KNOWLEDGE.md#d1)')
  expect(file.data.tfwPage.source).toBe('a.md')
})

test.each(['porj', 'empty'])('the root %s is reported, and the text left alone', (root) => {
  const file = run({ root }, 'TD-1 and RF APP-1')
  expect(String(file).trim()).toBe('TD-1 and RF APP-1')
  expect(file.messages).toMatchObject([{ ruleId: 'no-project' }])
})

test('`qualified` links only what could mean nothing else', () => {
  const { tfwCitations } = run(
    { root: 'proj', qualified: true },
    'D1 here.\n\nTD-1 there.\n\nKNOWLEDGE.md D1 too.\n\nRF APP-1 §6',
  ).data
  expect(tfwCitations.map(({ line }) => line)).toEqual([3, 5, 7])
})

test('`title` gives the start of the row or section, as text', () => {
  expect(text({ root: 'proj', title: true }, 'D1, RF APP-1 §6', 'proj/a.md')).toMatch(
    /^\[D1\]\(KNOWLEDGE\.md#d1 "Keep two \\"hives\\""\), .*#6-yield "6\. Yield"\)$/,
  )
})

test('with `clobberPrefix`, a link reaches its row through rehype-sanitize', () => {
  const html = remark()
    .use(remarkTfwRefs, { project: createProject(files), clobberPrefix: 'user-content-' })
    .use(remarkRehype)
    .use(rehypeSanitize)
    .use(rehypeStringify)
    .processSync({ path: 'KNOWLEDGE.md', value: `${files['KNOWLEDGE.md']}\nSee D1.` })
  const links = elementsOf(String(html)).filter(({ tag }) => tag === 'a')
  expect(links.map(({ id, href }) => href ?? `#${id}`)).toEqual([
    '#user-content-d1',
    '#user-content-d1',
  ])
})
