// The extension in a real VS Code, beside the built-in Markdown one: no text changes unasked.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { onDisk, readTree, table, tfw, write } from '../support/projects.js'
import { startVscode, vscodeNote } from './code-server.js'
import { until, workbenchOf } from './workbench.js'

const decomposed = 'knowledge/мой край.md'.normalize('NFD')
const legacy = Buffer.from('D25 \xef\xf0\xe8\xeb\xe8\xe2\n', 'latin1')
const folder = onDisk({
  'other/away.md': '',
  '.vscode/settings.json': JSON.stringify({ 'files.associations': { 'plain*.md': 'plaintext' } }),
})
const root = join(folder, 'site')
write(
  root,
  tfw({
    'KNOWLEDGE.md': `# Knowledge\n\n### D1: Buoys\n\n### D2: Ropes\n\n## APP-1: Piers\n\n## Weather\n\n${table('D24', 'D25', 'D26', 'D27')}`,
    'TECH_DEBT.md': table('TD-5', 'TD-51', 'TD-52'),
    'knowledge/pad.md': 'TD-404',
    'knowledge/links.md':
      '[D1](../KNOWLEDGE.md#d1-buoys)\n\n[rain](../KNOWLEDGE.md#weather)\n\n[APP-12]\n',
    'knowledge/re-entry.md': '# Back\n',
    'knowledge/кто-то.md': '# Кто\n',
    'knowledge/windows.md': '\uFEFF😀 Ещё D24.\r\n\r\nИ D24.\r\n',
    'knowledge/legacy.md': legacy,
    'knowledge/plain.md': 'D26\n',
    'knowledge/plain-pad.md': '',
    'knowledge/range.md': 'D26–D27\n',
    [decomposed]: 'См. D24.\n',
    'tasks/APP-1__piers/HL.md': '# Piers\n\n## 3. Scope\n\n### 3.1 East\n\n## 4. Risks\n',
    'tasks/APP-1__piers/RES.md': `${table('D7')}D7 rests on D1.\n`,
    'tasks/APP-12__boats/HL.md': '# Boats\n',
    'tfwc.yaml': 'site:\n  redirects:\n    old.md: KNOWLEDGE.md#d27\n',
    'RELEASE.md': '# Release\n\n## 2. Steps\n',
  }),
)

