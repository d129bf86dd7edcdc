// The looser ways in which people cite: sections, items, stages and phases with no full name.
import { createProject } from 'tfw-project'
import { describe, expect, test } from 'vitest'
import { table } from '#testing'
import { citeWith, filesWith, run } from './project.js'

const one = 'tasks/APP-18__one'
const onb = `${one}/ONB.md`
const lists = {
  hl: '## 3. Target\n## 5. Definition of Done\n\n- ✅ 1. Built\n- ✅ 2. Sold\n\n## 6. Критерии провала\n\n1. Late\n\n## 7. Principles\n\n1. First\n2. Second\n\n## 9. Risks\n\n| Risk |\n|-|\n| R1: rain |\n',
  [onb]: '## 4. Recommendations\n\n1. Wait\n\n## 5. Risks Found\n\n1. Ice\n2. Fog\n',
  rf: `## 1. Done\n\n${table(1, 2)}## 2. Key Decisions\n## 6. Fact Candidates\n\n${table(1, 2)}## 8. Diagrams\n\n**Rule 3:** keep left.\n`,
}
const cited = (page, text, changes = {}) =>
  citeWith({ ...lists, ...changes }, text, page).replaceAll(`${one}/`, '')
const messagesOf = (text, page, changes = {}) =>
  run(text, page, { project: createProject(filesWith({ ...lists, ...changes })) }).messages

describe('a bare section', () => {
  const [two, twelve] = ['## 2. Scope\n\n', '## 12. Own\n\n']
  const row = (...cells) =>
    `|${' A |'.repeat(cells.length)}\n|${'-|'.repeat(cells.length)}\n| ${cells.join(' | ')} |`
  const naming = 'conventions#12-naming'

  test.each([
    ['ts', `${two}It is in §2.`, 'ts#2-scope'],
    ['ts', `${two}См. § 2.`, 'ts#2-scope'],
    ['ts', `${two}It is in §Scope.`, 'ts#2-scope'],
    ['ts', `${twelve}In \`conventions.md\` we reword §12.`, naming],
    ['ts', `${twelve}- Edit \`conventions.md\`. Then reword §12.`, naming],
    ['ts', `${twelve}${row('`conventions.md`', 'edit', '§12: reword')}`, naming],
    ['ts', `${twelve}In \`conventions.md\`:\n\n- reword §12`, naming],
    ['ts', '### Edit `conventions.md`\n\nReword §12.', naming],
    ['ts', `${twelve}${row('`conventions.md`', 'Done, see §12')}`, 'ts#12-own'],
    ['ts', `${twelve}Names (as in \`conventions.md\`) are in §12.`, 'ts#12-own'],
    ['ts', `${twelve}${row('`conventions.md`', 'as in `domain.md`, reword §12 Naming')}`, naming],
    ['ts', row('`conventions.md`', 'Extract §12'), naming],
    ['ts', 'Поправка в §3 HL.', 'hl#3-target'],
    ['review', `${two}It follows from §2.`, 'review#2-scope'],
    ['review', `${two}Nothing is in §8.`, 'rf#8-diagrams'],
    ['review', `${two}It has §2 Key Decisions.`, 'rf#2-key-decisions'],
    ['review', `${two}${row('The RF is whole', '§2 is full')}`, 'rf#2-key-decisions'],
    ['judgeB', 'Nothing is in §5.', 'rfB#5-observations'],
  ])('on %s: %j', (page, text, target) => {
    expect(cited(page, text).split(' → ').at(-1)).toBe(target)
  })

  test.each([
    'By ISO 8601, §2.',
    'По ГОСТ 7.32 §2 и §2.',
    'The licence has it in §2.',
    'It is in the Handbook §2.',
    'It is §2 of the Charter.',
    'In `tools.py` §2 is dead.',
    'In `lost.md` we reword §2.',
    'In `domain.md` we reword §2.',
    'See APP-4 spec §2.',
    'См. ТЗ APP-4 §2.',
    'It has §2 Budget.',
    'It is in §4.',
  ])('stays text: %s', (text) => {
    expect(cited('ts', two + text, { hl4: two })).not.toContain('§')
  })

  test('a task with a word before it is linked, and its section is not', () => {
    expect(cited('process', 'отчёт APP-18 §3, но см. APP-18 §3')).toBe(
      'APP-18 → hl | APP-18 §3 → hl#3-target',
    )
  })
})

