import { join } from 'node:path'
import { compile, createCompiler, markdownFiles } from 'tfw-compiler'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, example, onDisk, repository, table, tfw } from '#testing'

test.each(['project', 'project-current'])(
  'examples/%s has no findings, and both parsers give the same',
  async (name) => {
    const [first, second] = await Promise.all(
      ['satteri', 'remark'].map((parser) =>
        compile(join(repository, 'examples', name), { parser }),
      ),
    )
    expect(first.messages).toEqual([])
    expect(first.graph().citations.length).toBeGreaterThan(50)
    expect(second.graph()).toEqual(first.graph())
    expect(await contentsOf(markdownFiles(second))).toEqual(await contentsOf(markdownFiles(first)))
  },
)

test('a page by name, the text under a heading, and who cites a row', async () => {
  const compilation = await compile(example)
  const page = compilation.page('KNOWLEDGE.md')
  for (const name of ['knowledge-index.md', 'knowledge-index/', 'KNOWLEDGE'])
    expect(compilation.page(name)).toBe(page)
  expect(compilation.excerpt(page, 'd2').text).toMatch(/^\| .*\n\|[-| ]+\n\| D2 +\|.*$/)
  expect(compilation.excerpt(page, '1').text).toMatch(/^## 1\./)
  expect(compilation.citedBy({ source: 'KNOWLEDGE.md', anchor: 'd2' })).toContainEqual(
    expect.objectContaining({ source: expect.stringContaining('HL-TIDE-2'), text: 'D2' }),
  )
})

test('each rule can be set to off, warning or error', async () => {
  const { messages } = await compile(
    tfw({
      'README.md': 'TD-1 [a](b.md)',
      'tfwc.yaml': 'rules: {unresolved-citation: error, broken-link: off}',
    }),
  )
  expect(messages).toMatchObject([{ ruleId: 'unresolved-citation', fatal: true }])
})

test('an edit redoes only the pages whose result changes', async () => {
  const files = tfw({ 'README.md': 'D24', 'TECH_DEBT.md': 'D25', 'RELEASE.md': 'D26' })
  const compiler = await createCompiler(files)
  let last = await compiler.compile()
  async function redone(change) {
    Object.assign(files, change)
    const known = new Set(last.pages)
    last = await compiler.compile()
    return last.pages.filter((page) => !known.has(page)).map(({ source }) => source)
  }
  expect(await redone({})).toEqual([])
  expect(
    await redone({ 'KNOWLEDGE.md': `# Knowledge\n\nLines move.\n\n${table('D24', 'D25')}` }),
  ).toEqual(['KNOWLEDGE.md'])
  expect(last.graph().citations[0].target.line).toBe(7)
  expect(await redone({ 'KNOWLEDGE.md': `# Knowledge\n\n${table('D24', 'D25', 'D26')}` })).toEqual([
    'KNOWLEDGE.md',
    'RELEASE.md',
  ])
  expect(await redone({ 'knowledge/new.md': '' })).toEqual([null, 'knowledge/new.md'])
})

describe('limits', () => {
  const wide = (columns, rows) =>
    `${'|a'.repeat(columns)}\n${'|-'.repeat(columns)}\n${'|b\n'.repeat(rows)}\n`
  const bomb = `a: &a [x, x, x, x]\n${[...'bcdefghij'].map((key, at) => `${key}: &${key} [${`*${'abcdefghij'[at]}, `.repeat(9)}]`).join('\n')}`
  test.each([
    ['size', 'x'.repeat(10_000_001), 'limit-exceeded', 'size limit'],
    ['quotes', `a\n\n${'>'.repeat(200_000)}`, 'limit-exceeded', 'nesting limit'],
    ['lists', `${'- '.repeat(50_000)}a`, 'limit-exceeded', 'nesting limit'],
    ['brackets', '['.repeat(100_000), 'limit-exceeded', 'nesting limit'],
    [
      'emphasis',
      `${'*a '.repeat(30_000)}${'a* '.repeat(30_000)}`,
      'limit-exceeded',
      'nesting limit',
    ],
    ['stars', `${'*'.repeat(50_000)}a${'*'.repeat(50_000)}`, 'limit-exceeded', 'nesting limit'],
    ['short rows', wide(1000, 3000), 'limit-exceeded', 'empty cells'],
    ['many tables of short rows', wide(100, 900).repeat(3), 'limit-exceeded', 'empty cells'],
    ['unclosed tags', '<div>\n\na\n\n'.repeat(2000), 'limit-exceeded', '512 elements'],
    ['unclosed cells', '<table><td>'.repeat(200), 'limit-exceeded', '512 elements'],
    ['aliases', `---\n${bomb}\n---\n`, 'invalid-front-matter', 'limit of 100'],
    ['endless aliases', '---\na: &a [*a]\n---\n', 'invalid-front-matter', 'refer to themselves'],
  ])(
    '%s: the refusal names the limit, and other pages are still checked',
    async (_, text, ruleId, words) => {
      const { messages } = await compile(tfw({ 'RELEASE.md': text, 'TECH_DEBT.md': 'TD-1' }))
      expect(messages).toMatchObject([
        { file: 'RELEASE.md', ruleId, reason: expect.stringContaining(words) },
        { file: 'TECH_DEBT.md' },
      ])
    },
  )

  test.each([
    ['a snippet', tfw({ 'README.md': '--8<-- "a.txt"', 'a.txt': wide(1000, 3000) }), 'empty cells'],
    [
      'a reference',
      tfw({ 'README.md': `[a]: ${'x'.repeat(50_000)}\n\n${'[a] '.repeat(500)}` }),
      'repeat',
    ],
    [
      'an abbreviation',
      {
        'mkdocs.yml': 'markdown_extensions: [abbr]',
        'docs/a.md': `*[AB]: ${'x'.repeat(50_000)}\n\n${'AB '.repeat(500)}`,
      },
      'repeat',
    ],
    [
      'a list of contents',
      { 'mkdocs.yml': '', 'docs/a.md': '[TOC]\n\n## A\n\n'.repeat(501) },
      'entries',
    ],
  ])('a page that %s makes huge is refused', async (_, files, words) => {
    const { messages } = await compile(files)
    expect(messages.filter(({ fatal }) => fatal)).toContainEqual(
      expect.objectContaining({ ruleId: 'limit-exceeded', reason: expect.stringContaining(words) }),
    )
  })

  test('below them, every reference is a link', async () => {
    const text = `[a]: https://example.org/${'x'.repeat(300)}\n\n${'[a] '.repeat(600)}`
    const { tree } = (await compile(tfw({ 'README.md': text }))).page('README.md')
    expect(
      tree.children.at(-1).children.filter(({ type }) => type === 'linkReference'),
    ).toHaveLength(600)
  })

  test('a 20,000-row table and a line of 50,000 citations are below them', async () => {
    const ids = Array.from({ length: 20_000 }, (_, at) => `D${at + 1}`)
    const compilation = await compile(
      tfw({
        'KNOWLEDGE.md': table(...ids),
        'README.md': 'D20000, '.repeat(50_000),
        'RELEASE.md': 'RF APP- §D xD1 '.repeat(50_000),
        'tasks/APP-1/TS.md': 'Phase A, Step 2 and DoD 1. '.repeat(10_000),
      }),
    )
    expect(compilation.citedBy({ source: 'KNOWLEDGE.md', anchor: 'd20000' })).toHaveLength(50_000)
  })
})

describe('several projects', () => {
  const under = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))
  const billing = tfw({
    '.tfw/project_config.yaml': 'tfw: {task_prefix: PAY}',
    'README.md': '# Billing\n\nAPP-1, D24',
    'tasks/PAY-2/RF.md': '## 3. Done',
  })
  const main = tfw({ 'README.md': 'RF PAY-2 §3', 'tasks/APP-1/HL.md': '' })

  test.each([
    ['nested', 'main/services/billing', '[services/billing]', 'services/billing', '../..'],
    ['sibling', 'billing', '[{path: ../billing, output: pay}]', 'pay', '..'],
  ])('%s ones share a menu and link across', async (_, folder, projects, mount, up) => {
    const root = onDisk({
      ...under('main', { ...main, 'tfwc.yaml': `projects: ${projects}` }),
      ...under(folder, billing),
    })
    const compilation = await compile(join(root, 'main'))
    const files = await contentsOf(markdownFiles(compilation))
    expect(compilation.messages).toEqual([])
    expect(files['index.md']).toContain(`[RF PAY-2 §3](${mount}/tasks/PAY-2/RF.md#3-done)`)
    expect(files[`${mount}/index.md`]).toContain(
      `[APP-1](${up}/tasks/APP-1/HL.md), [D24](knowledge-index.md#d24)`,
    )
    expect(compilation.menu.at(-1)).toMatchObject({
      title: 'Billing',
      index: { output: `${mount}/index.md` },
    })
    expect(compilation.citedBy({ source: 'tasks/APP-1/HL.md' })).toHaveLength(1)
  })

  test('an edit redoes only its own project', async () => {
    const files = { ...main, 'tfwc.yaml': 'projects: [pay]', ...under('pay', billing) }
    const compiler = await createCompiler(files)
    const known = new Set((await compiler.compile()).pages)
    files['pay/KNOWLEDGE.md'] = '# Knowledge'
    expect(
      (await compiler.compile()).pages
        .filter((page) => !known.has(page))
        .map(({ source, output }) => source ?? output),
    ).toEqual(['pay/README.md', 'pay/KNOWLEDGE.md', 'pay/tasks/PAY-2/index.md'])
  })

  test.each([
    [
      'a cycle',
      { 'tfwc.yaml': 'projects: [pay]', 'pay/tfwc.yaml': '\nprojects: [..]' },
      'pay/tfwc.yaml:2',
      'cycle',
    ],
    [
      'a folder that is no project',
      { 'tfwc.yaml': 'projects: [nowhere]' },
      'tfwc.yaml:1',
      'Check the path',
    ],
  ])('%s is an error', async (_, files, place, words) => {
    const { messages, pages } = await compile(onDisk(tfw(files)))
    expect(brief(messages)).toContain(`${place} invalid-config`)
    expect(messages.map(String).join()).toContain(words)
    expect(pages).toEqual([])
  })
})

