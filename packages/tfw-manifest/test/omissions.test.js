import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, deadLinks, table, tfw } from '#testing'

const without = (pattern, files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !pattern.test(path)))
const notes = ({ messages }) =>
  messages
    .filter(({ fatal }) => fatal === undefined)
    .map(({ ruleId, reason }) => `${ruleId}: ${reason}`)
const outputs = ({ pages }) =>
  Object.fromEntries(
    pages.filter(({ source }) => source).map(({ source, output }) => [source, output]),
  )
const siteOf = async (compilation) => contentsOf((await createSite(compilation)).files())

describe('a project that keeps the framework out', () => {
  const whole = tfw({
    'README.md': 'See [the terms](.tfw/glossary.md) and D24.',
    'tasks/APP-1/HL.md': '',
  })
  const deleted = without(/^\.tfw/, whole)

  test.each([
    ['deleted', deleted, 'has none of them'],
    ['all but its config deleted', without(/^\.tfw.*md$/, whole), 'has none of them'],
    ['ignored', { ...whole, '.gitignore': '# tools\n.tfw/' }, 'line 2 of .gitignore'],
    [
      'ignored but for its config',
      { ...whole, '.gitignore': '.tfw/*\n!.tfw/*.yaml' },
      'line 1 of .gitignore',
    ],
  ])('%s: it builds, with one note and no dead link', async (_, files, cause) => {
    const compilation = await compile(files)
    expect(brief(compilation.messages)).toEqual([])
    expect(notes(compilation).filter((note) => note.startsWith('missing-source'))).toEqual([
      expect.stringContaining(cause),
    ])
    expect(Object.keys(outputs(compilation)).filter((source) => source.startsWith('.tfw'))).toEqual(
      [],
    )
    expect(deadLinks(await siteOf(compilation))).toEqual([])
  })

  test('`rules` makes it an error again, and --allow-missing leaves it a note', async () => {
    const strict = await compile({ ...deleted, 'tfwc.yaml': 'rules: {missing-source: error}' })
    expect(strict.messages.filter(({ fatal }) => fatal)).toHaveLength(5)
    expect(brief((await compile(deleted, { allowMissing: true })).messages)).toEqual([])
  })

  test('with only some of its pages, each of the others is an error with its true cause', async () => {
    const { messages } = await compile({
      ...without(/glossary/, whole),
      '.gitignore': 'CHANGELOG.md',
    })
    expect(messages.filter(({ fatal }) => fatal).map(({ reason }) => reason)).toEqual([
      expect.stringMatching(
        /CHANGELOG\.md` is ignored by git \(line 1 of \.gitignore\).*--allow-missing/,
      ),
      expect.stringMatching(/glossary\.md` is missing.*--allow-missing/),
    ])
  })

  test('one that has only a README and an ignored framework is still a project', async () => {
    const compilation = await compile({ ...without(/^[^.R]/, tfw()), '.gitignore': '.tfw' })
    expect(outputs(compilation)).toEqual({ 'README.md': 'index.md' })
  })
})

test.each([
  ['TFW 3', { '.tfw/VERSION': '3.9.0' }, []],
  ['dated tasks and no version', { 'workspace/2026/APP_20260105-101500_A/HL.md': '' }, []],
  ['classic', {}, ['TECH_DEBT.md', 'knowledge']],
])('a young project with %s is warned of %j', async (_, more, warned) => {
  const { messages } = await compile(without(/^knowledge\/|DEBT/, tfw(more)))
  expect(messages.map(({ file }) => file)).toEqual(warned)
})

describe('Markdown that no row covers', () => {
  const files = tfw({
    'docs/a.md': 'D24, [b](deep/b.md), [code](run.py), [up](../docs/)',
    'docs/run.py': '',
    'docs/deep/b.md': '',
    'docs/draft.md': '---\ndraft: true\n---\n',
    'CHANGELOG.md': '',
    '.tfw/adapters/x.md': '',
  })

  test('is named in one note, which `rules` can make an error', async () => {
    expect(notes(await compile(files))).toEqual([
      'unpublished-markdown: 3 Markdown files are not published: docs/ (2), CHANGELOG.md. To publish them, pass `--all`.',
    ])
    const { messages } = await compile({
      ...files,
      'tfwc.yaml': 'rules: {unpublished-markdown: error}',
    })
    expect(messages).toMatchObject([{ fatal: true }])
  })

  test.each([
    [{}, { all: true }],
    [{ 'tfwc.yaml': 'all: true' }, {}],
  ])('is published by `all`, at its own paths', async (more, options) => {
    const compilation = await compile({ ...files, ...more }, options)
    const site = await siteOf(compilation)
    expect(outputs(compilation)).toEqual({
      ...outputs(await compile(files)),
      'docs/a.md': 'docs/a.md',
      'docs/deep/b.md': 'docs/deep/b.md',
      'CHANGELOG.md': 'CHANGELOG.md',
    })
    expect(site['docs/a.md']).toContain(
      '[D24](../knowledge-index.md#d24), [b](deep/b.md), code, [up](index.md)',
    )
    expect(site['index.html']).toContain('href="docs/"')
    expect(deadLinks(site)).toEqual([])
  })

  test('never takes the address of a page that was there', async () => {
    const compilation = await compile(tfw({ 'knowledge-index/README.md': '' }), { all: true })
    expect(outputs(compilation)['KNOWLEDGE.md']).toBe('knowledge-index.md')
  })
})

describe('what git ignores', () => {
  test.each(['tasks/', 'tasks/*'])('%s is named as the cause', async (pattern) => {
    const compilation = await compile(
      tfw({ '.gitignore': `x\n${pattern}`, 'README.md': 'APP-1', 'tasks/APP-1__a/HL.md': '' }),
    )
    expect(
      compilation.messages.map(({ ruleId, reason }) => [
        ruleId,
        /line \d of \S+e/.exec(reason)?.[0],
      ]),
    ).toEqual([
      ['unresolved-citation', 'line 2 of .gitignore'],
      ['ignored-source', 'line 2 of .gitignore'],
    ])
  })

  test('a row publishes an ignored file that it names, and no other', async () => {
    const compilation = await compile(
      tfw({
        '.gitignore': 'gen/\n*.local.md',
        'tfwc.yaml':
          'manifest:\n- {source: gen/api.md, output: api.md}\n- {source: "gen/*.md", output: all}\n- {source: docs, output: docs}',
        'gen/api.md': table('D1'),
        'gen/secret.md': '',
        'docs/a.md': '',
        'docs/b.local.md': '',
      }),
    )
    expect(
      Object.keys(outputs(compilation)).filter((source) => /^(?:gen|docs)/.test(source)),
    ).toEqual(['gen/api.md', 'docs/a.md'])
  })

  test('a row for an ignored folder says so', async () => {
    const { messages } = await compile(
      tfw({
        '.gitignore': 'gen',
        'gen/a.md': '',
        'tfwc.yaml': 'manifest: [{source: gen, output: gen}]',
      }),
    )
    expect(messages).toMatchObject([
      { file: 'tfwc.yaml', reason: expect.stringContaining('line 1 of .gitignore') },
    ])
  })
})
