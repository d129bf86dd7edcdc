import { describe, expect, test } from 'vitest'
import { table } from '#testing'
import { cite } from './project.js'

const outside = 'RELEASE.md'

describe('from outside any task', () => {
  test.each([
    ['RF APP-18', 'rf'],
    ['RF APP-018 §6', 'rf#6-fact-candidates'],
    ['HL APP-18 §3.1', 'hl#31-picture'],
    ['TS APP-18 §Step 7', 'ts#step-7-ship-it'],
    ['RF APP-18 §Key Decisions', 'rf#2-key-decisions'],
    ['RF APP-4/A', 'rfA'],
    ['RF APP-4/B obs. #8', 'rfB#obs-8'],
    ['HL-APP-18', 'hl'],
    ['D24', 'knowledge#d24'],
    ['D25', 'knowledge#d25'],
    ['D26', 'knowledge#d26'],
    ['P7', 'knowledge#p7'],
    ['F4', 'process#f4'],
    ['TD-59', 'debt#td-59'],
    ['TD-3', 'snapshot#td-3'],
    ['TD-2', 'review#td-2'],
    ['DEBT-001', 'debt#debt-001'],
    ['APP-18', 'hl'],
    ['APP-4/A', 'rfA'],
    ['APP-4 Phase B', 'tsB2'],
    ['APP-4/C', 'hl4#phase-c-later'],
    ['APP-30', 'readme#app-30'],
    ['APP-18 HL §3', 'hl#3-target'],
    ['APP-4/B RF §2', 'rfB#2-done'],
    ['APP-4 Phase B TS §5', 'tsB2#5-new'],
    ['APP-4 Phase B TS rev1', 'tsB'],
    ['RES APP-18 FC#3', 'res#f3'],
    ['RF APP-18 FC3', 'rf#fc-3'],
    ['HL APP-18 §11 S3', 'hl#s3'],
    ['HL APP-18 P2', 'hl#p-2'],
    ['APP-18 RES D7', 'res2#d7'],
    ['APP-18 D2', 'res#d2'],
    ['APP-18 D24', 'knowledge#d24'],
    ['process.md F5', 'process#f5'],
    ['domain/F5', 'domain#f5'],
    ['Domain F5', 'domain#f5'],
    ['KNOWLEDGE.md §1 D24', 'knowledge#d24'],
    ['conventions §12', 'conventions#12-naming'],
    ['KR-APP-0001', 'record'],
    ['RF_APP-4.A', 'rfA'],
    ['RES__APP-18__one', 'res'],
    ['knowledge/domain.md', 'domain'],
    ['APP_20260914-190500_AUTH', 'auth'],
    ['RF APP_20260914-190500_AUTH', 'authRf'],
    ['HL-APP_20260914-190500_AUTH', 'auth'],
    ['20260826-143000__import', 'dated'],
    ['RF ЗАД-2 obs. #1', 'russian#obs-1'],
    ['ЗАД-2 RF FC#2', 'russian#fc-2'],
    ['RF ЗАД-2 §Key Decisions', 'russian#3-ключевые-решения'],
    ['RF\u00A0APP\u201118\u00A0§6', 'rf#6-fact-candidates'],
  ])('%s', (text, target) => {
    expect(cite(`See ${text} for more.`, outside)).toBe(`${text} → ${target}`)
  })

  test.each([
    ['APP-18', 'hl'],
    ['KR-APP-0001', 'record'],
    ['RF_APP-4.A', 'rfA'],
    ['tasks/APP-18__one/', 'hl'],
    ['tasks/…/RF__APP-18__….md', 'rf'],
    ['knowledge/domain.md @ a1b2c3d', 'domain'],
    ['knowledge\\domain.md', 'domain'],
  ])('the code span `%s`', (text, target) => {
    expect(cite(`See \`${text}\`.`, outside)).toBe(`${text} → ${target}`)
  })

  test.each([
    ['APP-18 RES D1, D6', 'APP-18 RES D1 → res#d1 | D6 → res#d6'],
    ['D5/D24', 'D5 → knowledge#d5 | D24 → knowledge#d24'],
    ['process F5-F11', 'process F5 → process#f5 | F11 → process#f11'],
    ['TD-69..74', 'TD-69 → debt#td-69 | 74 → debt#td-74'],
    ['TD-69—74', 'TD-69 → debt#td-69 | 74 → debt#td-74'],
    ['process F4—F5', 'process F4 → process#f4 | F5 → process#f5'],
    ['process F4 - F5', 'process F4 → process#f4 | F5 → process#f5'],
    ['process F4 по F5', 'process F4 → process#f4 | F5 → process#f5'],
    ['F5 to F6 (domain.md)', 'F5 → domain#f5 | F6 → domain#f6 | domain.md → domain'],
    ['APP-18 RES D6 — D1 says no', 'APP-18 RES D6 → res#d6 | D1 → knowledge#d1'],
    ['RES APP-18, D1', 'RES APP-18 → res | D1 → res#d1'],
    ['RES APP-18, D24', 'RES APP-18 → res | D24 → knowledge#d24'],
    ['RES APP-18, решение D1', 'RES APP-18 → res | D1 → res#d1'],
    ['RF APP-18, §2', 'RF APP-18 → rf | §2 → rf#2-key-decisions'],
    ['RF APP-18, §9', 'RF APP-18 → rf'],
    ['RF APP-99, §2', 'RF APP-99 → ?'],
    ['RF APP-30, §2', 'RF APP-30 → ?'],
    ['RF APP-99, D24', 'RF APP-99 → ? | D24 → knowledge#d24'],
    ['APP-18 HL §7, RES §2', 'APP-18 HL §7 → hl#7-principles | RES §2 → res#2-decisions'],
    ['APP-18 RES D1, TD-59, P7', 'APP-18 RES D1 → res#d1 | TD-59 → debt#td-59 | P7 → knowledge#p7'],
    ['F5 (domain.md)', 'F5 → domain#f5 | domain.md → domain'],
    ['`domain.md` F5', 'domain.md F5 → domain#f5'],
    ['conventions.md D24', 'conventions.md → conventions | D24 → knowledge#d24'],
    ['fw-1.D24.bin, 0xD24F, кодD24, see D24. 见D24。', 'D24 → knowledge#d24 | D24 → knowledge#d24'],
  ])('the list %s', (text, expected) => {
    expect(cite(text, outside)).toBe(expected)
  })

  test.each([
    'Vitamin D3 in cell D99',
    'F5, which two topics define',
    'RF §5 and S9, with no task around',
    'VLM-3 RES3 D24, RF VLM-3 D24, D24 from VLM-3',
    '`D24 + 1`, `see APP-18`, `APP-99`, `RF APP-99 §2`, `TD-404`',
    'https://example.org/APP-18?x=D24 docs/D24 APP-18-old XAPP-18',
    '# D24 in a heading',
    '```\nD24\n```',
    '---\nsee: D24\n---',
    '<a href="x.md">see D24</a> [see **D24**](x.md) <code>D24</code> ![D24](x.png)',
    'gather.md and RF.md, which are names in other tasks',
    '<!-- citations: off -->\n\nD24',
    '---\ncitations: false\n---\nD24',
  ])('no link in %j', (text) => {
    expect(cite(text, outside)).toBe('')
  })

  test('linking goes on after a stretch', () => {
    expect(cite('D1 <!-- citations: off --> D5 <!-- citations: on --> D24', outside)).toBe(
      'D1 → knowledge#d1 | D24 → knowledge#d24',
    )
  })
})

