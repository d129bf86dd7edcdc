import { describe, expect, test } from 'vitest'
import { table } from '#testing'
import { citeWith } from './project.js'

const own = { 'tfwc.yaml': 'framework: own' }

describe('a task that changes a template', () => {
  const templates = {
    '.tfw/templates/HL.md': '## 3. Target\n## 9. Risks\n',
    '.tfw/templates/RF.md': '## 2. Key Decisions\n',
    '.tfw/templates/review/judge.md': '',
  }
  const plan = '## 3. Plan\n\nEdit `.tfw/templates/HL.md` and `.tfw/templates/RF.md`.\n'

  test.each([
    ['only the template has the section', 'rf', 'HL §9', 'HL §9 → hl'],
    ['the artifact came later', 'ts', 'RF §2', 'RF §2 → rf#2-key-decisions'],
    [
      'the page says so',
      'rf',
      '```\nThe HL template has a new §3.\n```\nHL §3',
      'HL §3 → hl#3-plan',
    ],
    [
      'every such artifact is meant',
      'review',
      'Each RF lists it in RF §2',
      'RF §2 → rf#2-key-decisions',
    ],
  ])('leaves a section as text where %s', (_, page, text, otherwise) => {
    expect(citeWith({ ...templates, hl: plan }, text, page)).toBe('')
    expect(citeWith({ ...templates, hl: '## 3. Plan\n' }, text, page)).toBe(otherwise)
  })

  test.each(['HL §3', 'HL APP-18 §3'])('still links %s from its report', (text) => {
    expect(citeWith({ ...templates, hl: plan }, text, 'rf')).toBe(`${text} → hl#3-plan`)
  })

  test.each(['the HL.md template', 'по шаблону HL.md'])('%s is the template', (text) => {
    expect(citeWith(templates, text, 'rfB')).toBe('HL.md → .tfw/templates/HL.md')
  })

  test('a review file is linked only once the review has happened', () => {
    expect(citeWith({ ...own, ...templates }, 'review/judge.md', 'tsB2')).toBe('')
    expect(citeWith({}, 'review/judge.md', 'tsB2')).toBe('review/judge.md → judgeB')
  })
})

test('a file name stays text where its task spells it under another path', () => {
  const flow = { ...own, '.tfw/workflows/setup.md': '' }
  expect(citeWith(flow, 'setup.md', 'rf')).toBe('setup.md → .tfw/workflows/setup.md')
  expect(citeWith(flow, 'setup.md replaced `.tfw/setup.md`', 'process')).toBe('')
  expect(citeWith({ ...flow, ts: 'Remove `.tfw/setup.md`.' }, 'setup.md', 'rf')).toBe('')
})

test.each([
  ['README.md Values', ''],
  ['README.md §Values', ''],
  ['README.md Task Board', 'README.md → readme'],
])("the project's README or the framework's: %s", (text, expected) => {
  expect(citeWith({ ...own, '.tfw/README.md': '## Values\n## Task Board\n' }, text, 'rf')).toBe(
    expected,
  )
})

test.each([
  ['HL APP-18 §7.2', 'hl#p-2'],
  ['HL APP-18 §7.3', 'hl'],
  ['KNOWLEDGE.md §0 Decisions Made', 'knowledge#2-decisions-made'],
  ['KNOWLEDGE.md §0 Old Stack', 'knowledge'],
  ['KNOWLEDGE.md §0 Core Values', 'knowledge#0-values'],
])('the section in %s', (text, target) => {
  const knowledge = '## 0. Values\n## 2. Decisions Made\n'
  expect(citeWith({ knowledge }, text, 'process').split(' → ')[1]).toBe(target)
})

describe('a bare id', () => {
  const onb = 'tasks/APP-18__one/ONB__APP-18__one.md'
  const questions = `## 3. Questions\n\n${table(1, 2)}`
  const observed = `## 5. Observations\n\n${table(8)}`
  const knowledge = '| # | Decision |\n|-|-|\n| D24 | Stages become separate files |\n'

  test.each([
    ['passes a remark on it', {}, 'review', '- **AC-2 needs a test**\n\nAC-2', 'AC-2 → ts#ac-2'],
    ['settles for a lone remark', {}, 'review', '- **R2 is likely**\n\nR2', 'R2 → review#r2'],
    ['is a question of the ONB', { [onb]: questions }, 'rf', 'Q2', `Q2 → ${onb}#q-2`],
    ['is no question of a later ONB', { [onb]: questions }, 'hl', 'Q2', ''],
    ['is a question on its page', {}, 'hl', `${questions}See Q1.`, 'Q1 → hl#q-1'],
    ['is a question that the RES has a row for', { res: table('Q1') }, 'ts', 'Q1', 'Q1 → res#q1'],
    ['may be of another round', { res: table('Q1'), gather: questions }, 'ts', 'Q1', ''],
    ['is of the notes beside it', {}, 'res2', `${table('Q1')}See gather Q1.`, ''],
    [
      'is of the phase beside it',
      { rfA: observed },
      'rfB',
      'Phase A obs. #8',
      'Phase A → rfA | obs. #8 → rfA#obs-8',
    ],
    ['is not looked for beyond the phase before it', {}, 'rfB', 'Phase A D24', 'Phase A → rfA'],
    ['is a decision of another project', {}, 'rf', 'VLM-3 Decision D1', ''],
    ['is of an invented family', { hl: table('VLM-3') }, 'rf', 'VLM-3', 'VLM-3 → hl#vlm-3'],

    ['is a level of heading', { hl: table('H2') }, 'rf', 'two H2 sections', ''],
    ['has a remark in brackets', { knowledge }, 'rf', 'D24 (Agreed Friday)', 'D24 → knowledge#d24'],
    [
      'is listed as it is meant',
      { knowledge, ts: '- D24: separate stages' },
      'rf',
      'D24',
      'D24 → knowledge#d24',
    ],
    ['is a blank to fill in', {}, 'rf', '{D1} and {D2: its name}', ''],
    ['is said to be from an artifact that lacks it', {}, 'rf', 'D24 from HL', ''],
  ])('%s', (_, changes, page, text, expected) => {
    expect(citeWith(changes, text, page)).toBe(expected)
  })
})

test("a principle is no row of the principles' subsection", () => {
  const hl = `## 7. Principles\n\n1. First\n2. Second\n\n### 7.2 Reading\n\n${table(1, 2, 3)}`
  expect(citeWith({ hl }, 'HL P2, HL P3', 'rf')).toBe('HL P2 → hl#p-2 | HL P3 → hl')
})

test('a task in brackets after a section is only where the change came from', () => {
  expect(citeWith({}, 'Reworded §3 (APP-18).', 'process')).toBe('APP-18 → hl')
})
