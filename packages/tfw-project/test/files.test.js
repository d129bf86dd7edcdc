import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, openProject } from 'tfw-project'
import { decode } from 'tfw-project/files'
import { projectFindings } from 'tfw-project/internal/project'
import { outlineOf } from 'tfw-project/markdown'
import { describe, expect, test } from 'vitest'
import { onDisk, tfw, write } from '#testing'

describe('decoding', () => {
  const text = '# Привет, мир\n'
  const utf16 = Buffer.from(text, 'utf16le')
  const cp1251 = (from) =>
    Buffer.from(
      [...from].map((letter) =>
        letter > '~' ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0),
      ),
    )

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 with a mark', Buffer.concat([Buffer.of(0xff, 0xfe), utf16])],
    ['UTF-16 with none', utf16],
    ['UTF-16, big-endian', Buffer.concat([Buffer.of(0xfe, 0xff), Buffer.from(utf16).swap16()])],
    ['Windows-1251', cp1251(text)],
    ['CR line ends', Buffer.from(text.replace('\n', '\r'))],
  ])('%s', (_, bytes) => {
    expect(decode(bytes)).toEqual({ text })
  })

  test('Windows-1252, with its own quotes', () => {
    expect(decode(Buffer.from('\x93caf\xE9\x94 \xA72', 'latin1'))).toEqual({ text: '“café” §2' })
  })

  test.each([
    ['one stray letter', Buffer.from('a \xE0 b', 'latin1')],
    ['Shift JIS', Buffer.of(0x83, 0x42, 0x83, 0x47, 0x83, 0x51)],
    ['KOI8-R', Buffer.of(0xf0, 0xd2, 0xc9, 0xd7, 0xc5, 0xd4)],
    ['UTF-8 with a broken byte', Buffer.concat([Buffer.from('Привет '), Buffer.of(0xff)])],
  ])('%s gets a message that names the file', (_, bytes) => {
    expect(createProject({ 'a.md': bytes }).document('a.md').findings).toMatchObject([
      { ruleId: 'unclear-encoding', file: 'a.md' },
    ])
  })

  test('`encoding` settles it', () => {
    const document = createProject({
      'tfwc.yaml': 'encoding: koi8-r',
      'a.md': Buffer.of(0xf0, 0xd2, 0xc9),
    }).document('a.md')
    expect([document.text, document.findings]).toEqual(['При', []])
  })
})

test('the root is the nearest folder upward with .tfw/ or tfwc.yaml', () => {
  const root = onDisk(tfw({ 'tasks/APP-1/HL.md': '', 'inner/tfwc.yml': '', 'inner/deep/a.md': '' }))
  expect(openProject(join(root, 'tasks', 'APP-1')).root).toBe(root)
  expect(openProject(join(root, 'inner', 'deep')).root).toBe(join(root, 'inner'))
  expect(openProject(join(root, 'tasks'), { plain: true }).root).toBe(join(root, 'tasks'))
})

test('dotfiles, and what git or the settings leave out, are not listed', () => {
  const root = onDisk({
    '.git/info/exclude': 'local.md',
    '.gitignore': '*.gen.md\n/docs/build/\n',
    'docs/tfwc.yaml': 'exclude: [private/]',
    'docs/sub/.gitignore': '!kept.gen.md',
    ...Object.fromEntries(
      [
        'a',
        'local',
        'x.gen',
        'build/b',
        'sub/kept.gen',
        'private/p',
        '.hidden/h',
        '.h',
        'node_modules/n',
      ].map((name) => [`docs/${name}.md`, '']),
    ),
  })
  expect(openProject(join(root, 'docs')).listing.files).toEqual([
    'a.md',
    'sub/kept.gen.md',
    'tfwc.yaml',
  ])
})

test.skipIf(process.platform === 'win32')(
  'only symbolic links to published files are followed',
  () => {
    const outside = onDisk({ 'secret.md': 'secret' })
    const root = onDisk({ 'a.md': 'a', '.env': 'secret', 'd/b.md': '' })
    const links = {
      'd/cycle': root,
      'loop.md': 'loop.md',
      'out.md': join(outside, 'secret.md'),
      outer: outside,
      'env.md': '.env',
      'same.md': 'a.md',
      'tfwc.yaml': '.env',
    }
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path))
    const project = openProject(root, { plain: true })
    expect(project.listing.files).toEqual(['a.md', 'd/b.md', 'same.md'])
    expect(projectFindings(project).map(({ file }) => file)).toEqual([
      'env.md',
      'loop.md',
      'out.md',
    ])
    expect(project.document('out.md')).toBeUndefined()
  },
)

test('a refresh keeps the documents that did not change', () => {
  const root = onDisk({ 'a.md': 'a', 'b.md': 'b', 'c.md': 'c' })
  const project = openProject(root)
  const kept = project.document('a.md')
  project.document('b.md')
  expect(project.refresh()).toBe(false)
  write(root, { 'b.md': 'B', 'd.md': '' })
  rmSync(join(root, 'c.md'))
  expect(project.refresh()).toBe(true)
  expect(project.listing.files).toEqual(['a.md', 'b.md', 'd.md'])
  expect(project.document('b.md').text).toBe('B')
  expect(project.document('a.md')).toBe(kept)
})

test("headings get GitHub's ids", () => {
  const { anchors } = outlineOf(
    createProject({
      'a.md': '## Итоги 🚀\n## 3. Scope — v2\n## A\n## A\n## B { #own .wide }\n',
    }).document('a.md'),
  )
  expect([...anchors]).toEqual(['итоги-', '3-scope--v2', 'a', 'a-1', 'own'])
})

test.each([
  ['site:\n  nmae: x', 2, 'Did you mean `name`?'],
  ['framework: onw', 1, 'Did you mean `own`?'],
  ['rules:\n  broken-lnk: off', 2, 'Did you mean `broken-link`?'],
  ['plain: true\nsite: [', 2, 'not valid'],
  ['site:\n  logo: ../x.png', 2, 'stays inside'],
  ['exclude: {a: b}', 1, 'must hold a list'],
  ['version: 2', 1, 'must hold 1'],
  ['- a', 1, 'keys with values'],
])('tfwc.yaml with %j is faulted at line %i', (text, line, words) => {
  const [finding] = projectFindings(createProject({ 'tfwc.yaml': text }))
  expect(finding).toMatchObject({
    file: 'tfwc.yaml',
    place: { line },
    reason: expect.stringContaining(words),
  })
})

test.each(['../other', '/etc', 'C:\\tasks', 'a/../../b'])('the container %s is refused', (path) => {
  const [finding] = projectFindings(
    createProject({ '.tfw/project_config.yaml': `tfw:\n  task_containers: '${path}'` }),
  )
  expect(finding).toMatchObject({ ruleId: 'invalid-config', place: { line: 2 } })
})

test('scalars are read as they were meant', () => {
  const project = createProject({
    'tfwc.yaml': 'allow_missing: yes\nsite: {name: 2026, logo: }\nexclude: one.md',
    '.tfw/project_config.yaml': 'tfw: {version: 2.10}',
  })
  expect(project.settings).toEqual({
    allow_missing: true,
    site: { name: '2026' },
    exclude: ['one.md'],
  })
  expect(project.config.version).toEqual([2, 10])
})

test('no-break spaces from a web page are spaces, and a language may be spelt out', () => {
  const project = createProject({
    '.tfw/project_config.yaml': 'tfw:\n\u00A0\u00A0content_language:\u00A0Russian',
    'a.md': '---\ndraft:\u00A0true\n---\n',
  })
  expect([project.config.language, project.isPage('a.md')]).toEqual(['ru', false])
})