test.each([
  ['review', 'DoD 2', 'DoD 2 → hl#dod-2'],
  ['review', 'DoD-2', 'DoD-2 → hl#dod-2'],
  ['review', 'DoD #1, #2', 'DoD #1 → hl#dod-1 | #2 → hl#dod-2'],
  ['review', 'HL DoF 1', 'DoF 1 → hl#dof-1'],
  ['review', 'по принципу 2', 'принципу 2 → hl#p-2'],
  ['review', 'принцип №1 HL', 'принцип №1 → hl#p-1'],
  ['review', 'HL §5 п. 2', 'HL §5 → hl#5-definition-of-done | п. 2 → hl#dod-2'],
  ['review', 'HL §7, principle 1', 'HL §7 → hl#7-principles | principle 1 → hl#p-1'],
  ['review', 'ONB Risk #2', 'Risk #2 → ONB.md#risk-2'],
  ['review', 'HL risk 1', 'risk 1 → hl#r1'],
  ['review', 'Rec #1', 'Rec #1 → ONB.md#recommendation-1'],
  ['review', 'RF §1 #2', 'RF §1 → rf#1-done | #2 → rf#item-1-2'],
  ['review', 'RF §6 fact candidate 2', 'RF §6 fact candidate 2 → rf#fc-2'],
  ['review', 'RF кандидат 1', 'RF кандидат 1 → rf#fc-1'],
  ['review', 'TS Step 7', 'Step 7 → ts#step-7-ship-it'],
  ['review', 'RF правило 3', 'правило 3 → rf#rule-3'],
  ['review', 'HL §9 R1', 'HL §9 R1 → hl#r1'],
  ['review', '`HL DoD 2`', 'HL DoD 2 → hl#dod-2'],
  ['process', 'APP-18 ONB Risk #1', 'APP-18 ONB → ONB.md | Risk #1 → ONB.md#risk-1'],
  ['process', 'APP-18 DoD 1', 'APP-18 → hl | DoD 1 → hl#dod-1'],
  ['rf', '**Rule 3:** keep left.\n\nBy Rule 3.', 'Rule 3 → rf#rule-3'],
  ['review', 'DoD 2/2, DoD 9, risk 1.5, Step 7, R1, issue #1', ''],
  ['review', 'Risk #1 is in two lists', ''],
  ['review', 'RF §1 #9', 'RF §1 → rf#1-done'],
])('an item on %s: %j', (page, text, expected) => {
  expect(cited(page, text)).toBe(expected)
})

describe('stages, revisions and phases', () => {
  const rounds = {
    [`${one}/review/verify.md`]: `### V1: Doors\n${table('AC-1')}`,
    [`${one}/review/iter2/verify.md`]: '### V1: Doors again\n',
    [`${one}/research/3_extract.md`]: '### E2: Wood\n',
    extract: '### E2: Stone\n',
    review: `## 5. Findings\n\n${table('F3')}## 8. Ruling\n`,
    [`${one}/REVIEW__APP-18__one__rev2.md`]: '## 4. Verdict\n',
  }

  test.each([
    ['rf', 'Iter2 Verify V1', 'Iter2 Verify V1 → review/iter2/verify.md#v1'],
    ['rf', 'iteration 1 verify V1', 'iteration 1 verify V1 → review/verify.md#v1'],
    ['rf', 'verify AC-1', 'AC-1 → ts#ac-1'],
    ['res2', 'Extract E2', 'Extract E2 → extract#e2'],
    ['hl', 'Extract E2', ''],
    ['hl', 'RES2 Extract E2', 'RES2 Extract E2 → extract#e2'],
    [
      'hl',
      '`RES__iter2__one.md`, Extract E2',
      'RES__iter2__one.md → res2 | Extract E2 → extract#e2',
    ],
    ['process', 'APP-18 gather G1', 'APP-18 gather G1 → gather#g1'],
    ['process', 'RES APP-18, iter2 D7', 'RES APP-18 → res | iter2 D7 → res2#d7'],
    ['process', 'APP-18, RES D2', 'APP-18 → hl | RES D2 → res#d2'],
    ['rf', 'review finding F3', 'F3 → review#f3'],
    ['rf', 'замечание ревью F3', 'ревью F3 → review#f3'],
    ['rf', 'REVIEW §8', 'REVIEW §8 → review#8-ruling'],
    ['process', 'REVIEW APP-18 §8', 'REVIEW APP-18 §8 → review#8-ruling'],
    ['rfB', 'as in Phase A', 'Phase A → rfA'],
    ['rfB', 'сверить с фазой А', 'фазой А → rfA'],
    ['rfB', 'left for Phase C', 'Phase C → hl4#phase-c-later'],
    ['rfB', 'Phase B, Phase Z, Phase 3', ''],
    ['rfA', 'The API Phase B TS §5', 'Phase B TS §5 → tsB2#5-new'],
    ['process', 'APP-4B and APP-4Z', 'APP-4B → tsB2'],
  ])('on %s: %j', (page, text, expected) => {
    expect(cited(page, text, rounds)).toBe(expected)
  })

  test('working notes mean the artifact that they link to', () => {
    const second = { [`${one}/RF__PhaseB.md`]: '## 2. More' }
    expect(cited(`${one}/review/map.md`, '[It](../RF__PhaseB.md): RF §2', second)).toBe(
      'RF §2 → RF__PhaseB.md#2-more',
    )
  })
})

