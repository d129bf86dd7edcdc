import { join } from 'node:path'
import remarkTfwRefs from 'remark-tfw-refs'
import { createProject } from 'tfw-project'
import { textOf } from 'tfw-project/markdown'
import { describe, expect, test } from 'vitest'
import {
  fc,
  onDisk,
  rehypeStringify,
  remark,
  remarkRehype,
  reporter,
  seeded,
  table,
  tfw,
  write,
} from '#testing'
import { cite, files, run } from './project.js'

describe('outcomes', () => {
  test.each([
    ['APP-1', 'unresolved-citation', 'Add one, or fix the id.', 'APP-1 ⚠️ *(unresolved)*'],
    ['ONB APP-18', 'unresolved-citation', 'has no such artifact', 'ONB APP-18 ⚠️ *(unresolved)*'],
    ['TD-58', 'unresolved-citation', 'Add its row, or fix the id.', 'TD-58 ⚠️ *(unresolved)*'],
    [
      'RF APP-18 §9',
      'missing-spot',
      'has no section `§9`',
      '[RF APP-18 §9](../tasks/APP-18__one/RF__APP-18__one.md)',
    ],
    [
      'RF APP-4',
      'ambiguous-citation',
      '`phase-b/RF.md`',
      '[RF APP-4](../tasks/APP-04_two/RF_APP-4.A__first.md)',
    ],
    ['TD-7', 'duplicate-definition', 'lines 4 and 5', '[TD-7](../TECH_DEBT.md#td-7)'],
  ])('%s is %s', (text, ruleId, words, written) => {
    const file = run(text)
    expect(file.messages).toMatchObject([
      {
        ruleId,
        line: 1,
        column: 1,
        fatal: false,
        source: 'remark-tfw-refs',
        reason: expect.stringContaining(words),
      },
    ])
    const [{ url, note }] = file.messages
    expect(url ?? note).toMatch(new RegExp(`(?:#|tfwc explain )${ruleId}`))
    expect(String(file).trim()).toBe(written)
  })

  test('what is left as text has no warning, and says why', () => {
    const { messages, data } = run('F5 and D99', 'readme')
    expect(messages).toEqual([])
    expect(data.tfwSkipped.map(({ why }) => why)).toEqual([
      expect.stringContaining('knowledge/domain.md'),
      'nothing in scope defines it',
    ])
  })
})

test('options', () => {
  expect(String(run('APP-1', 'readme', { marker: false }))).toBe('APP-1\n')
  expect(cite('D24 P7 TD-99', 'readme', { ignore: ['D', 'TD-'] })).toBe('P7 → knowledge#p7')
  expect(
    cite('JIRA-12 GH-7', 'readme', {
      external: { JIRA: 'https://example.org/{id}', 'GH-': 'https://example.org/i/{number}' },
    }),
  ).toBe('JIRA-12 → https://example.org/JIRA-12 | GH-7 → https://example.org/i/7')
  const buildUrl = ({ source, anchor }) => anchor === 'd24' && `/${source}/${anchor}`
  expect(String(run('D24 D25', 'readme', { buildUrl }))).toBe('[D24](/KNOWLEDGE.md/d24) D25\n')
})

test("the framework's pages are linked where it is the project's own", () => {
  const project = createProject({ ...files, 'tfwc.yaml': 'framework: own' })
  expect(cite('D24', 'conventions', { project })).toBe('D24 → knowledge#d24')
  const root = onDisk(
    tfw({
      '.git/config': '[remote "origin"]\n\turl = git@example.org:team/tfw.git\n',
      '.tfw/project_config.yaml': 'tfw: {upstream: "https://example.org/team/tfw"}',
    }),
  )
  expect(
    String(
      remark()
        .use(remarkTfwRefs)
        .processSync({ path: join(root, '.tfw/glossary.md'), value: 'D24' }),
    ),
  ).toBe('[D24](../KNOWLEDGE.md#d24)\n')
})

test('with no options it finds the project, reports, and follows the disk', () => {
  const root = onDisk(tfw())
  const process = () =>
    remark()
      .use(remarkTfwRefs)
      .processSync({ path: join(root, 'README.md'), value: 'D24\n\nTD-1' })
  expect(String(process())).toContain('[D24](KNOWLEDGE.md#d24)')
  expect(reporter(process(), { color: false })).toMatch(
    /3:1-3:5 warning Cannot find `TD-1`.* unresolved-citation remark-tfw-refs/,
  )
  write(root, { 'KNOWLEDGE.md': '', 'knowledge/moved.md': table('D24') })
  return expect.poll(() => String(process())).toContain('[D24](knowledge/moved.md#d24)')
})

test('anchors reach HTML with no raw HTML allowed', () => {
  const project = createProject(files)
  const html = remark()
    .use(remarkTfwRefs, { project })
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync({ path: 'a.md', value: `${table('D9')}### AC-1: x\n\n- **H2** y\n\nD9` })
  expect(String(html).match(/<a [^>]*>/g)).toEqual([
    '<a id="d9">',
    '<a id="ac-1">',
    '<a id="h2">',
    '<a href="#d9" class="tfw-citation" data-tfw-source="a.md" data-tfw-anchor="d9">',
  ])
})

test('fuzz: the visible text never changes, and a second run changes nothing', () => {
  const words = [
    'RF',
    'RES',
    'HL',
    'APP-18',
    'APP-4/B',
    'APP-9',
    'Phase B',
    '§5',
    '§Key Decisions',
    'D1',
    'D24',
    'D99',
    'F5',
    'TD-59',
    'TD-1',
    'obs. #2',
    'process.md',
    '`domain.md`',
    '**D24**',
    '*RF*',
    '[D1](x)',
    'VLM-3',
    'слово',
    '见',
    '&amp;',
    '74',
  ]
  const joints = [' ', ' ', ' ', ', ', '/', '-', '..', ' (', ') ', '\n', ': ', '']
  const texts = fc
    .array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(...joints)), { maxLength: 12 })
    .map((pairs) => `So ${pairs.flat().join('')}.`)
  const visible = (markdown) => textOf(remark().parse(markdown)).replaceAll(' ⚠️ (unresolved)', '')
  fc.assert(
    fc.property(texts, fc.constantFrom('review', 'readme'), (text, page) => {
      const first = String(run(text, page))
      expect(visible(first)).toBe(visible(text))
      expect(String(run(first, page))).toBe(first)
    }),
    seeded(400),
  )
})