describe.skipIf(vscodeNote)(`in VS Code${vscodeNote}`, () => {
  let vscode
  let bench
  beforeAll(async () => {
    vscode = await startVscode(folder)
    bench = workbenchOf(vscode.page)
    // Both extensions are ready once each has answered.
    await bench.open('site/knowledge/pad.md')
    await vscode.page.locator('.squiggly-warning').waitFor()
    await bench.clear()
    await bench.keyboard.type('[a](../')
    await until(bench.suggestions, expect.arrayContaining(['KNOWLEDGE.md']))
  })
  afterAll(async () => {
    await vscode?.stop()
    expect(vscode?.page.asked.filter((url) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(url))).toEqual(
      [],
    )
  })

  /** All but the last key goes in at once, which is quicker. */
  async function openList(text, first) {
    await bench.keyboard.insertText(text.slice(0, -1))
    await bench.keyboard.type(text.at(-1))
    await expect.poll(bench.suggestions).toContainEqual(expect.stringContaining(first))
  }

  describe('Enter', () => {
    beforeEach(() => bench.clear())

    test.each([
      ['## 2. Steps\n\nRFC 3339 §', '§2', '2'],
      ['See HL APP-1 §', '§3', '3'],
      ['See HL APP-1 §', '§3', ''],
      ['As in RELEASE.md §', '§2', '2'],
      ['- Долг TD-', 'TD-5', '5'],
      ['| a | TD-', 'TD-5', '5 |'],
      ['(TD-', 'TD-5', '5),'],
      ['Задача APP-', 'APP-12', '1'],
    ])('after %j, with a list of %s, and then %j, makes a new line', async (start, first, rest) => {
      await openList(start, first)
      await bench.keyboard.type(`${rest}\nx`)
      await expect.poll(bench.lines).toEqual(`${start}${rest}\nx`.split('\n'))
    })

    test.each(['a re-entry', 'был кто-то'])('after the prose %j too', async (line) => {
      await bench.keyboard.type(line, { delay: 40 })
      await bench.keyboard.type('\nx')
      await expect.poll(bench.lines).toEqual([line, 'x'])
    })

    test('makes one after a full stop that a subsection would go on from', async () => {
      await openList('See HL APP-1 §', '§3')
      await bench.keyboard.type('3')
      await expect.poll(bench.suggestions).toHaveLength(2)
      await bench.keyboard.type('.')
      await expect.poll(bench.suggestions).toEqual([expect.stringContaining('§3.1')])
      await bench.keyboard.press('Enter')
      await expect.poll(bench.lines).toEqual(['See HL APP-1 §3.', ''])
    })

    test('makes one after the list has narrowed, and after Backspace', async () => {
      await openList('TD-', 'TD-5')
      await bench.keyboard.type('51')
      await expect.poll(bench.suggestions).toEqual(['TD-51'])
      await bench.keyboard.press('Backspace')
      await expect.poll(bench.suggestions).toEqual(['TD-5', 'TD-51', 'TD-52'])
      await bench.keyboard.press('Shift+Enter')
      await expect.poll(bench.lines).toEqual(['TD-5', ''])
    })

    test('takes an item that an arrow has chosen, and Tab takes the first', async () => {
      await openList('TD-', 'TD-5')
      await bench.keyboard.press('ArrowDown')
      await expect.poll(bench.chosen).toEqual(['TD-51'])
      await bench.keyboard.press('Enter')
      await openList(', TD-', 'TD-5')
      await bench.keyboard.press('Tab')
      await expect.poll(bench.lines).toEqual(['TD-51, TD-5'])
    })

    test('takes an item of a list that was asked for', async () => {
      await openList('TD-', 'TD-5')
      await bench.keyboard.press('Escape')
      await bench.keyboard.insertText('5, gloss')
      await expect.poll(bench.suggestions).toEqual([])
      await bench.keyboard.press('Control+Space')
      await expect.poll(bench.chosen).toEqual(['glossary.md'])
      await bench.keyboard.press('Enter')
      await expect.poll(bench.lines).toEqual(['TD-5, glossary.md'])
    })

    test('makes one where lists open at every word, as they do in plain text', async () => {
      await bench.open('site/knowledge/plain-pad.md')
      await bench.keyboard.type('D')
      await expect.poll(bench.suggestions).toContain('D24')
      await bench.keyboard.type('2\nx')
      await expect.poll(bench.lines).toEqual(['D2', 'x'])
    })

    test('is left alone outside a project', async () => {
      await openList('TD-', 'TD-5')
      await bench.open('other/away.md')
      await bench.keyboard.type('Re-read [a](./')
      await expect.poll(bench.chosen).toEqual(['away.md'])
      await bench.keyboard.press('Enter')
      await expect.poll(bench.lines).toEqual(['Re-read [a](./away.md)'])
    })
  })

  describe('a rename', () => {
    let before
    beforeAll(async () => {
      await bench.dismiss()
      await bench.command('File: Save All')
      await until(bench.unsaved, [])
    })
    beforeEach(async () => {
      await bench.dismiss()
      before = readTree(root)
    })
    const changed = () =>
      Object.fromEntries(
        Object.entries(readTree(root)).filter(([path, text]) => text !== before[path]),
      )

    test.each([
      ['a heading, to a taken id', 'KNOWLEDGE.md', 3, 6, 'D2', '`D2` is taken'],
      ['a heading, from its title', 'KNOWLEDGE.md', 3, 12, 'two words', 'is not an id'],
      ['a heading, to what a task defines', 'KNOWLEDGE.md', 3, 6, 'D7', 'RES.md'],
      ['a row that a Windows-1251 page cites', 'KNOWLEDGE.md', 14, 4, 'D40', 'legacy.md'],
      ['a link', 'knowledge/links.md', 1, 24, 'D2', '`D2` is taken'],
      ['a task in a heading', 'KNOWLEDGE.md', 7, 6, undefined, 'is a task'],
      ['a task in brackets', 'knowledge/links.md', 5, 4, undefined, 'can be renamed'],
    ])('of %s is refused, and changes nothing', async (_, path, line, column, name, reason) => {
      await bench.open(`site/${path}`, line, column)
      await (name ? bench.rename(name) : bench.keyboard.press('F2'))
      await expect.poll(bench.notifications).toContain(reason)
      await expect.poll(() => bench.renameBox.count()).toBe(0)
      expect([await bench.unsaved(), changed()]).toEqual([[], {}])
      expect(readFileSync(join(root, 'knowledge/legacy.md'))).toEqual(legacy)
    })

    test('keeps a decomposed name, a byte-order mark and CRLF', async () => {
      await bench.open('site/KNOWLEDGE.md', 13, 4)
      await bench.rename('D30')
      await expect.poll(changed).toEqual({
        'KNOWLEDGE.md': before['KNOWLEDGE.md'].replace('D24', 'D30'),
        'knowledge/windows.md': '\uFEFF😀 Ещё D30.\r\n\r\nИ D30.\r\n',
        [decomposed]: 'См. D30.\n',
      })
    })

    test('follows unsaved text that is not open as Markdown, and shows its notes', async () => {
      await bench.open('site/knowledge/plain.md')
      await bench.keyboard.insertText('Unsaved, ')
      await bench.open('site/KNOWLEDGE.md', 15, 4)
      await bench.rename('D31')
      await expect.poll(changed).toEqual({
        'KNOWLEDGE.md': before['KNOWLEDGE.md'].replace('D26', 'D31'),
        'knowledge/plain.md': 'Unsaved, D31\n',
        'knowledge/range.md': 'D31–D27\n',
      })
      await expect.poll(bench.notifications).toContain('range.md:1')
    })

    test('waits until tfwc.yaml is saved, where it changes a redirect', async () => {
      await bench.open('site/tfwc.yaml')
      await bench.keyboard.insertText('# Unsaved\n')
      await bench.open('site/KNOWLEDGE.md', 16, 4)
      await bench.rename('D32')
      await expect.poll(bench.notifications).toContain('Save site/tfwc.yaml first')
      expect(await bench.notifications()).not.toContain('range.md')
      expect([await bench.unsaved(), changed()]).toEqual([['tfwc.yaml'], {}])
      await bench.command('File: Save All')
      await expect.poll(bench.unsaved).toEqual([])
      await bench.rename('D32')
      await expect.poll(changed).toEqual({
        'KNOWLEDGE.md': before['KNOWLEDGE.md'].replace('D27', 'D32'),
        'knowledge/range.md': before['knowledge/range.md'].replace('D27', 'D32'),
        'tfwc.yaml': `# Unsaved\n${before['tfwc.yaml'].replace('d27', 'd32')}`,
      })
    })

    test('of an ordinary heading is still the built-in one', async () => {
      await bench.open('site/KNOWLEDGE.md', 9, 6)
      await bench.rename('Storms')
      await expect.poll(changed).toEqual({
        'KNOWLEDGE.md': before['KNOWLEDGE.md'].replace('Weather', 'Storms'),
        'knowledge/links.md': before['knowledge/links.md'].replace('weather', 'storms'),
      })
    })
  })
})
