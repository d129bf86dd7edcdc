import remarkTfwFrontmatter from 'tfw-frontmatter'
import { createProject } from 'tfw-project'
import { expect, test } from 'vitest'
import { fc, parseYaml, remark, reporter, seeded } from '#testing'

function run(value, files = {}, path = 'docs/my_file.md') {
  const project = createProject({ ...files, [path]: value })
  return remark()
    .use(remarkTfwFrontmatter, { project })
    .processSync({ cwd: project.root, path, value })
}
const matterOf = (file, version = '1.2') =>
  parseYaml(/^---\n([\s\S]*?)\n---\n/.exec(String(file))[1], { version })

test.each([
  ['# RF: "Phase A" #2', 'RF: "Phase A" #2'],
  ['# 2026', '2026'],
  ['# yes', 'yes'],
  ['# 2026-01-02', '2026-01-02'],
  ['# The *real* `one`', 'The real one'],
  ['<!-- # no -->\n\n[![b](b.svg)](x)\n\n```\n# no\n```\n\nReal\n====', 'Real'],
  ['<h1 align="center">In &amp; out</h1>', 'In & out'],
  ['# Use <name>', 'Use <name>'],
  ['## Not the top', 'My File'],
])('%j has the title %j', (markdown, title) => {
  for (const version of ['1.1', '1.2'])
    expect(matterOf(run(markdown), version)).toEqual({ title, source: 'docs/my_file.md' })
})

test("the page's own keys stay as written", () => {
  expect(String(run("---\n# why\ntitle:   'Own'\n---\n# Other\n"))).toBe(
    "---\n# why\ntitle:   'Own'\nsource: docs/my_file.md\n---\n\n# Other\n",
  )
})

test('a byte-order mark and CRLF leave one block', () => {
  const file = run(Buffer.from('\uFEFF---\r\ntags: [a]\r\n---\r\n# T\r\n'))
  expect(String(file).match(/^---/gm)).toHaveLength(2)
  expect(file.data.matter).toMatchObject({ tags: ['a'], title: 'T' })
})

test('a UTF-16 file is parsed again', () => {
  expect(String(run(Buffer.from('\uFEFF# Привет\n', 'utf16le')))).toContain(
    'title: Привет\nsource: docs/my_file.md\n---\n\n# Привет\n',
  )
})

test('a page that starts with a rule loses no text', () => {
  const file = run('---\n\n# Title\n\nSome text.\n\n---\n\nMore.\n')
  expect(String(file)).toMatch(/title: Title[\s\S]*# Title\n\nSome text\.[\s\S]*More\./)
  expect(file.messages).toEqual([])
})

test('broken YAML is a warning with its line, and stays as text', () => {
  const file = run('---\nauthor: me\ntags: a: b\n---\n# T\n')
  expect(reporter(file, { color: false })).toMatch(
    /3:7 warning .* invalid-front-matter tfw-frontmatter/,
  )
  expect(String(file)).toContain('tags: a: b')
})

test('.meta.yml: maps merge, lists join, and the nearer value wins', () => {
  const file = run('---\ndraft: false\ntags: [a, b]\n---\n', {
    '.meta.yml': 'draft: true\ntags: [root, a]\nsearch: {boost: 2, exclude: true}\nowner: far',
    'docs/.meta.yaml': 'search: {exclude: false}\nowner: near',
    'other/.meta.yml': 'owner: other',
  })
  expect(matterOf(file)).toMatchObject({
    draft: false,
    tags: ['root', 'a', 'b'],
    search: { boost: 2, exclude: false },
    owner: 'near',
  })
})

test('any title reads back, and a second run changes nothing', () => {
  const titles = fc
    .string({ unit: fc.constantFrom(...'ay:#"\'-[{,&!%@|1.e ~я😀'), minLength: 1 })
    .filter((text) => /^\S.*\S$/.test(text) && !text.includes('  '))
  fc.assert(
    fc.property(titles, (title) => {
      const first = String(run(`# ${title.replace(/[!-/:-@[-`{-~]/g, '\\$&')}`))
      expect(parseYaml(first.split('\n---')[0], { version: '1.1' }).title).toBe(title)
      expect(String(run(first))).toBe(first)
    }),
    seeded(200),
  )
})
