import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compile, createCompiler } from 'tfw-compiler'
import { fixesFor } from 'tfw-compiler/authoring'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { contentsOf, deadLinks, newRepository, onDisk, tfw, tfwc, write } from '#testing'

const facts = {
  gauge: 'Radar gauges drift when the water freezes',
  siren: 'The siren must be heard across the harbour',
  ferry: 'A ferry wake lifts every reading briefly',
  secret: 'Client haggles about unpaid invoices',
}
const rows = (all) =>
  `| # | Fact |\n|-|-|\n${Object.entries(all)
    .map(([id, text]) => `| ${id} | ${text} |\n`)
    .join('')}`
const topic = 'knowledge/process.md'
const report = 'tasks/APP-1/RF.md'

/** Each step is one commit: files to write, and `null` for those to delete. */
function repository(...steps) {
  const { root, git, commit } = newRepository()
  for (const [at, files] of steps.entries()) commit(at === 0 ? tfw(files) : files)
  return { root, git, commit }
}

/** Where the report's citations lead: a place, or the start of a removed item's last text. */
async function targetsIn({ root }, options = { history: true }) {
  const { citations } = (await compile(root, options)).graph()
  return citations
    .filter(({ source }) => source === report)
    .map(
      ({ target, removed }) =>
        removed?.texts[0] ?? (target && [target.source, target.anchor].filter(Boolean).join('#')),
    )
}
const siteOf = async (root) =>
  contentsOf((await createSite(await compile(root, { history: true }))).files())
const filesWith = (files, pattern) => Object.keys(files).filter((path) => pattern.test(files[path]))
const cited = {
  [topic]: rows({ F1: facts.gauge, F2: facts.siren }),
  [report]: 'As process.md F2 says.\n',
}

test.each([
  ['left alone', [{ [topic]: rows({ F1: facts.ferry, F2: facts.siren }) }], `${topic}#f2`],
  [
    'reworded bit by bit',
    ['The siren must be heard by every night watch', 'A horn wakes every night watch'].map(
      (F2) => ({ [topic]: rows({ F1: facts.gauge, F2 }) }),
    ),
    `${topic}#f2`,
  ],
  [
    'translated',
    [{ [topic]: rows({ F1: facts.gauge, F2: 'Сирену слышно по всей гавани' }) }],
    `${topic}#f2`,
  ],
  ['renumbered', [{ [topic]: rows({ F1: facts.siren, F2: facts.ferry }) }], `${topic}#f1`],
  [
    'moved',
    [{ [topic]: rows({ F1: facts.gauge }), 'knowledge/alarm.md': rows({ F7: facts.siren }) }],
    'knowledge/alarm.md#f7',
  ],
  [
    'in a renamed file',
    [{ [topic]: null, 'knowledge/habits.md': cited[topic] }],
    'knowledge/habits.md#f2',
  ],
  ['removed', [{ [topic]: rows({ F1: facts.gauge }) }], `Fact: ${facts.siren}`],
  [
    'replaced under its id',
    [{ [topic]: rows({ F1: facts.gauge, F2: facts.ferry }) }],
    `Fact: ${facts.siren}`,
  ],
  ['in a deleted file', [{ [topic]: null }], `Fact: ${facts.siren}`],
])('a row that was %s', async (_, steps, target) => {
  expect(await targetsIn(repository(cited, ...steps))).toEqual([target])
})

test("a later line means its own day's row, an uncommitted one today's, and with no history all do", async () => {
  const made = repository(cited, { [topic]: rows({ F1: facts.siren, F2: facts.ferry }) })
  made.commit({ [report]: `${cited[report]}\nLater, process.md F2.\n` })
  write(made.root, {
    [report]: `Now process.md F2.\r\n\r\n${cited[report].replace('\n', '\r\n')}\r\nLater, process.md F2.\r\n`,
  })
  expect(await targetsIn(made)).toEqual(['f2', 'f1', 'f2'].map((each) => `${topic}#${each}`))
  expect(await targetsIn(made, {})).toEqual(['f2', 'f2', 'f2'].map((each) => `${topic}#${each}`))
  const { messages } = await compile(made.root, { history: true })
  expect(messages.filter(({ ruleId }) => ruleId === 'no-history')).toMatchObject([
    { reason: expect.stringContaining(report) },
  ])
})

