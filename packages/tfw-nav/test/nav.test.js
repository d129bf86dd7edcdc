import { manifestOf } from 'tfw-manifest'
import remarkTfwNav, { buildNav, menuFormats, pagesIn, writeMenu } from 'tfw-nav'
import { createProject } from 'tfw-project'
import { describe, expect, test } from 'vitest'
import { fc, parseYaml, remark, reporter, seeded, tfw } from '#testing'

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))
function navOf(files, { plain, ...options } = {}) {
  const project = createProject(files, { plain })
  return buildNav(project, { manifest: manifestOf(project), ...options })
}
const plainNav = (files, options) => navOf(files, { plain: true, ...options })
/** Titles, with a section's children in brackets. */
const draw = (items) =>
  items.map(({ title, children }) => (children ? `${title}(${draw(children)})` : title)).join(', ')

const tasks = {
  'README.md': '| ID | Task | Status |\n|-|-|-|\n| APP-9 | Pipes \\| <b>and</b> *stars* | DONE |\n',
  ...empty(
    'tasks/APP-10__b/RF.md',
    'tasks/APP-10__b/HL.md',
    'tasks/APP-10__b/notes.md',
    'tasks/APP-10__b/research/iter2/RES.md',
    'tasks/APP-10__b/RES.md',
  ),
  ...empty(
    'tasks/APP-9__a/PhaseB/RF.md',
    'tasks/APP-9__a/PhaseB/TS.md',
    'tasks/APP-9__a/RF__PhaseA.md',
  ),
}

test("the contract's menu", () => {
  expect(draw(navOf(tfw(tasks)).menu)).toBe(
    'Home, Getting Started, Concepts(Philosophy), Architecture(Knowledge Index, Knowledge(Process)), Reference(Conventions, Glossary, Tech Debt, Changelog), ' +
      'Tasks(APP-9: Pipes | and stars(Phase A(RF · Result), Phase B(TS · Spec, RF · Result)), APP-10(HL · Plan, RES 1 · Research, RES 2 · Research, RF · Result, Notes))',
  )
})

test('each folder, task and phase has an index page, and tasks have an overview', () => {
  const pages = Object.fromEntries(
    navOf(tfw(tasks)).pages.map(({ output, content }) => [output, content]),
  )
  expect(Object.keys(pages)).toEqual(
    expect.arrayContaining([
      'reference/index.md',
      'tasks/APP-9__a/index.md',
      'tasks/APP-9__a/phase-a/index.md',
      'tasks/APP-9__a/PhaseB/index.md',
    ]),
  )
  expect(pages['tasks/index.md']).toContain(
    '| [APP-9](APP-9__a/index.md) | Pipes &#124; and stars | DONE | A: [RF](APP-9__a/RF__PhaseA.md)<br>B: [TS]',
  )
})

test('from TFW 3.0 there is no Tasks menu and no overview, unless asked for', () => {
  const files = tfw({ ...tasks, '.tfw/VERSION': '3.4.0' })
  const { menu, pages } = navOf(files)
  expect(draw(menu)).not.toContain('Tasks')
  expect(pages.map(({ output }) => output)).not.toContain('tasks/index.md')
  expect(draw(navOf({ ...files, 'tfwc.yaml': 'nav: {tasks: true}' }).menu)).toContain('Tasks(APP-9')
})

test('numbers sort as people count, and a folder with no index keeps its pages', () => {
  expect(
    draw(plainNav(empty('v1.10.md', 'v1.2.md', 'APP-10/HL.md', 'APP-10/RF.md', 'APP-9/a.md')).menu),
  ).toBe('V1.2, V1.10, APP 9(A), APP 10(HL, RF)')
})

test("a folder's README is the link of its section", () => {
  const [section] = plainNav(empty('guide/README.md', 'guide/a.md')).menu
  expect(section).toMatchObject({
    index: { output: 'guide/README.md' },
    children: [{ output: 'guide/a.md' }],
  })
})

test('a menu file follows its folder, and `...` takes in generated pages', () => {
  const files = tfw({
    '.tfw/workflows/.pages': 'title: Flows\nnav: [z.md, ...]',
    ...empty('.tfw/workflows/a.md', '.tfw/workflows/z.md'),
  })
  const generated = [{ output: 'reference/workflows/made.md', title: 'Made', content: '' }]
  expect(draw(navOf(files, { generated }).menu)).toContain('Flows(Z, A, Made)')
})

test("the root's menu file may name sources or outputs", () => {
  expect(
    draw(
      navOf(tfw({ '.nav.yml': 'nav:\n  - Debt: TECH_DEBT.md\n  - README.md\n  - concepts' })).menu,
    ),
  ).toBe('Debt, Home, Concepts(Philosophy)')
})

test('a program places the section of its pages', () => {
  const generated = [
    {
      output: 'api/run.md',
      title: 'run()',
      content: '',
      section: { title: 'API', before: 'Concepts' },
    },
  ]
  expect(draw(navOf(tfw(), { generated }).menu)).toContain('Getting Started, API(run()), Concepts')
})

test('.pages filters: flat, glob and regex', () => {
  const files = {
    '.pages': 'nav:\n  - Deep:\n    - ... | flat | **/x*.md\n  - ... | regex=^\\w\\.md\n  - ...',
    ...empty('a/b/x1.md', 'a/x2.md', 'a/y.md', 'я.md', 'long.md'),
  }
  expect(draw(plainNav(files).menu)).toBe('Deep(X1, X2), Я, Long, A(Y)')
})

