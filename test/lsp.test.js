import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, test } from 'vitest'
import { bin, fc, onDisk, seeded, table, tfw, write } from '#testing'
import { startEditor, uriOf } from './support/editor.js'

const patiently = { timeout: 15_000 }
const baseline = { file: 'README.md', ruleId: 'unresolved-citation', subject: 'TD-50', count: 1 }
const root = join(onDisk(), 'мой проект')
write(
  root,
  tfw({
    'tfwc.yaml':
      'rules: {broken-link: error, broken-anchor: "off"}\nplugins: {remark: [./plugin.mjs]}\nprojects: [pay]',
    'plugin.mjs': "import fs from 'node:fs'\nfs.writeFileSync(new URL('ran', import.meta.url), '')",
    'tfwc-baseline.json': JSON.stringify({ version: 1, findings: [baseline] }),
    'TECH_DEBT.md': `${table('TD-1').trimEnd()}\n| TD-2 | \\[x\\](y) <b>c</b> \\<img src=z> |\n`,
    'knowledge/crlf.md': '# Notes\r\n\r\n😀 Мы помним D24.\r\n',
    'tasks/APP-1/RES.md': table('D24'),
    'tasks/APP-1/RF.md': 'Ours is D24.',
    'src/notes.md': 'TD-99',
    'pay/.tfw/project_config.yaml': 'tfw: {task_prefix: PAY}',
    'pay/README.md': 'APP-1',
  }),
)
const other = onDisk(tfw({ 'KNOWLEDGE.md': `\n\n\n${table('D24', 'D99')}` }))
const stranger = onDisk({ 'README.md': 'TD-99 and [a](b.md)' })
const editor = await startEditor([bin, 'lsp', '--stdio'], [root, stranger], {
  workspace: { workspaceFolders: true },
})
afterAll(async () => {
  expect(editor.said).toEqual([])
  expect(existsSync(join(root, 'ran'))).toBe(false)
  expect(await editor.stop()).toBe(0)
})

const uri = (path, folder = root) => uriOf(join(folder, path))
const pathIn = (address) => decodeURIComponent(address).split('мой проект/')[1]
const at = (address, line, character) => ({
  textDocument: { uri: address },
  position: { line, character },
})
const brief = (address) =>
  editor.diagnostics
    .get(address)
    ?.map(
      ({ code, severity, range }) =>
        `${code} ${severity} ${range.start.line}:${range.start.character}-${range.end.character}`,
    )
const shown = (address) => expect.poll(() => brief(address), patiently)
const home = uri('README.md')
editor.open(home, '')

test('diagnostics follow unsaved text, with the levels and the baseline, in UTF-16 columns', async () => {
  editor.change(home, 'TD-50\r\n\r\n😀 TD-9 [a](no.md) [b](#no)')
  await shown(home).toEqual(['unresolved-citation 2 2:3-7', 'broken-link 1 2:8-18'])
  editor.change(home, '1', { start: { line: 2, character: 6 }, end: { line: 2, character: 7 } })
  await shown(home).toEqual(['broken-link 1 2:8-18'])
})

test('an unsaved row, and then one on the disk, settles a citation in another page', async () => {
  const debt = uri('TECH_DEBT.md')
  editor.change(home, 'TD-9')
  await shown(home).toHaveLength(1)
  editor.open(debt, table('TD-9'))
  await shown(home).toEqual([])
  editor.close(debt)
  await shown(home).toHaveLength(1)
  write(root, { 'tasks/APP-3/REVIEW.md': table('TD-9') })
  await shown(home).toEqual([])
})

test("hover shows the row as text under its columns' names, and leads to it", async () => {
  editor.change(home, 'See TD-2.')
  expect((await editor.ask('textDocument/hover', at(home, 0, 5))).contents.value).toBe(
    '**TD-2**\n\n**What:** \\[x\\](y) c \\<img src=z\\>\n\n*TECH\\_DEBT.md:4*',
  )
  expect(await editor.ask('textDocument/hover', at(home, 0, 1))).toBe(null)
  const { uri: target, range } = await editor.ask('textDocument/definition', at(home, 0, 5))
  expect([pathIn(target), range.start.line]).toEqual(['TECH_DEBT.md', 3])
  const [link] = await editor.ask('textDocument/documentLink', { textDocument: { uri: home } })
  expect(link.target).toBe(`${target}#L4`)
})

