import { chmodSync, linkSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { compile, createCompiler } from 'tfw-compiler'
import { planRename } from 'tfw-compiler/authoring'
import { describe, expect, test } from 'vitest'
import { fc, tfw as least, onDisk, readTree, seeded, tfwc } from '#testing'

// These rows don't repeat their ids, which would be noted.
const table = (...ids) => `| # | What |\n|-|-|\n${ids.map((id) => `| ${id} | Text |\n`).join('')}\n`
const tfw = (files) => least({ 'KNOWLEDGE.md': `# Knowledge\n\n${table('D24', 'D25')}`, ...files })

async function plan(from, citation, id) {
  const compiler = await createCompiler(from)
  const [{ target }] = (await compiler.compile()).resolve(citation)
  return planRename(compiler, target, id)
}

function applied({ files }) {
  const texts = files.map(({ page, edits }) => {
    const lines = page.text.split('\n')
    for (const { line, column, endColumn, text } of edits.toReversed())
      lines[line - 1] =
        lines[line - 1].slice(0, column - 1) + text + lines[line - 1].slice(endColumn - 1)
    return [page.source, lines.join('\n')]
  })
  return Object.fromEntries(texts)
}

test.each([
  ['😀 **D24**, `D24` and D240', '😀 **D30**, `D30` and D240'],
  ['KNOWLEDGE.md D24, D25', 'KNOWLEDGE.md D30, D25'],
  ['KNOWLEDGE.md#d24 or D-024', 'KNOWLEDGE.md#d30 or D30'],
  [
    '[D24](KNOWLEDGE.md#d24), [it][r]\n\n[r]: KNOWLEDGE.md#d24',
    '[D30](KNOWLEDGE.md#d30), [it][r]\n\n[r]: KNOWLEDGE.md#d30',
  ],
  ['D24..25, **D24**/25', 'D30..D25, **D30**/D25'],
  ['[it](KNOWLEDGE.md#d24 "see #2")', '[it](KNOWLEDGE.md#d30 "see #2")'],
  [
    `> <p><a href="KNOWLEDGE.md#d25">x</a>\n> <A HREF='KNOWLEDGE.md#d24'><b>D24</b></A></p>`,
    `> <p><a href="KNOWLEDGE.md#d25">x</a>\n> <A HREF='KNOWLEDGE.md#d30'><b>D30</b></A></p>`,
  ],
  ['So <a href=KNOWLEDGE.md#d24>D24</a>.', 'So <a href=KNOWLEDGE.md#d30>D30</a>.'],
  ['D24\n\n```\nD24\n```', 'D30\n\n```\nD24\n```'],
])('%j becomes %j', async (text, wanted) => {
  expect(applied(await plan(tfw({ 'README.md': text }), 'D24', 'D30'))).toEqual({
    'KNOWLEDGE.md': tfw()['KNOWLEDGE.md'].replace('D24', 'D30'),
    'README.md': wanted,
  })
})

test('a namesake in a task stays, a draft follows, and other Markdown is named', async () => {
  const result = await plan(
    tfw({
      'tasks/APP-1/RES.md': table('D24'),
      'tasks/APP-1/RF.md': 'D24, unlike KNOWLEDGE.md D24.',
      'knowledge/later.md': '---\ndraft: true\n---\nD24',
      'README.md': 'D24–D25',
      'src/notes.md': 'D24',
    }),
    'D24',
    'D30',
  )
  const { 'KNOWLEDGE.md': _, ...others } = applied(result)
  expect(others).toEqual({
    'README.md': 'D30–D25',
    'tasks/APP-1/RF.md': 'D24, unlike KNOWLEDGE.md D30.',
    'knowledge/later.md': '---\ndraft: true\n---\nD30',
  })
  expect(result.notes).toEqual([
    expect.stringMatching(/^README.md:1 .* range/),
    expect.stringMatching(/^src\/notes.md:1 is not published/),
  ])
})

test("a heading's id takes its anchor along, and look-alike letters are renamed too", async () => {
  const files = {
    'tasks/APP-1/TS.md': '# TS\n\n### AC-1: Reads\n\n### AC-3: Warns\n',
    'tasks/APP-1/RF.md': 'АС-1 holds, see [it](TS.md#ac-1-reads).',
  }
  expect(applied(await plan(tfw(files), 'TS APP-1 AC-1', 'AC-2'))['tasks/APP-1/RF.md']).toBe(
    'AC-2 holds, see [it](TS.md#ac-2-reads).',
  )
})

test.each([
  ['D24', 'D25', /`D25` is taken, at KNOWLEDGE.md:6/],
  ['D24', 'd 30', /not an id/],
  ['TD-1', 'TD-2', /`TD-2` is taken, at tasks\/APP-1\/REVIEW.md:3/],
  ['D24', 'D1', /RF.md:1, `D1` would lead to tasks\/APP-1\/RES.md:3 and not to KNOWLEDGE.md:5/],
  [
    'APP-1 D1',
    'D25',
    /RF.md:3, `D25` would lead to tasks\/APP-1\/RES.md:3 and not to KNOWLEDGE.md:6/,
  ],
  ['D24', 'D77', /RF.md:5, `D77` cites nothing now, and would lead to KNOWLEDGE.md:5/],
  ['APP-1', 'APP-9', /not a task/],
  ['RF APP-1 obs. #1', 'O2', /known by its place/],
])('%s is not renamed to %s', async (citation, id, reason) => {
  const files = tfw({
    'TECH_DEBT.md': table('TD-1'),
    'tasks/APP-1/RES.md': table('D1'),
    'tasks/APP-1/REVIEW.md': table('TD-2'),
    'tasks/APP-1/RF.md': `D24\n\nD25\n\nD77\n\n## Observations\n\n${table(1)}`,
  })
  expect((await plan(files, citation, id)).reason).toMatch(reason)
})

describe('ranges', () => {
  const notesFor = async (text, more) => {
    const files = { 'KNOWLEDGE.md': table('D1', 'D3', 'D5'), 'README.md': text, ...more }
    return (await plan(tfw(files), 'D3', 'D30')).notes
  }

  test.each([
    '**D1**–**D3**',
    '`D3` - `D5`',
    '_D1_ to\n_D3_',
    'D1...D3',
    'D1 … D3',
    'D3..5',
    'D1—3',
    'D1 through D3',
    'between D1 and D3',
    'с D1 по D3',
    'от D3 до D5',
    'между D3 и D5',
    '[D1](KNOWLEDGE.md#d1)–[D3](KNOWLEDGE.md#d3)',
    'KNOWLEDGE.md D1 to KNOWLEDGE.md D3',
  ])('%j has it at one end', async (text) => {
    expect(await notesFor(text)).toEqual([expect.stringMatching(/^README.md:1 .* end of a range/)])
  })

  test.each([
    ['D1–D5', 'D3'],
    ['```\nD1..4\n```', 'D3'],
    ['D5–D40', 'D30'],
  ])('%j takes in %s', async (text, id) => {
    expect(await notesFor(text)).toEqual([expect.stringContaining(`takes in \`${id}\``)])
  })

  test.each([
    'D1 and D3',
    '- D1\n- D3',
    'So D3 — 5 tables',
    'Give D3 to 2 teams',
    'RES APP-1 D1–D5',
  ])('%j needs no note', async (text) => {
    expect(await notesFor(text, { 'tasks/APP-1/RES.md': table('D1', 'D3', 'D5') })).toEqual([])
  })
})

test('translations and redirects follow, from whichever language the row is named', async () => {
  const files = (id) => ({
    'KNOWLEDGE.md': table(id),
    'KNOWLEDGE.ru.md': `# Знания\n\n### ${id}: Питание\n`,
    'README.ru.md': `См. ${id} и [его](KNOWLEDGE.ru.md#${id.toLowerCase()}-питание).`,
    'tfwc.yaml': `translations: [ru]\nsite:\n  redirects:\n    a.md: "KNOWLEDGE.md#${id.toLowerCase()}"\n    b.md: tasks/APP-1/RES.md#d3\n`,
  })
  const compiler = await createCompiler(tfw({ ...files('D3'), 'tasks/APP-1/RES.md': table('D3') }))
  for (const source of ['KNOWLEDGE.md', 'KNOWLEDGE.ru.md'])
    expect(applied(planRename(compiler, { source, line: 3 }, 'D30'))).toEqual(files('D30'))
})

test("a debt's row in a review is renamed with it, and so are links to that row", async () => {
  const files = (id) => ({
    'TECH_DEBT.md': `| # | What |\n|-|-|\n| ${id} | Slow |\n| TD-5 | Loud |\n`,
    'tasks/APP-1/REVIEW.md': `| # | What |\n|-|-|\n| ${id} | Slow |\n`,
    'README.md': `[raised](tasks/APP-1/REVIEW.md#${id.toLowerCase()})`,
  })
  const root = onDisk(tfw(files('TD-2')))
  const wrong = await tfwc(['rename', 'KNOWLEDGE.md TD-2', 'TD-20', root])
  expect(wrong.stderr).toContain('`TD-2` is not in KNOWLEDGE.md, but at TECH_DEBT.md:3')
  expect((await tfwc(['rename', 'TECH_DEBT.md TD-2', 'TD-20', root, '--write'])).code).toBe(0)
  expect(readTree(root)).toMatchObject(files('TD-20'))
})

test.each([symlinkSync, linkSync])('one file under two names is read under both', async (link) => {
  const linked = (files) => {
    const root = onDisk(tfw({ 'knowledge/shared.md': 'See D24.', ...files }))
    link(join(root, 'knowledge/shared.md'), join(root, 'tasks/APP-1/RF.md'))
    return plan(root, 'D24', 'D30')
  }
  expect((await linked({ 'tasks/APP-1/RES.md': table('D24') })).reason).toMatch(
    /RF.md:1, `D30` would lead to KNOWLEDGE.md:5 and not to tasks.*RF.md and knowledge.shared.md are one file/,
  )
  const sound = await linked({ 'tasks/APP-1/RES.md': table('D1') })
  expect(Object.values(applied(sound)).slice(1)).toEqual(['See D30.'])
  expect(sound.notes).toEqual([])
})

test('a snippet follows, unless the page that includes it reads it otherwise', async () => {
  const files = {
    'parts/why.md': '[So](../KNOWLEDGE.md#d24), D24.',
    'tasks/APP-1/RF.md': '--8<-- "parts/why.md"',
  }
  expect(applied(await plan(tfw(files), 'D24', 'D30'))['parts/why.md']).toBe(
    '[So](../KNOWLEDGE.md#d30), D30.',
  )
  const { reason } = await plan(tfw({ ...files, 'tasks/APP-1/RES.md': table('D24') }), 'D24', 'D30')
  expect(reason).toContain('tasks/APP-1/RF.md includes parts/why.md, where a citation would change')
})

test.each([
  ['RES APP-1 D1 to D3', 'APP-1 D1', 'D10', 'README.md:1, in a range, `D3` would'],
  ['RES APP-1 **D**1', 'APP-1 D1', 'D10', "cannot rewrite, such as by the row's number"],
  ['', 'APP-1 C2', 'C90', 'Choose a number that follows on'],
])('with %j, the refusal of %s gives its cause', async (text, citation, id, reason) => {
  const rows = `## 1. Decisions\n\n${table('D1', 'D3')}## More\n\n### C2: One\n\n`
  const files = tfw({ 'README.md': text, 'tasks/APP-1/RES.md': rows })
  expect((await plan(files, citation, id)).reason).toContain(reason)
})

test('what stays is named by its place, namesakes in brief, and no text is quoted', async () => {
  const { notes } = await plan(
    tfw({
      'README.md': '---\nrefs: [D24]\n---\n# Why D24\n\n```\nD24\nD24\n```\n\n<!-- secret D24 -->',
      '.nav.yml': 'nav:\n  - Power: KNOWLEDGE.md#d24\n  - "*"\n',
      'src/power.js': 'const d24 = 1\n// secret D24',
      'src/say.js': 'say("\\nD24")\n// 修正D24问题',
      '.github/ci.yml': '# D24',
      'src/power.bin': '\0\0\0\0 D24 \0\0\0',
      'tasks/APP-1/RES.md': '| # | What |\n|-|-|\n| D24 | Own |\n',
      'tasks/APP-1/RF.md': 'D24, [D24](RES.md#d24)\n\n## On D24\n\n## On KNOWLEDGE.md D24',
    }),
    'D24',
    'D30',
  )
  expect(notes).toEqual([
    'README.md:2 still says `D24`, in the front matter.',
    'README.md:4 still says `D24`, in a heading.',
    'README.md:7 still says `D24`, in code. Also on line 8.',
    'README.md:11 still says `D24`, in a comment.',
    'src/power.js:2 still says `D24`.',
    'src/say.js:1 still says `D24`. Also on line 2.',
    'tasks/APP-1/RF.md:5 still says `D24`, in a heading.',
    '.nav.yml:2 still says `D24`.',
    '.github/ci.yml:1 still says `D24`.',
    '`D24` also stays where it seems to mean something else: tasks/APP-1/RF.md:3.',
  ])
})

test('a row that answers the renamed one in its task is noted', async () => {
  const files = { 'tasks/APP-1/TS.md': table('AC-1'), 'tasks/APP-1/RF.md': table('AC-1') }
  expect((await plan(tfw(files), 'TS APP-1 AC-1', 'AC-2')).notes).toEqual([
    'tasks/APP-1/RF.md:3 still says `AC-1`.',
  ])
})

test('each line that keeps the old id has a note, wherever and however it is written', async () => {
  const spelling = fc.constantFrom('AC-3', 'AC-03', 'AC3', 'АС-3', 'AC\u20113', 'AC\\-3', '#ac-3')
  const frame = fc.constantFrom(
    ...['So @.', '**@**', '`x @`', '## On @', '```\n@\n```', '    @', '<!-- @ -->', '<p>@</p>'],
    ...['e.g. @', '![@](x.png)', '[@](https://example.com)', '[x](README.md "@")', 'a/@/b'],
    ...[
      '[^1]: @',
      '| x | y |\n|-|-|\n| x | @ |',
      'TS APP-1 @',
      'TS APP-9 @',
      '<i title="@">x</i>',
      'x_@_y',
    ],
  )
  const text = fc
    .array(fc.tuple(frame, spelling), { maxLength: 3 })
    .map((parts) => `Text\n\n${parts.map(([each, id]) => each.replace('@', id)).join('\n\n')}\n`)
  const paths = [
    ...['README.md', 'tasks/APP-1/RF.md', 'tasks/APP-2/RF.md', 'tasks/APP-1/status.yaml'],
    ...['knowledge/.meta.yml', 'src/notes.md', 'src/main.py', '.tfw/glossary.md'],
  ]
  let count = 0
  await fc.assert(
    fc.asyncProperty(fc.tuple(...paths.map(() => text)), async (texts) => {
      const files = tfw({
        ...Object.fromEntries(paths.map((path, at) => [path, texts[at]])),
        'tasks/APP-1/TS.md': '# TS\n\n### AC-3: Warns\n',
      })
      const result = planRename(
        await createCompiler(files),
        { source: 'tasks/APP-1/TS.md', line: 3 },
        'AC-8',
      )
      const noted = result.notes.flatMap((note) => {
        const [, path, line, others = ''] = /^(\S+):(\d+) .*?(?:Also on lines? (.*)\.)?$/.exec(note)
        return [line, ...others.split(', ')].map((each) => `${path}:${each}`)
      })
      const left = Object.entries({ ...files, ...applied(result) }).flatMap(([path, after]) =>
        after
          .split('\n')
          .flatMap((line, at) => (/(?:AC|АС|ac)\D{0,2}0?3/.test(line) ? `${path}:${at + 1}` : [])),
      )
      count += left.length
      expect(noted).toEqual(expect.arrayContaining(left))
    }),
    seeded(40),
  )
  expect(count).toBeGreaterThan(100)
})

test("a rename changes no citation's target, and leaves no old name behind", async () => {
  const id = fc.integer({ min: 1, max: 6 }).map((number) => `D${number}`)
  const rows = fc.uniqueArray(id, { minLength: 1, maxLength: 3 })
  const citation = fc
    .tuple(fc.constantFrom('', '', 'APP-1 ', 'RES APP-2 ', 'RES ', 'KNOWLEDGE.md '), id)
    .map((parts) => parts.join(''))
  const prose = fc
    .array(fc.tuple(citation, fc.constantFrom(', ', ' и ', '. 😀 ', '\r\n\r\n')), { maxLength: 4 })
    .map((parts) => `See ${parts.flat().join('')}`)
  const targetsIn = async (files) =>
    (await compile(files))
      .graph()
      .citations.filter(({ target }) => target)
      .map(({ source, line, text, target }) => ({
        source,
        line,
        text,
        to: `${target.source}:${target.line}`,
      }))
  const homes = ['KNOWLEDGE.md', 'tasks/APP-1/RES.md', 'tasks/APP-2/RES.md']
  const citing = ['README.md', 'tasks/APP-1/RF.md', 'tasks/APP-2/RF.md']
  const outcomes = { edits: 0, refused: 0 }
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(rows, rows, rows),
      fc.tuple(prose, prose, prose),
      fc.nat(2),
      fc.integer({ min: 1, max: 12 }),
      async (tables, texts, home, number) => {
        const files = tfw(
          Object.fromEntries([
            ...homes.map((path, at) => [path, table(...tables[at])]),
            ...citing.map((path, at) => [path, texts[at]]),
          ]),
        )
        const compiler = await createCompiler(files)
        const result = planRename(compiler, { source: homes[home], line: 3 }, `D${number}`)
        outcomes[result.kind]++
        const before = await targetsIn(files)
        expect((await compiler.compile()).graph()).toEqual((await compile(files)).graph())
        if (result.kind === 'refused') return
        const renamed = (each) =>
          each.to === `${homes[home]}:3`
            ? { ...each, text: each.text.replace(/D\d+$/, `D${number}`) }
            : each
        expect(await targetsIn({ ...files, ...applied(result) })).toEqual(before.map(renamed))
      },
    ),
    seeded(60),
  )
  expect(Math.min(outcomes.edits, outcomes.refused)).toBeGreaterThan(5)
})