test.each([
  ['`HL §3`', 'HL §3 → hl#3-target'],
  ['`D24`, `DEBT-001`', 'D24 → knowledge#d24 | DEBT-001 → debt#debt-001'],
  ['`TS §Step 7` first', 'TS §Step 7 → ts#step-7-ship-it'],
  ['`KNOWLEDGE.md#D5`', 'KNOWLEDGE.md#D5 → knowledge#d5'],
  ['KNOWLEDGE.md#1-decisions', 'KNOWLEDGE.md#1-decisions → knowledge#1-decisions'],
  ['АС-1, Р7, ТD-59', 'АС-1 → ts#ac-1 | Р7 → knowledge#p7 | ТD-59 → debt#td-59'],
  ['ТС АРР-18 §5', 'ТС АРР-18 §5 → ts#5-criteria'],
  ['KR-APP-0001__cache', 'KR-APP-0001__cache → record'],
  ['For DEBT-001 D24 holds', 'DEBT-001 → debt#debt-001 | D24 → knowledge#d24'],
  ['For LOAN-001 D24 holds', ''],
  ['Приоритет: P7, а не [P7]', ''],
  ['| Severity |\n|-|\n| P7 |', ''],
])('the spelling %j', (text, expected) => {
  expect(cited('review', text)).toBe(expected)
})

test('a Cyrillic id that the project defines is itself', () => {
  expect(cited('rf', 'Р7', { res: table('Р7') })).toBe('Р7 → res#р7')
})

test('a record has the scope of the task that it came from', () => {
  expect(cited('record', 'D2, AC-1\n\n**Исходная задача:** `APP-18__one`')).toContain(
    'D2 → res#d2 | AC-1 → ts#ac-1',
  )
  expect(cited('record', 'D2, unlike APP-18')).toBe('APP-18 → hl')
})

describe('a definition', () => {
  const rows = (head, ...ids) =>
    `| ${head} | Note |\n|-|-|\n${ids.map((id) => `| ${id} | x |\n`).join('')}\n`

  test.each([
    ['after a mark', rows('#', '❌ D5'), 'rf#d5'],
    ['after a row number', '| № | Код | Note |\n|-|-|-|\n| 1 | D5 | x |\n\n', 'rf#d5'],
    ['under "Source", which cites', '| # | Source |\n|-|-|\n| 1 | D5 |\n\n', 'knowledge#d5'],
    ['cut off from its table', `${rows('#', 'D4')}| D5 | x |\n\n`, 'rf#d5'],
    ['that closes a lone lead-in, which cites', '- **Names (D5):** kept\n\n', 'knowledge#d5'],
    ['beside a verdict, which cites', rows('Result', 'D5 подтверждено: да'), 'knowledge#d5'],
    ['in the own section', `## A\n\n${table('D5')}## B\n\n${table('D5')}`, 'rf#d5--2'],
    ['in no own section', `## A\n\n${table('D5')}## B\n\n${table('D5')}## C\n\n`, 'rf#d5'],
  ])('%s', (_, text, target) => {
    expect(cited('rf', `${text}So D5.`).split(' | ').at(-1)).toBe(`D5 → ${target}`)
  })

  test('closes each lead-in of a list that counts from 1', () => {
    expect(cited('rf', '- **Paint (D1):** red\n- **Oil (D2):** yearly\n\nSo D1.')).toBe(
      'D1 → rf#d1',
    )
  })

  test.each([
    ['S3', rows('Service', 'S3', 'Lambda'), false],
    ['V100', rows('Card', 'V100', 'A100'), false],
    ['MP4', rows('Format', 'MP3', 'MP4'), false],
    ['UTF-8', '### UTF-8 notes\n\n', false],
    ['K2', rows('Name', 'K1', 'K2'), true],
    ['K7', rows('ID', 'K7'), true],
    ['K7', rows('Риск', 'K7'), true],
  ])('of %s in %j is one: %s', (id, text, isOne) => {
    expect(cited('rf', `${text}Use ${id}.`)).toBe(isOne ? `${id} → rf#${id.toLowerCase()}` : '')
  })

  test('that only looks like one keeps its anchor', () => {
    expect(String(run(rows('Format', 'MP3', 'WAV'), 'rf'))).toContain('<a id="mp3"></a>MP3')
  })
})

test.each([
  'ТС APP-4/A §1',
  'APP-99B',
  '`RF APP-99`, `RF APP-18 §9`, `TD-404`, `RF APP-4`',
  'APP-18 ONB Risk #9, RF APP-18 §1 #9',
  'АРР-99 in Cyrillic letters',
  'RF §9, domain.md §9, §9',
])('a loose or relative citation is only a note: %s', (text) => {
  expect(messagesOf(text, 'review').filter(({ fatal }) => fatal !== undefined)).toEqual([])
})

test('a spot that the nearest artifact lacks is a note', () => {
  expect(messagesOf('RF §9', 'review')).toMatchObject([
    { ruleId: 'missing-spot', fatal: undefined, actual: '§9' },
  ])
})
