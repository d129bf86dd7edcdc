// What TFW 3 asks of a site, and what becomes of the addresses that it takes away.
import { compile, markdownFiles, mkdocsFiles } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, deadLinks, elementsOf, table, tfw } from '#testing'

const hive = 'workspace/2026/APP_20260105-101500_HIVE'
const current = (files, version = '3.4.0') =>
  tfw({
    '.tfw/project_config.yaml': `tfw:\n  task_prefix: APP\n  version: "${version}"\n`,
    [`${hive}/HL.md`]: '# HL\n',
    ...files,
  })
const outputsOf = ({ pages }) => pages.map(({ output }) => output).filter((o) => /tasks\//.test(o))
const siteOf = async (compilation) => contentsOf((await createSite(compilation)).files())
const leadsTo = (files, path) => {
  expect(files[path]).toContain('location.replace')
  const { href } = elementsOf(files[path]).find(({ tag }) => tag === 'a')
  return new URL(href, `http://site.test/${path}`).pathname
}

describe('a catalogue of tasks', () => {
  const home = { 'README.md': '# Demo\n\n[All](workspace/), [this year](workspace/2026/)\n' }

  test('is not made, and its address leads home', async () => {
    const compilation = await compile(current(home))
    expect(outputsOf(compilation)).toEqual([
      'tasks/2026/APP_20260105-101500_HIVE/HL.md',
      'tasks/2026/APP_20260105-101500_HIVE/index.md',
    ])
    expect(brief(compilation.messages)).toEqual([])
    const site = await siteOf(compilation)
    expect(leadsTo(site, 'tasks/index.html')).toBe('/')
    expect(leadsTo(site, 'tasks/2026/index.html')).toBe('/')
    expect(site['index.html']).toContain('<p>All, this year</p>')
    expect(deadLinks(site)).toEqual([])
  })

  test.each([
    ['with nav.tasks', current({ ...home, 'tfwc.yaml': 'nav: {tasks: true}' })],
    ['before TFW 3', current(home, '2.1.0')],
  ])('is made %s', async (_, files) => {
    const compilation = await compile(files)
    expect(outputsOf(compilation)).toEqual(
      expect.arrayContaining(['tasks/index.md', 'tasks/2026/index.md']),
    )
    expect(compilation.page('README.md').tree.children.at(-1).children[0].url).toBe(
      'tasks/index.md',
    )
  })

  test('stays at its address before TFW 3, where nav.tasks only hides it', async () => {
    const compilation = await compile(current({ 'tfwc.yaml': 'nav: {tasks: false}' }, '2.1.0'))
    expect(outputsOf(compilation)).toContain('tasks/index.md')
  })

  test('is linked neither from a menu that names the folder nor from a made home page', async () => {
    const named = await compile(current({ '.nav.yml': 'nav: [index.md, tasks]' }))
    expect(named.menu[1]).toMatchObject({ title: 'Tasks' })
    expect(deadLinks(await siteOf(named))).toEqual([])
    const { 'README.md': _, ...files } = current({ '.nav.yml': 'nav: []' })
    expect(deadLinks(await siteOf(await compile(files, { allowMissing: true })))).toEqual([])
  })
})

describe("a container's own Markdown", () => {
  const files = {
    'README.md': '# Demo\n\nTD-4, [old](tasks/), [new](workspace/)\n',
    'tasks/README.md': '# Old\n',
    'tasks/DEBT-SNAPSHOT.md': `# Debt\n\n${table('TD-4')}`,
    'tasks/APP-1__a/HL.md': '# HL\n',
    'tasks/APP-1__a.md': '# Own page\n',
    'workspace/README.md': '# New\n',
    'workspace/2026/notes.md': '# Notes\n',
  }

  test('goes under tasks/_container, and its links follow', async () => {
    const compilation = await compile(current(files))
    expect(outputsOf(compilation).filter((output) => !/HL|HIVE|story/.test(output))).toEqual([
      'tasks/APP-1__a.md',
      'tasks/_container/tasks/DEBT-SNAPSHOT.md',
      'tasks/_container/tasks/README.md',
      'tasks/_container/workspace/2026/notes.md',
      'tasks/_container/workspace/README.md',
    ])
    expect(brief(compilation.messages)).toEqual([])
    expect((await contentsOf(markdownFiles(compilation)))['index.md']).toContain(
      '[TD-4](tasks/_container/tasks/DEBT-SNAPSHOT.md#td-4), [old](tasks/_container/tasks/README.md), [new](tasks/_container/workspace/README.md)',
    )
  })

  test('stays before TFW 3, and where a row of the settings puts it', async () => {
    expect((await compile(current(files, '2.1.0'))).page('tasks/DEBT-SNAPSHOT.md').output).toBe(
      'tasks/DEBT-SNAPSHOT.md',
    )
    const row = 'manifest: [{source: tasks/DEBT-SNAPSHOT.md, output: tasks/debt.md}]'
    const compilation = await compile(current({ ...files, 'tfwc.yaml': row }))
    expect(compilation.page('tasks/DEBT-SNAPSHOT.md').output).toBe('tasks/debt.md')
  })

  test.each([
    ['by default', {}],
    ['with nav.tasks', { 'tfwc.yaml': 'nav: {tasks: true}' }],
    ['in two languages', { 'tfwc.yaml': 'translations: [ru]', 'tasks/README.ru.md': '# Старое\n' }],
  ])('leaves no address of TFW 2 unanswered, %s', async (_, more) => {
    const before = await siteOf(await compile(current({ ...files, ...more }, '2.1.0')))
    const site = await siteOf(await compile(current({ ...files, ...more })))
    const gone = Object.keys(before).filter((path) => !(path in site) && !/^_tfw/.test(path))
    // Lists that we wrote: the overview was never part of a site of TFW 3.
    expect(
      gone.filter((path) => !/(?:index\.md|overview(?:\.md|\/index\.html))$/.test(path)),
    ).toEqual([])
    expect(leadsTo(site, 'tasks/DEBT-SNAPSHOT/index.html')).toBe(
      '/tasks/_container/tasks/DEBT-SNAPSHOT/',
    )
    expect(deadLinks(site)).toEqual([])
  })

  test('redirects in a further project, and in the output for MkDocs', async () => {
    const inner = Object.entries(current(files)).map(([path, text]) => [`bees/${path}`, text])
    const compilation = await compile(
      tfw({ 'tfwc.yaml': 'projects: [bees]', ...Object.fromEntries(inner) }),
    )
    const from = 'bees/tasks/2026/notes/index.html'
    const to = 'bees/tasks/_container/workspace/2026/notes/'
    const site = await siteOf(compilation)
    expect(leadsTo(site, from)).toBe(`/${to}`)
    expect(leadsTo(site, 'bees/tasks/2026/index.html')).toBe('/bees/')
    expect(leadsTo(await contentsOf(mkdocsFiles(compilation)), `docs/${from}`)).toBe(`/docs/${to}`)
  })

  test('keeps its place in the menu, and its former path in the settings', async () => {
    const compilation = await compile(
      current({
        'workspace/notes.md': '# Notes\n',
        'workspace/.nav.yml': 'nav: ["*.md"]',
        '.nav.yml':
          'nav: [tasks, {Old: tasks/notes.md}, {New: tasks/_container/workspace/notes.md}]',
        'tfwc.yaml': 'nav: {tasks: true}\nsite: {redirects: {n.md: tasks/notes.md}}',
        'workspace/plans.md': '# Plans\n',
      }),
    )
    expect(brief(compilation.messages)).toEqual([])
    expect(
      [...compilation.menu[0].children, ...compilation.menu.slice(1)].map((i) => i.output),
    ).toEqual(['plans', 'notes', 'notes'].map((name) => `tasks/_container/workspace/${name}.md`))
    expect(leadsTo(await siteOf(compilation), 'n/index.html')).toBe(
      '/tasks/_container/workspace/notes/',
    )
  })
})

describe('a task with no Markdown', () => {
  const bare = 'tasks/APP-7__wax'
  const board = `# Demo\n\n| ID | Task | Status |\n|-|-|-|\n| [APP-7](${bare}/) | Melt the wax | Todo |\n`

  test.each(['3.4.0', '0.8.0'])(
    'has a page under TFW %s, and links to its folder go there',
    async (version) => {
      const compilation = await compile(
        current({ 'README.md': board, [`${bare}/a.log`]: 'x' }, version),
      )
      expect(compilation.page(`${bare}/index.md`).text).toBe(
        '# APP-7: Melt the wax\n\n**Status:** Todo\n\nThis task has no pages.\n',
      )
      expect(brief(compilation.messages)).toEqual([])
      const site = await siteOf(compilation)
      expect(site['index.html']).toContain(`href="${bare}/"`)
      expect(leadsTo(site, 'go/app-7/index.html')).toBe(`/${bare}/`)
      expect(deadLinks(site)).toEqual([])
    },
  )

  test('is not said to lack a folder where its citation has no target', async () => {
    const { messages } = await compile(current({ 'README.md': 'APP-7', [`${bare}/a.log`]: '' }))
    expect(messages.map(({ reason }) => reason)).toEqual([
      expect.stringContaining(`\`${bare}/\` holds no Markdown`),
    ])
  })

  test('stands once in the overview, and in the menu, also as the only task', async () => {
    const compilation = await compile(tfw({ 'README.md': board, [`${bare}/.gitkeep`]: '' }))
    expect(compilation.page('tasks/index.md').text.match(/^\| \[.*?\)/gm)).toEqual([
      '| [APP-7](APP-7__wax/index.md)',
    ])
    expect(compilation.menu.at(-1).children).toMatchObject([
      { index: { output: `${bare}/index.md` } },
    ])
  })

  test.each([
    ['has only a draft', { [`${bare}/HL.md`]: '---\ndraft: true\n---\n', [`${bare}/a.log`]: '' }],
    [
      'has an ignored page',
      { '.gitignore': 'RF.md', [`${bare}/RF.md`]: '', [`${bare}/a.log`]: '' },
    ],
    ['is excluded', { 'tfwc.yaml': `exclude: [${bare}]`, [`${bare}/a.log`]: '' }],
    ['is marked a draft', { [`${bare}/.meta.yml`]: 'draft: true', [`${bare}/a.log`]: '' }],
    ['lies among drafts', { 'tasks/.meta.yml': 'draft: true', [`${bare}/.gitkeep`]: '' }],
    ['is not named as one', { 'tasks/wax-2/a.png': '', 'tasks/wax/a.png': '' }],
    ["has another task's id", { 'tasks/APP-1__a/HL.md': '', 'tasks/APP-1__wax/a.png': '' }],
  ])('is not a folder that %s', async (_, files) => {
    const compilation = await compile(current(files))
    expect(outputsOf(compilation).filter((output) => output.includes('wax'))).toEqual([])
    expect(brief(compilation.messages)).toEqual([])
  })
})
