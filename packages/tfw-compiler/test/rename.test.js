import { chmodSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { compile, createCompiler } from 'tfw-compiler'
import { planRename, writeRename } from 'tfw-compiler/authoring'
import { describe, expect, test, vi } from 'vitest'
import { fc, onDisk, readTree, seeded, table, tfw, tfwc, write } from '#testing'

// As Windows does for a file that another program has open.
vi.mock('node:fs', async (original) => {
  const fs = await original()
  function renameSync(from, to) {
    if (to.endsWith('held.md')) throw Object.assign(new Error('Busy'), { code: 'EBUSY' })
    fs.renameSync(from, to)
  }
  return { ...fs, renameSync }
})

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
  ['D24', 'D77', /RF.md:5, `D77` would lead to KNOWLEDGE.md:5 and not to nothing/],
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

  test('no file changes if one has changed meanwhile', async () => {
    const root = onDisk(tfw({ 'README.md': 'D24' }))
    const { files } = await plan(root, 'D24', 'D30')
    write(root, { 'README.md': 'Now D24' })
    const before = readTree(root)
    expect(writeRename(files)).toMatch(/README.md.*has changed.*No file was changed/)
    expect(readTree(root)).toEqual(before)
  })

  test('the files are put back if a later one cannot be replaced', async () => {
    const root = onDisk(tfw({ 'README.md': 'D24', 'knowledge/held.md': 'D24' }))
    const before = readTree(root)
    const { files } = await plan(root, 'D24', 'D30')
    expect(writeRename(files)).toMatch(/held.md.*EBUSY.*No file was changed/)
    expect(readTree(root)).toEqual(before)
  })
})