describe('writing', () => {
  const text = (id) => `# Решения\r\n\r\nПриняли ${id} сразу,\rи снова ${id}.\n`
  const windows = (value) =>
    Buffer.from([...value].map((letter) => letter.charCodeAt(0) - (/[А-я]/.test(letter) ? 848 : 0)))
  const encodings = {
    plain: (value) => Buffer.from(value),
    marked: (value) => Buffer.from(`\uFEFF${value}`),
    little: (value) => Buffer.from(`\uFEFF${value}`, 'utf16le'),
    big: (value) => Buffer.from(`\uFEFF${value}`, 'utf16le').swap16(),
    windows,
    damaged: (value) =>
      Buffer.concat([Buffer.from([0xe2, 0x82, 0x20, 0xff, 0x0a]), Buffer.from(value)]),
  }
  const pages = (id) =>
    Object.fromEntries(
      Object.entries(encodings).map(([name, encode]) => [`knowledge/${name}.md`, encode(text(id))]),
    )

  test('the command prints the edits, and only --write makes them, keeping every other byte', async () => {
    const root = onDisk(tfw(pages('D24')))
    chmodSync(join(root, 'KNOWLEDGE.md'), 0o600)
    const { mode } = statSync(join(root, 'KNOWLEDGE.md'))
    const before = readTree(root)
    const dry = await tfwc(['rename', 'D24', 'D300', root])
    expect(dry.stdout).toContain('KNOWLEDGE.md:5:3  D24 → D300\n')
    expect(dry.stderr).toContain('13 edits in 7 files. Pass --write')
    expect(readTree(root)).toEqual(before)

    expect((await tfwc(['rename', 'D24', 'D300', root, '--write'])).code).toBe(0)
    for (const [path, bytes] of Object.entries(pages('D300')))
      expect(readFileSync(join(root, path)), path).toEqual(bytes)
    expect(Object.keys(readTree(root))).toEqual(Object.keys(before))
    expect(statSync(join(root, 'KNOWLEDGE.md')).mode).toBe(mode)
    expect(await tfwc(['rename', 'D300', 'D25', root, '--write'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is taken'),
    })
  })
})
