// The words and files beside a citation, where they show that the nearest target is not meant.
import { expect, test } from 'vitest'
import { table } from '#testing'
import { cite, citeWith } from './project.js'

const budget = '## 6. Budget\n\n## Step 2: Map\n\n## Decisions\n\n1. Cache\n\n## Notes\n\n'
const row = (cells) => `| A | B |\n|-|-|\n| ${cells} |`

test.each([
  [row('§6 | RF, RES'), ''],
  [row('§6 | Money'), '§6 → process#6-budget'],
  ['It is a Fact Candidate (§6).', ''],
  ['It is in the Yearly Budget (§6).', '§6 → process#6-budget'],
  ['Step 2 (Verify) is slow.', ''],
  ['Step 2 (Map) is slow.', 'Step 2 → process#step-2-map'],
  ['RF-11A Decision #1 holds.', ''],
  ['Here Decision #1 holds.', 'Decision #1 → process#decision-1'],
  ['In `domain.md`, the §6 Budget column.', 'domain.md → domain'],
])('on a page that has the spot, %j gives %j', (text, expected) => {
  expect(cite(budget + text)).toBe(expected)
})

test("a report's own heading for a criterion yields to the spec", () => {
  expect(cite('### AC-1: Works\n\nAC-1 was vague.', 'rf')).toBe('AC-1 → ts#ac-1')
  expect(cite('| ID |\n|-|\n| AC-9 |\n\nAC-9 is new.', 'rf')).toBe('AC-9 → rf#ac-9')
})

test.each([
  ['The heading is bold, and so is each H2.', ''],
  ['With H2 true, the ship is heading to port.', 'H2 → hl#h2'],
  ['The hypothesis on headings, H2, holds.', 'H2 → hl#h2'],
  [`${table('H1', 'H2')}H2 holds for each heading.`, 'H2 → rf#h2'],
])('beside the word "heading", %j gives %j', (text, expected) => {
  expect(citeWith({ hl: table('H1', 'H2') }, text, 'rf')).toBe(expected)
})

test("review notes that phases share are the last review's", () => {
  const [first, last, notes, result] = [
    'REVIEW__PhaseA',
    'REVIEW__PhaseB',
    'review/verify',
    'RF__PhaseA',
  ].map((name) => `tasks/APP-5__x/${name}.md`)
  const files = { [first]: '', [last]: '', [notes]: '### V1: Built', [result]: '## 6. Facts' }
  expect(citeWith(files, 'verify.md V1', last)).toBe(`verify.md V1 → ${notes}#v1`)
  expect(citeWith(files, 'Verify V1', first)).toBe('')
  expect(citeWith(files, 'RF §6', notes)).toBe('')
  expect(citeWith(files, 'Phase A RF §6', notes)).toBe(`Phase A RF §6 → ${result}#6-facts`)
})

test('an artifact in code after "e.g." is an example', () => {
  expect(cite('Cite so (e.g. `RF APP-18`, `RF APP-18 §2`).')).toBe('')
  expect(cite('Some did (e.g. RF APP-18).')).toBe('RF APP-18 → rf')
})
