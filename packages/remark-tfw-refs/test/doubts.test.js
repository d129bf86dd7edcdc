// Citations that look as if they meant one place, and mean another.
import { describe, expect, test } from 'vitest'
import { table } from '#testing'
import { citeWith } from './project.js'

const last = (page, text, changes = {}) => citeWith(changes, text, page).split(' | ').at(-1)

test("NS1 is a heading of the project's README, else of the framework's", () => {
  const philosophy = { '.tfw/README.md': '## NS1 — Traces\n## NS2 — Values\n' }
  expect(citeWith({ ...philosophy, readme: '## NS1 — Tides\n' }, 'NS1, NS2, NS3', 'rf')).toBe(
    'NS1 → readme#ns1 | NS2 → .tfw/README.md#ns2',
  )
})

test("from a phase, a bare DoF is not the task's", () => {
  const hl4 = '## 6. Definition of Failure\n\n1. Late\n'
  expect(last('rfB', 'DoF-1, DoF 1', { hl4 })).toBe('')
  expect(last('rfB', 'HL DoF 1', { hl4 })).toBe('DoF 1 → hl4#dof-1')
})

const one = 'tasks/APP-18__one'
const row = (...cells) =>
  `|${' A |'.repeat(cells.length)}\n|${'-|'.repeat(cells.length)}\n| ${cells.join(' | ')} |`

describe('a template', () => {
  const blank = '.tfw/templates/HL.md'
  const changes = { [blank]: '## 3. Target\n' }

  test.each([
    ['The HL template gets a longer §3.', `§3 → ${blank}#3-target`],
    ['В шаблоне HL расширен §3.', `§3 → ${blank}#3-target`],
    [row('HL gains §3', `\`${blank}\``), `${blank} → ${blank}`],
    [row(`\`${blank}\``, 'Reworded HL §3'), `${blank} → ${blank}`],
  ])("is not the task's own artifact in %j", (text, expected) => {
    expect(citeWith(changes, text, 'review')).toBe(expected)
  })

  test("a task with a row for a framework's page doesn't mean its own sections", () => {
    const text = '## 2. Done\n\nRenamed §2.'
    expect(last('rf', text, { ts: row('`.tfw/glossary.md`', 'edit') })).toBe('')
    expect(
      last('rf', text, { ts: '## Step 1: Prune `KNOWLEDGE.md`\n\nAs `.tfw/glossary.md` says.' }),
    ).toBe('')
    expect(last('rf', text, { ts: 'We follow `.tfw/glossary.md`.' })).toBe('§2 → rf#2-done')
  })
})

describe('a step', () => {
  const paint = 'knowledge/paint.md'
  const changes = { [paint]: '## Step 1: Wash\n## Step 2: Sand\n' }
  const own = '## Step 2: Mine\n\n'

  test.each([
    [row('`paint.md`', 'Step 2 is longer'), `${paint}#step-2-sand`],
    ['### Edit `paint.md`\n\nShorten Step 2.', `${paint}#step-2-sand`],
    ['It is done in Step 2.', 'ts#step-2-mine'],
  ])('finds its page as a section does: %j', (text, target) => {
    expect(last('ts', own + text, changes)).toBe(`Step 2 → ${target}`)
  })

  test('stays text where the file before it lacks it', () => {
    expect(last('ts', `${own}In lost.md, fix Step 2.`)).toBe('')
  })
})

test.each([
  ['an artifact after a task of another project', 'hl', '- VLM-3 was studied: RES2', {}, ''],
  ["the same after that task's path", 'hl', '- In `d:/x/VLM-3__chat/` see RES2', {}, ''],
  ['a phase under a heading about such a task', 'rfB', '## VLM-3\n\nPhase A failed.', {}, ''],
  [
    'a section in the row about another',
    'ts',
    `### The RF\n\n${row('§2', 'It mentions §5')}`,
    {},
    '§2 → rf#2-key-decisions',
  ],
  ['a phase spelt as a folder', 'rfB', 'Rename PhaseA to phase-a', {}, ''],
  [
    'a lead-in that ends in an id, at home',
    'res',
    '- **Hire a boat (D5).**\n\nD5',
    {},
    'D5 → res#d5',
  ],
  ['a type before a colon', 'process', 'TS: APP-18 §5', {}, 'APP-18 §5 → ts#5-criteria'],
  [
    'paragraphs that count from 1',
    'rf',
    'C2',
    { hl: '**C1. Dry.**\n\n**C2. Light.**' },
    'C2 → hl#c2',
  ],
  ['a paragraph that quotes one', 'rf', 'C7', { hl: '**C7. Dry.**' }, ''],
  [
    "a subsection that only the task's HL has",
    'rfB',
    'HL §3.2',
    { hl4: '## 3. Aim\n### 3.2 Hull', 'tasks/APP-04_two/phase-b/HL.md': '## 3. Aim\n\n1. A\n2. B' },
    'HL §3.2 → hl4#32-hull',
  ],
  ['a principle that the TS restates', 'review', 'P1', { ts: table('P1', 'P2') }, 'P1 → hl#p-1'],
  [
    'a subsection that is only the number of an id',
    'rf',
    'KNOWLEDGE.md §1.1',
    {},
    'KNOWLEDGE.md §1.1 → knowledge',
  ],
  [
    'a section after the clause about the TS',
    'review',
    row('Met?', 'What the TS wants is there: notes (§5)'),
    {},
    '§5 → rf#5-observations',
  ],
  [
    'a section in the brackets after another',
    'ts',
    row('`conventions.md`', '§12: no gaps (as with a blank §5)'),
    { conventions: '## 5. Kinds\n## 12. Naming' },
    '§12 → conventions#12-naming',
  ],
  [
    "a stage's finding that a row has the id of",
    'res2',
    'Extract E1',
    { extract: `${table('E1', 'E2')}### E1: Oak\n` },
    'Extract E1 → extract#e1-oak',
  ],
  [
    'an id of both a phase and the research, from the plan',
    'hl4',
    'E1',
    { rfB: table('E1', 'E2'), 'tasks/APP-04_two/research/extract.md': '### E1: Oak' },
    '',
  ],
  ["an id after another project's artifact", 'rf', 'VLM-3 RES is long. We used D2.', {}, ''],
  ['a principle that a list only quotes', 'rf', 'P4', { ts: '- **P4** goes\n- **P6** stays' }, ''],
  [
    "a principle in the research's notes",
    'res2',
    'P4',
    { 'tasks/APP-18__one/research2/notes/a.md': table('P4') },
    '',
  ],
])('%s', (_, page, text, changes, expected) => {
  expect(last(page, text, changes)).toBe(expected)
})

test("a file's name without its title is the one in the page's own task", () => {
  const changes = { [`${one}/TS__PhaseB__mast.md`]: '' }
  expect(last('rf', '`TS__PhaseB`', changes)).toBe(`TS__PhaseB → ${one}/TS__PhaseB__mast.md`)
  expect(last('rfB', '`TS__PhaseB`', changes)).toBe('')
})

test("a GOAL task's criteria define their ids", () => {
  const hl = '## 5. Definition of Done\n\n- ✅ D1. It floats\n- ✅ D2. It steers\n'
  expect(citeWith({ res: '' }, hl, 'hl')).toBe('')
  for (const page of [`${one}/EV.md`, 'review'])
    expect(last(page, row('E1', 'D1', 'VERIFIED'), { hl, res: '', [`${one}/EV.md`]: '' })).toBe(
      'D1 → hl#d1',
    )
})