test('references and a rename reach closed files, and no namesake', async () => {
  editor.change(home, 'D24')
  const context = { includeDeclaration: true }
  const found = await editor.ask('textDocument/references', { ...at(home, 0, 0), context })
  expect(found.map((each) => pathIn(each.uri)).sort()).toEqual([
    'KNOWLEDGE.md',
    'README.md',
    'knowledge/crlf.md',
  ])
  expect(await editor.ask('textDocument/prepareRename', at(home, 0, 1))).toMatchObject({
    placeholder: 'D24',
  })
  const { changes } = await editor.ask('textDocument/rename', { ...at(home, 0, 1), newName: 'D30' })
  const edits = Object.entries(changes).map(
    ([address, [{ range }]]) => `${pathIn(address)} ${range.start.line}:${range.start.character}`,
  )
  expect(edits.sort()).toEqual(['KNOWLEDGE.md 4:2', 'README.md 0:0', 'knowledge/crlf.md 2:13'])
  await expect(
    editor.ask('textDocument/rename', { ...at(home, 0, 1), newName: 'D25' }),
  ).rejects.toThrow(/is taken/)
})

test('completion and a quick fix', async () => {
  editor.change(home, 'TD-11 D2')
  const { items } = await editor.ask('textDocument/completion', at(home, 0, 8))
  expect(items.map(({ label, documentation }) => [label, documentation])).toEqual([
    ['D24', 'about d24'],
    ['D25', 'about d25'],
  ])
  editor.change(home, '[a](KNOWLEGDE.md)')
  const { textDocument, position } = at(home, 0, 2)
  const [{ edit }] = await editor.ask('textDocument/codeAction', {
    textDocument,
    range: { start: position, end: position },
    context: { diagnostics: [] },
  })
  expect(edit.changes[home][0].newText).toBe('KNOWLEDGE.md')
})

test.each([
  ['TD-', 2, true],
  ['APP-1 R', 3, true],
  ['D2', 1, true],
  ['D2', 3, false],
  ['TD-1', 3, false],
  ['glossary.md', 3, false],
  ['glossary.', 3, false],
  ['an app-', 2, false],
])('after %j, a list of trigger kind %i is open: %s', async (text, triggerKind, isOpen) => {
  editor.change(home, text)
  const params = { ...at(home, 0, text.length), context: { triggerKind } }
  const { items } = await editor.ask('textDocument/completion', params)
  expect(items.length > 0).toBe(isOpen)
})

describe('a rename', async () => {
  const decomposed = 'knowledge/май/край.md'.normalize('NFD')
  const folder = onDisk(
    tfw({
      'tfwc.yaml': 'projects: [pay]',
      'KNOWLEDGE.md': `## D1: Buoys\n\n## Weather\n\n${table('D2', 'D3', 'D4', 'D5')}`,
      'README.md': '[a](KNOWLEDGE.md#d1-buoys) [b](KNOWLEDGE.md#weather)',
      [decomposed]: 'D2',
      'knowledge/wide.md': Buffer.from('\uFEFFИ D2', 'utf16le'),
      'knowledge/legacy.md': Buffer.from('D3 \xef\xf0\xe8\xeb\xe8\xe2', 'latin1'),
      'knowledge/ranges.md': 'D4–D5\n\n'.repeat(5),
      'pay/.tfw/project_config.yaml': 'tfw: {task_prefix: PAY}',
      'pay/README.md': '[a](../KNOWLEDGE.md#d5)',
    }),
  )
  const own = await startEditor([bin, 'lsp', '--stdio'], [], {
    workspace: { workspaceEdit: { documentChanges: true } },
  })
  afterAll(() => own.stop())
  const textOf = (path) => readFileSync(join(folder, path), 'utf8')
  // The listed project comes first, and no folder is open.
  own.open(uri('pay/README.md', folder), `\n${textOf('pay/README.md')}`)
  for (const path of ['KNOWLEDGE.md', 'README.md']) own.open(uri(path, folder), textOf(path))
  const index = uri('KNOWLEDGE.md', folder)
  async function edited(line, newName) {
    const params = { ...at(index, line, 3), newName }
    const { documentChanges } = await own.ask('textDocument/rename', params)
    return documentChanges.map(
      ({ textDocument: { uri: address, version }, edits: [{ range }] }) => {
        const path = relative(folder, fileURLToPath(address)).replaceAll(sep, '/')
        return `${path} v${version} ${range.start.line}:${range.start.character}`
      },
    )
  }

  test.each([
    ['KNOWLEDGE.md', 0, 10, 'D1'],
    ['KNOWLEDGE.md', 2, 5, undefined],
    ['KNOWLEDGE.md', 6, 9, undefined],
    ['README.md', 0, 20, 'D1'],
    ['README.md', 0, 8, undefined],
    ['README.md', 0, 47, undefined],
  ])('at %s:%i:%i is of %s', async (path, line, character, id) => {
    const found = await own.ask(
      'textDocument/prepareRename',
      at(uri(path, folder), line, character),
    )
    expect(found?.placeholder).toBe(id)
  })

  test('names files as the disk does, and reads a closed one afresh', async () => {
    write(folder, { [decomposed]: '\nNow D2' })
    expect((await edited(6, 'D20')).sort()).toEqual([
      'KNOWLEDGE.md v0 6:2',
      'knowledge/wide.md vnull 0:2',
      `${decomposed} vnull 1:4`,
    ])
  })

  test('is refused until the editor reads a legacy file rightly', async () => {
    const legacy = uri('knowledge/legacy.md', folder)
    await expect(edited(7, 'D30')).rejects.toThrow(/legacy\.md, which is not plain UTF-8/)
    own.open(legacy, textOf('knowledge/legacy.md'))
    await expect(edited(7, 'D30')).rejects.toThrow(/not plain UTF-8/)
    own.change(legacy, 'D3 прилив')
    expect(await edited(7, 'D30')).toContain('knowledge/legacy.md v1 0:0')
  })

  test("follows a listed project's unsaved text, and loses no note", async () => {
    expect(await edited(9, 'D50')).toContain('pay/README.md v0 1:20')
    const message = own.said.at(-1)
    expect(message).toMatch(/ranges\.md:1 .* All 5 notes/)
    expect(own.said.filter((each) => each.includes('ranges.md:9'))).toHaveLength(1)
  })
})