describe('scopes', () => {
  test.each([
    ['review', 'D1', 'D1 → res#d1'],
    ['review', 'D7', 'D7 → res2#d7'],
    ['review', 'D24', 'D24 → knowledge#d24'],
    ['review', 'KNOWLEDGE.md D1', 'KNOWLEDGE.md D1 → knowledge#d1'],
    ['review', 'S9, P8, P7', 'S9 → hl#s9 | P8 → hl#p8 | P7 → knowledge#p7'],
    ['review', 'AC-1 and AC-2', 'AC-1 → ts#ac-1 | AC-2 → ts#ac-2'],
    ['review', 'RF §5', 'RF §5 → rf#5-observations'],
    ['review', 'RES2 D7', 'RES2 D7 → res2#d7'],
    ['review', 'obs. #2', 'obs. #2 → rf#obs-2'],
    ['review', 'S11 (HL §11)', 'S11 → hl#s11 | HL §11 → hl#11-insights'],
    ['review', 'RES D1, D24', 'RES D1 → res#d1'],
    ['review', 'RF §9', 'RF §9 → rf'],
    ['ts', 'the RF §5 template', ''],
    ['review', `${table('D1')}See D1.`, 'D1 → review#d1'],
    ['review', `${table('D24: Dependency')}See D24.`, ''],
    ['review', '- **F5 (domain.md):** quoted', 'F5 → domain#f5 | domain.md → domain'],
    ['review', '- D24: stages become separate files', ''],
    ['rf', table('TD-2'), 'TD-2 → review#td-2'],
    ['review', table('TD-2'), ''],
    ['extract', 'G1, and D6 which gather.md labels', 'G1 → gather#g1 | gather.md → gather'],
    [
      'judgeB',
      'RF §2, TS §5, HL §3',
      'RF §2 → rfB#2-done | TS §5 → tsB2#5-new | HL §3 → hl4#3-plan',
    ],
    ['hl4', 'RF §2 has two phases to choose from', ''],
    ['hl4', 'Phase B TS rev2', 'Phase B TS rev2 → tsB2'],
    ['conventions', 'D24 and APP-99 in the text of the framework', ''],
  ])('on %s: %j', (page, text, expected) => {
    expect(cite(text, page)).toBe(expected)
  })
})