test('a renumbered section gets a note with its new name, and a fix', async () => {
  const page = (...all) =>
    all.map((each, at) => `## ${at + 1}. ${each}\n\n${facts[each]}\n\n`).join('')
  const { root } = repository(
    { [topic]: page('gauge', 'siren'), [report]: 'See process.md §2.' },
    { [topic]: page('gauge', 'ferry', 'siren'), 'tfwc.yaml': 'history: true' },
  )
  const compiler = await createCompiler(root)
  const [message] = compiler.page(report).messages
  expect(message).toMatchObject({ ruleId: 'stale-citation', expected: ['§3'], fatal: undefined })
  expect(fixesFor(compiler, compiler.page(report), message)[0].edit.text).toBe('process §3')
})

test('purged debt is found, unless a review still defines it', async () => {
  const made = repository(
    {
      'TECH_DEBT.md': rows({ 'TD-1': facts.gauge, 'TD-2': facts.siren }),
      'tasks/APP-1/REVIEW.md': rows({ 'TD-2': facts.siren }),
    },
    { 'TECH_DEBT.md': '# Debt\n' },
    { [report]: 'TD-1, TD-3 and TECH_DEBT.md TD-2' },
  )
  expect(await targetsIn(made)).toEqual([
    `Fact: ${facts.gauge}`,
    null,
    'TECH_DEBT.md',
    'tasks/APP-1/REVIEW.md#td-2',
  ])
  const { stdout } = await tfwc(['show', 'TD-1', made.root, '--history'])
  expect(stdout).toMatch(/Removed on 2026-03-02.*Radar gauges.*Cited by \(1\)/s)
})

test.each([
  ['The siren must be heard, by process.md F2.', 'f1'],
  ['A ferry wake lifts it, by process.md F2.', 'f2'],
  ['See process.md F2.', 'f2'],
])('where one commit cites and renumbers, the words decide: %s', async (text, anchor) => {
  const made = repository(
    { [topic]: cited[topic] },
    { [topic]: rows({ F1: facts.siren, F2: facts.ferry }), [report]: text },
  )
  expect(await targetsIn(made)).toEqual([`${topic}#${anchor}`])
})

test("a section's own title decides, and not those of the others in its line", async () => {
  const page = (...all) =>
    all.map((each, at) => `## ${at + 1}. ${each}\n\n${facts[each]}\n\n`).join('')
  const text = 'Now process.md §1 ferry, process.md §2, process.md §3 siren.'
  const made = repository(
    { [topic]: page('gauge', 'siren') },
    { [topic]: page('ferry', 'gauge', 'siren'), [report]: text },
  )
  expect(await targetsIn(made)).toEqual(
    ['1-ferry', '2-gauge', '3-siren'].map((each) => `${topic}#${each}`),
  )
})

test('of rows that a blank line cut from their table, only the cited one is shown', async () => {
  const debt = `${rows({ 'TD-1': facts.gauge })}\n| TD-2 | ${facts.secret} |\n| TD-3 | ${facts.siren} |\n`
  const made = repository(
    { 'TECH_DEBT.md': debt, [report]: 'TD-3' },
    { 'TECH_DEBT.md': '# Debt\n' },
  )
  expect(await targetsIn(made)).toEqual([`TD-3 · ${facts.siren}`])
})

test('a line from a branch means the row as that branch had it, also after its page is renamed', async () => {
  const made = repository({ [topic]: cited[topic] })
  made.git('branch', 'side')
  made.commit({ [topic]: rows({ F1: facts.siren, F2: facts.ferry }) })
  made.git('checkout', 'side')
  made.commit({ 'tasks/APP-1/отчёт 1.md': cited[report] })
  made.git('checkout', 'main')
  made.git('merge', '--no-edit', 'side')
  made.commit({ 'tasks/APP-1/отчёт 1.md': null, [report]: cited[report] })
  expect(await targetsIn(made)).toEqual([`${topic}#f1`])
})