test.each([
  ['.nav.yml', 'hide: false\nsrot: {}', 2, 'Did you mean `sort`?'],
  ['.nav.yml', 'sort:\n  direction: decs', 2, 'Did you mean `desc`?'],
  ['.nav.yml', 'nav:\n  - setup.md\n  - setpu.md', 3, 'Did you mean `setup.md`?'],
  ['.nav.yml', 'nav:\n  - ../../etc/passwd', 2, 'matches no page'],
  ['.nav.yml', 'nav:\n  - Click: javascript:alert(1)', 2, 'matches no page'],
  ['.nav.yml', 'nav:\n  - a: b\n    c: d', 2, 'its own `-`'],
  ['.nav.yml', 'nav:\n  - *.md', 2, 'quote'],
  ['.pages', 'colapse: true', 1, 'Did you mean `collapse`?'],
  ['.pages', 'nav:\n  - ... | regex=(', 2, 'not a regular expression'],
  ['.pages', 'nav:\n  - ... | regex=^(a+)+$', 2, 'time limit'],
])('%s with %j is faulted at line %i', (file, text, line, words) => {
  const { findings } = plainNav({ [file]: text, ...empty('setup.md', `${'a'.repeat(60)}.md`) })
  expect(findings).toMatchObject([
    { file, place: { line }, reason: expect.stringContaining(words) },
  ])
})

describe('writers', () => {
  const { menu } = plainNav({
    '.nav.yml': 'nav:\n  - "yes": a b.md\n  - "[G]": g\n  - Site: https://example.org',
    ...empty('a b.md', 'g/index.md', 'g/01-x.md'),
  })
  const titled = [
    { yes: 'a b.md' },
    { '[G]': [{ Index: 'g/index.md' }, { '01 x': 'g/01-x.md' }] },
    { Site: 'https://example.org' },
  ]

  test('json and mkdocs', () => {
    expect(JSON.parse(writeMenu(menu, 'json'))).toEqual(titled)
    expect(parseYaml(writeMenu(menu, 'mkdocs'), { version: '1.1' })).toEqual({ nav: titled })
  })
  test('summary', () => {
    expect(writeMenu(menu, 'summary')).toBe(
      '- [yes](a%20b.md)\n- [\\[G\\]](g/index.md)\n    - [01 x](g/01-x.md)\n- [Site](https://example.org)\n',
    )
  })
  test('docusaurus', () => {
    expect(Object.values(JSON.parse(writeMenu(menu, 'docusaurus')))[0][1]).toMatchObject({
      type: 'category',
      link: { id: 'g/index' },
      items: [{ type: 'doc', id: 'g/01-x' }],
    })
  })
  test('starlight', () => {
    expect(JSON.parse(writeMenu(menu, 'starlight'))[1]).toMatchObject({
      label: '[G]',
      items: [{ link: '/g/' }, { link: '/g/01-x/' }],
    })
  })
})

test('as a remark plugin it places the page and reports', () => {
  const project = createProject(
    { '.nav.yml': 'nav: [b.md, a.md, c.md]', ...empty('a.md', 'b.md') },
    { plain: true },
  )
  const file = remark()
    .use(remarkTfwNav, { project })
    .processSync({ cwd: project.root, path: 'a.md', value: '' })
  expect(file.data.tfwNav).toMatchObject({ previous: { output: 'b.md' }, next: undefined })
  expect(reporter(file, { color: false })).toMatch(
    /warning \.nav\.yml:1: `c\.md` matches no page.* tfw-nav/,
  )
})

test('fuzz: no menu file throws, and a menu names only pages that exist', () => {
  const word = fc.constantFrom(
    'a.md',
    'd',
    'd/b.md',
    '..',
    '../x',
    '*',
    '**',
    '*/',
    '...',
    '... | *.md',
    '... | flat',
    '... | regex=[',
    '@(a|',
    '[',
    '',
    '/',
    '.',
    'desc',
    '$inherit',
    'constructor',
    true,
    3,
    null,
  )
  const key = fc.constantFrom(
    'nav',
    'arrange',
    'title',
    'hide',
    'ignore',
    'sort',
    'glob',
    'order',
    'collapse',
    'by',
    'T',
    'append_unmatched',
    '__proto__',
  )
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 2 }),
    ),
  }))
  const content = fc.oneof(value, fc.record({ nav: fc.array(value, { maxLength: 4 }) }))
  fc.assert(
    fc.property(
      fc.constantFrom('.nav.yml', '.pages', 'd/.nav.yml', 'd/.pages'),
      content,
      (path, data) => {
        const sources = empty('a.md', 'd/b.md', 'd/e/c.md')
        const { menu, pages } = plainNav({ ...sources, [path]: JSON.stringify(data) })
        const known = [...Object.keys(sources), ...pages.map(({ output }) => output)]
        for (const { page } of pagesIn(menu)) expect(known).toContain(page.output)
        for (const format of menuFormats) expect(writeMenu(menu, format)).toMatch(/\n$/)
      },
    ),
    seeded(1000),
  )
})

test('folders that differ only in case lose no page where they are one folder', () => {
  const files = { 'knowledge/a/x.md': '# Ex', 'knowledge/A/y.md': '# Why' }
  const indexesOf = (more) =>
    navOf(tfw({ ...files, ...more })).pages.filter(({ output }) => /\/a\//i.test(output))
  expect(indexesOf({}).map(({ content }) => content.match(/Ex|Why/g).sort())).toEqual([
    ['Ex', 'Why'],
    ['Ex', 'Why'],
  ])
  expect(indexesOf({ 'knowledge/a/README.md': '# Own' })).toEqual([])
})