test("a page's spots and citations are plain data, and each citation lands on a spot", async () => {
  const { pages } = await compile(
    tfw({
      'tfwc.yaml': 'projects: [lib]',
      'README.md': '# Demo\n\nD24, and RF LIB-1 §2.',
      'lib/tfwc.yaml': 'allow_missing: true',
      'lib/KNOWLEDGE.md': '## Rules\n\n- **D1.** Lend for a week,\n  and no more.\n\nSee D1.',
      'lib/tasks/LIB-1/RF.md': '## 2. Result\n\nD1',
    }),
  )
  const copies = pages.map(({ source, spots, citations }) =>
    structuredClone({ source, spots, citations }),
  )
  const landings = copies.flatMap(({ citations }) =>
    citations.map(({ target }) => {
      const { spots } = copies.find(({ source }) => source === target.source)
      const { kind, line, endLine } = spots.find(({ anchor }) => anchor === target.anchor)
      return `${target.source} ${kind} ${line}-${endLine}`
    }),
  )
  expect(landings).toEqual([
    'KNOWLEDGE.md row 5-5',
    'lib/tasks/LIB-1/RF.md section 1-3',
    'lib/KNOWLEDGE.md item 3-4',
    'lib/KNOWLEDGE.md item 3-4',
  ])
})
