import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCompiler } from 'tfw-compiler'
import { advise, fixesFor } from 'tfw-compiler/authoring'
import { nearest } from 'tfw-project/messages'
import { expect, test } from 'vitest'
import { newRepository, table, tfw, write } from '#testing'

const rows = (...all) => `| ID | What |\n|-|-|\n${all.map((row) => `| ${row} |\n`).join('')}\n`
const [RES, RF] = ['RES', 'RF'].map((type) => `tasks/APP-1__a/${type}.md`)

async function adviceOn(from) {
  const compiler = await createCompiler(from)
  const page = compiler.page('README.md')
  return advise(compiler, page.messages).map((message) => ({
    reason: message.reason,
    fix: message.fix?.text,
    offers: fixesFor(compiler, page, message).map(({ edit }) => edit.text),
  }))
}

test.each([
  ['TD-2', ['TD-82', 'TD-3'], undefined],
  ['§4', ['§4', '§1'], undefined],
  ['#d99', ['#d9'], undefined],
  ['X', ['FC'], undefined],
  ['#client-pages', ['#server-pages', '#silent-pages'], undefined],
  ['#3-verification', ['#4-verification'], '#4-verification'],
  ['AAP-07', ['APP-8', 'APP-7'], 'APP-7'],
  ['palin', ['plain'], 'plain'],
])('for %s among %j, the nearest is %s', (written, names, expected) => {
  expect(nearest(written, names)).toBe(expected)
})

test.each([
  'TD-77',
  'TD-2..9',
  'RF APP-9',
  'HL APP-1',
  'HL APP-3 S7',
  'KNOWLEDGE.md §4 Tech Stack',
  'RF APP-1 §3',
  'RES APP-1 D14',
  '[a](KNOWLEDGE.md#d26)',
  '[a](tasks/APP-1__a/RF__PhaseB.md)',
])('%s gets no advice', async (text) => {
  const files = {
    'README.md': `${text}\n\n## Task Board\n\n| ID | Task | Status |\n|-|-|-|\n| APP-3 | Later | TODO |\n`,
    'KNOWLEDGE.md': `## 4. Project Facts\n\n${table('D24', 'D25')}`,
    'TECH_DEBT.md': table('TD-2', 'TD-7'),
    [RES]: table('D1', 'D4'),
    [RF]: '## 1. A\n\n## 2. B\n',
    'tasks/APP-1__a/RF__PhaseA.md': '',
  }
  expect(await adviceOn(tfw(files))).toEqual([
    { reason: expect.not.stringMatching(/Did you|write `|`§4`,/), fix: undefined, offers: [] },
  ])
})

test('a misspelt page, and the one page of a task that has an id, are offered and not fixed', async () => {
  const files = {
    'README.md': 'RF APP-1 D4\n\n[a](KNOWLEGDE.md#d24)',
    [RES]: table('D1', 'D4'),
    [RF]: table('D1', 'D2'),
  }
  expect(await adviceOn(tfw(files))).toMatchObject([
    { fix: undefined, offers: ['APP-1 D4'] },
    { fix: undefined, offers: ['KNOWLEDGE.md'] },
  ])
})

test('history says where an item went, or which commit took it out, and quotes none of it', async () => {
  const { root, git, commit } = newRepository()
  const [pump, gate, tide] = [
    'The zqx pump leaks',
    'The gate sticks in frost',
    'Tides are read hourly',
  ]
  commit(
    tfw({
      'README.md': 'TD-1\n\nTD-2\n\nRF APP-1 §2\n\nRES APP-1 D1\n\nTD-3\n\nTD-4\n',
      'TECH_DEBT.md': rows(`TD-1 | ${pump}`, `TD-2 | ${gate}`, 'TD-3 | Rust', 'TD-4 | One thing'),
      [RF]: '## 2. Tests\n\nThey pass.\n',
      [RES]: rows(`D1 | ${tide}`, 'D2 | Other'),
    }),
  )
  commit({
    'TECH_DEBT.md': rows(`TD-20 | ${gate}`, 'TD-3 | Rust', 'TD-4 | Another thing'),
    [RF]: '## 3. Tests\n\nThey all pass now.\n',
    [RES]: rows('D2 | Other'),
    'KNOWLEDGE.md': rows(`D30 | ${tide}`),
  })
  const id = String(git('rev-parse', 'HEAD')).slice(0, 7)
  commit({ 'TECH_DEBT.md': rows(`TD-20 | ${gate}`, 'TD-3 | Rust', 'TD-40 | Another thing') })
  write(root, { 'TECH_DEBT.md': rows(`TD-20 | ${gate}`, 'TD-40 | Another thing') })
  appendFileSync(join(root, 'README.md'), '\nTD-2 has a new number.\n')
  const all = await adviceOn(root)
  const ending = (text) => expect.stringContaining(text)
  expect(all).toEqual([
    { reason: ending(`out of \`TECH_DEBT.md\` in commit ${id} (2026-03-02).`), offers: [] },
    { reason: ending('`TD-20` at `TECH_DEBT.md:3`'), fix: 'TD-20', offers: ['TD-20'] },
    { reason: ending('`§3` at'), fix: 'RF APP-1 §3', offers: ['RF APP-1 §3'] },
    { reason: ending('`D30` at `KNOWLEDGE.md:3`'), fix: 'D30', offers: ['D30'] },
    { reason: ending('since the last commit'), offers: [] },
    // That id has stood for two things.
    { reason: ending('`TD-40`'), offers: ['TD-40'] },
    // That line is younger than the new number.
    { reason: ending('`TD-20`'), offers: ['TD-20'] },
  ])
  expect(JSON.stringify(all)).not.toContain('zqx')
})

test('undefined-id is off, and at a level tells of the ids whose family is in use', async () => {
  const { root, commit } = newRepository()
  commit(tfw({ 'README.md': 'D99 and D24. Press F5 at L120.\n' }))
  commit({ 'KNOWLEDGE.md': table('D25', 'D30').replace('about d30', 'about d24') })
  expect(await adviceOn(root)).toEqual([])
  write(root, { 'tfwc.yaml': 'rules: {undefined-id: warning}' })
  expect(await adviceOn(root)).toEqual([
    { reason: 'Nothing in scope defines `D99`. Add its row, or fix the id.', offers: [] },
    { reason: expect.stringContaining('`D24`'), fix: 'D30', offers: ['D30'] },
  ])
})