test('a project in a folder of its repository', async () => {
  const under = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`docs/${path}`, text]))
  const { root } = repository(under(tfw(cited)), under({ [topic]: rows({ F1: facts.siren }) }))
  expect(await targetsIn({ root: join(root, 'docs') })).toEqual([`${topic}#f1`])
})

test('the site shows removed text as text, with dates, and nothing of authors, messages or comments', async () => {
  const old = rows({ F2: `${facts.siren} \\<i\\> <!-- ${facts.secret} -->` })
  const files = await siteOf(
    repository({ ...cited, [topic]: old }, { [topic]: '# Process\n' }).root,
  )
  expect(files['tfw-removed/index.html']).toMatch(
    /Removed on 2026-03-02.*<code>\w{7}<.*harbour (?:&lt;|&#x3C;)i/s,
  )
  expect(files['tasks/APP-1/RF/index.html']).toMatch(
    /href="[./]+tfw-removed\/#f2-.*Last changed: <time>2026-03-01/s,
  )
  expect(files['tfw-changes.md']).toMatch(/## 2026-03-02\n\n- \[Process\].*## 2026-03-01/s)
  expect(filesWith(files, /quillon|haggles/i)).toEqual([])
  expect(deadLinks(files)).toEqual([])
})

describe('deleted text is not shown from a file that', () => {
  const table = rows({ F2: facts.secret })
  const draft = '---\ndraft: true\n---\n'
  const start = { ...cited, [topic]: table }
  const [emptied, deleted] = [{ [topic]: '# Process\n' }, { [topic]: null }]
  const exclude = { 'tfwc.yaml': `exclude: [${topic}]` }

  test('(though it is from any other)', async () => {
    for (const step of [emptied, deleted])
      expect(filesWith(await siteOf(repository(start, step).root), /haggles/)).toContain(
        'tfw-removed.md',
      )
  })

  test.each([
    ['was a draft', [{ ...start, [topic]: draft + table }, emptied]],
    [
      'was a draft by its folder',
      [
        { ...start, 'knowledge/.meta.yml': 'draft: true' },
        { ...emptied, 'knowledge/.meta.yml': null },
      ],
    ],
    [
      'was excluded',
      [
        { ...start, ...exclude },
        { ...emptied, 'tfwc.yaml': null },
      ],
    ],
    ['was excluded for a while', [start, exclude, { ...emptied, 'tfwc.yaml': null }]],
    [
      'was ignored',
      [
        { ...start, '.gitignore': 'process.md' },
        { ...emptied, '.gitignore': null },
      ],
    ],
    ['became a draft before it was deleted', [start, { [topic]: draft + table }, deleted]],
    ['is a draft', [start, emptied, { [topic]: draft }]],
    ['was emptied, made a draft and deleted', [start, emptied, { [topic]: draft }, deleted]],
    ['is excluded', [start, deleted, exclude]],
    ['is ignored', [start, deleted, { '.gitignore': 'knowledge/' }]],
    [
      'was in no folder of tasks',
      [
        {
          '.tfw/project_config.yaml': 'tfw: {task_prefix: APP, task_containers: [work]}',
          'tasks/APP-2/a.md': table,
          'README.md': 'tasks/APP-2/a.md F2',
        },
        { 'tasks/APP-2/a.md': null },
      ],
    ],
    [
      'was never published',
      [{ 'src/notes.md': table, [report]: 'src/notes.md F2' }, { 'src/notes.md': null }],
    ],
  ])('%s', async (_, steps) => {
    expect(filesWith(await siteOf(repository(...steps).root), /haggles/)).toEqual([])
  })
})

describe('removed text stays hidden, and a note says why, where', () => {
  const row = rows({ F2: facts.secret })
  const draft = '---\ndraft: true\n---\n'
  const start = { ...cited, [topic]: row }
  const emptied = { [topic]: '# Process\n' }
  const outside = { [report]: 'docs/notes.md F2', 'docs/notes.md': row }
  const scrubbed = { 'docs/notes.md': '# Notes\n' }
  async function outcome(root, options) {
    const compilation = await compile(root, { history: true, ...options })
    const site = await contentsOf((await createSite(compilation)).files())
    const notes = compilation.messages.filter(({ ruleId }) => ruleId === 'stale-citation')
    return [filesWith(site, /haggles/).length, ...notes.map(({ reason }) => reason)]
  }

  test.each([
    ['it was commented out', [start, { [topic]: `<!--\n${row}-->` }], /into a comment/],
    ['the comment went too', [start, { [topic]: `<!--\n${row}-->` }, emptied], /into a comment/],
    [
      'it was reworded a little',
      [start, { ...emptied, 'README.md': `[//]: # (${facts.secret} again)` }],
      /into a comment/,
    ],
    [
      'it was moved to a draft later',
      [start, emptied, { 'knowledge/b.md': draft + row }],
      /not published/,
    ],
    [
      'it was copied to a draft that is gone',
      [start, { 'b.md': draft + row }, emptied, { 'b.md': null }],
      /not published/,
    ],
    [
      'it was moved to an excluded page',
      [start, { ...emptied, 'knowledge/b.md': row, 'tfwc.yaml': 'exclude: [b.md]' }],
      /not published/,
    ],
    [
      'its page became a backup',
      [start, { [topic]: null, [`${topic}.bak`]: `${row}\nMore.\n`.repeat(9) }],
      /not published/,
    ],
    ['it went to a text file', [start, { ...emptied, 'own/a.txt': row }], /not published/],
    [
      '`all` came later',
      [outside, scrubbed, { 'tfwc.yaml': 'all: true' }],
      /no settings that were committed/,
    ],
    [
      'the settings were broken',
      [
        { ...start, 'tfwc.yaml': 'exclude: [' },
        { ...emptied, 'tfwc.yaml': '' },
      ],
      /no settings/,
    ],
    [
      'a config that mkdocs.yml inherits hid it for a while',
      [
        { ...start, 'mkdocs.yml': 'INHERIT: a.yml', 'a.yml': 'docs_dir: knowledge' },
        { 'a.yml': 'docs_dir: knowledge\ndraft_docs: "*"' },
        { 'a.yml': '' },
        emptied,
      ],
      /was not published/,
    ],
  ])('%s', async (_, steps, why) => {
    expect(await outcome(repository(...steps).root)).toEqual([0, expect.stringMatching(why)])
  })

  test.skipIf(process.platform === 'win32')('the settings were a link', async () => {
    const { root } = repository(
      { ...start, 'a.yaml': '', 'tfwc.yaml': { link: 'a.yaml' } },
      emptied,
    )
    expect(await outcome(root)).toEqual([0, expect.stringMatching(/no settings/)])
  })

  test('only a flag publishes its page; a setting of that time shows it', async () => {
    expect(await outcome(repository(outside, scrubbed).root, { all: true })).toEqual([
      0,
      expect.stringMatching(/no settings/),
    ])
    const [count] = await outcome(
      repository({ ...outside, 'tfwc.yaml': 'all: true' }, scrubbed).root,
    )
    expect(count).toBeGreaterThan(0)
  })

  test('git ignores the settings, so that no commit has them', async () => {
    const { root } = repository({ ...start, '.gitignore': 'tfwc.yaml' }, emptied)
    write(root, { 'tfwc.yaml': '' })
    expect(await outcome(root)).toEqual([0, expect.stringMatching(/no settings/)])
  })

  test.each([
    ['once ignored it', [{ '.gitignore': 'process.md' }, { '.gitignore': '' }], 0],
    ['never did', [{ '.gitignore': 'other.md' }], 1],
  ])('a folder above the project %s', async (_, steps, shown) => {
    const { root, commit } = newRepository()
    for (const [path, text] of Object.entries(tfw(start))) write(root, { [`app/${path}`]: text })
    for (const step of [{}, ...steps, { [`app/${topic}`]: '' }]) commit(step)
    expect(Math.sign((await outcome(join(root, 'app')))[0])).toBe(shown)
  })

  test('(but not where a copy outside the manifest had it all along)', async () => {
    const { root } = repository({ ...start, '.agent/copy.md': row, 'src/copy.md': row }, emptied)
    expect((await outcome(root))[0]).toBeGreaterThan(0)
  })

  test('(but not where it was a draft first, and then published)', async () => {
    const steps = [
      { ...cited, [topic]: '', 'knowledge/b.md': draft + row },
      { ...start, 'knowledge/b.md': null, [report]: 'See process.md F2.' },
      emptied,
    ]
    expect((await outcome(repository(...steps).root))[0]).toBeGreaterThan(0)
  })
})

describe('with no history to read', () => {
  const made = repository(cited, { [topic]: rows({ F1: facts.siren, F2: facts.ferry }) })
  made.git('config', 'uploadpack.allowFilter', 'true')
  function clone(flag) {
    const root = onDisk()
    made.git('clone', flag, pathToFileURL(made.root).href, root)
    return root
  }

  test.each([
    ['no git repository', () => onDisk(tfw(cited))],
    ['shallow', () => clone('--depth=1')],
    ['partial', () => clone('--filter=blob:none')],
  ])("%s: today's targets, and one note", async (cause, make) => {
    const root = make()
    expect(await targetsIn({ root })).toEqual([`${topic}#f2`])
    const { messages } = await compile(root, { history: true })
    expect(messages).toMatchObject([
      { ruleId: 'no-history', reason: expect.stringContaining(cause) },
    ])
  })

  test('no git: the command says so, and passes', async () => {
    const { code, stderr } = await tfwc(['check', made.root, '--history', '--strict'], {
      env: { PATH: onDisk() },
    })
    expect([code, stderr]).toEqual([0, expect.stringMatching(/History +git is not installed/)])
  })
})

test("the repository's config runs nothing", async () => {
  const made = repository(
    { ...cited, '.gitattributes': '*.md diff=own filter=own' },
    { [topic]: rows({ F1: facts.siren }) },
  )
  const mark = join(onDisk(), 'ran').replaceAll('\\', '/')
  const keys = [
    'core.fsmonitor',
    'core.pager',
    'diff.external',
    'diff.own.textconv',
    'diff.own.command',
    'filter.own.smudge',
    'filter.own.clean',
    'gpg.program',
  ]
  for (const key of keys) made.git('config', key, `echo > "${mark}"`)
  expect(await targetsIn(made)).toEqual([`${topic}#f1`])
  expect(existsSync(mark)).toBe(false)
})

test('a kept compiler sees a new commit', async () => {
  const made = repository(cited)
  const compiler = await createCompiler(made.root, { history: true })
  const removed = async () => (await compiler.compile()).page('tfw-removed.md')?.text
  expect(await removed()).toBe(undefined)
  made.commit({ [topic]: '# Process\n' })
  expect(await removed()).toContain(facts.siren)
})

test.each([
  ['github', '.github/workflows/tfwc.yml', /fetch-depth: 0.*--history/s],
  ['gitlab', '.gitlab-ci.yml', /GIT_DEPTH: "0".*--history/s],
])('init has %s clone the whole history', async (ci, path, wanted) => {
  const { root } = repository({})
  await tfwc(['init', root, '--history', '--ci', ci, '--install', 'x'])
  expect(readFileSync(join(root, path), 'utf8')).toMatch(wanted)
})

test.each([
  ['RES', 'Cut process.md F2.', `${topic}#f1`],
  ['RF', 'Added process.md F2.', `${topic}#f2`],
  ['RES', 'A ferry is in process.md F2.', undefined],
])('one commit renumbers a table and brings a %s: %s', async (type, text, expected) => {
  const source = `tasks/APP-1/${type}.md`
  const { root } = repository(
    { [topic]: rows({ F1: facts.gauge, F2: facts.siren }) },
    { [topic]: rows({ F1: facts.siren, F2: facts.ferry }), [source]: text },
  )
  const { citations } = (await compile(root, { history: true })).graph()
  const { target } = citations.find((each) => each.source === source) ?? {}
  expect(target && `${target.source}#${target.anchor}`).toBe(expected)
})