test('each folder has its own project, and a listed project is read with its parent', async () => {
  const symbols = async (query) =>
    (await editor.ask('workspace/symbol', { query })).map(({ name }) => name)
  expect([await symbols('d99'), await symbols('app-1')]).toEqual([[], ['APP-1']])
  const event = { added: [{ uri: uriOf(other), name: 'other' }], removed: [] }
  editor.tell('workspace/didChangeWorkspaceFolders', { event })
  expect(await symbols('d99')).toEqual(['D99'])
  editor.open(uri('README.md', other), 'D24')
  expect(
    (await editor.ask('textDocument/definition', at(uri('README.md', other), 0, 0))).range.start
      .line,
  ).toBe(5)
  editor.open(uri('pay/README.md'), 'APP-1')
  expect(
    pathIn((await editor.ask('textDocument/definition', at(uri('pay/README.md'), 0, 0))).uri),
  ).toMatch(/^tasks\/APP-1/)
})

test('a new file and a draft are checked; other Markdown and other folders are not', async () => {
  const silent = [uri('README.md', stranger), uri('src/notes.md'), 'untitled:Untitled-1']
  for (const address of silent) editor.open(address, 'TD-99 and [a](b.md)')
  editor.open(uri('knowledge/new.md'), 'TD-99')
  editor.open(uri('knowledge/crlf.md'), '---\ndraft: true\n---\n[a](b.md)')
  await shown(uri('knowledge/new.md')).toEqual(['unresolved-citation 2 0:0-5'])
  await shown(uri('knowledge/crlf.md')).toEqual(['broken-link 1 3:0-9'])
  expect(silent.flatMap((address) => brief(address) ?? [])).toEqual([])
  expect(await editor.ask('textDocument/hover', at(silent[0], 0, 1))).toBe(null)
})

test('a broken config is reported at its line, until it is fixed', async () => {
  write(other, { 'tfwc.yaml': '\nsitee: {}' })
  await shown(uri('tfwc.yaml', other)).toEqual([expect.stringMatching(/^invalid-config 1 1:/)])
  expect(await editor.ask('textDocument/hover', at(uri('README.md', other), 0, 0))).toBe(null)
  rmSync(join(other, 'tfwc.yaml'))
  await shown(uri('tfwc.yaml', other)).toEqual([])
})

test('no text and no position makes a request fail', async () => {
  const pieces = [
    'D24',
    'RF APP-1 ',
    '§',
    '|',
    '\n',
    '\r\n',
    '\r',
    '---',
    '<!--',
    '[',
    '`',
    '\0',
    '\uD83D',
    '>'.repeat(300),
    ' ',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''))
  await fc.assert(
    fc.asyncProperty(texts, fc.nat(3), fc.nat(14), async (text, line, character) => {
      editor.change(home, text)
      for (const method of ['hover', 'completion', 'definition', 'documentLink'])
        await editor.ask(`textDocument/${method}`, at(home, line, character))
      expect(editor.said).toEqual([])
    }),
    seeded(80),
  )
})

test('an editor that watches the disk says when to look', async () => {
  const folder = onDisk(tfw())
  const watching = await startEditor(
    [bin, 'lsp', '--stdio', `--clientProcessId=${process.pid}`],
    [folder],
    {
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
    },
  )
  const page = uri('README.md', folder)
  watching.open(page, 'TD-4')
  expect(await watching.next(page)).toHaveLength(1)
  write(folder, { 'TECH_DEBT.md': table('TD-4') })
  watching.tell('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uri('TECH_DEBT.md', folder), type: 2 }],
  })
  await expect.poll(() => watching.diagnostics.get(page), patiently).toEqual([])
  await watching.stop()
})
