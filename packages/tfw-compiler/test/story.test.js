import { compile, createCompiler } from 'tfw-compiler'
import { describe, expect, test } from 'vitest'
import { tfw } from '#testing'

const folder = 'tasks/APP-1__tides'
const inTask = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))
const plain = (markdown) => markdown.replace(/\]\([^)]*\)|[[*\\]/g, '')
async function storyOf(files, others = {}, name = 'index.md') {
  const compilation = await compile(tfw({ ...inTask(files), ...others }))
  return compilation.page(`${folder}/${name}`).text
}

describe('the goal', () => {
  const plan = { 'HL.md': '# HL — APP-1: Tides\n\n## 1. Vision\n\nWarn the `harbour`.\n\nLater.' }

  const goalOf = async (text, name = 'HL.md') =>
    plain(await storyOf({ [name]: `# Tides\n\n${text}\n` }))
      .split('\n\n## ')[0]
      .replace(/^.*\n*/, '')

  test.each([
    ['## 1. Vision\n\nWarn the `harbour`.\n\nLater.', 'Vision: Warn the `harbour`.'],
    ['## 1. Why\n\nFloods.\n\n## 2. Goal\n\nWarn.', 'Goal: Warn.'],
    [
      '## Goal & Value\n\n**Goal:** Warn.\n\n**Value:** Dry feet.',
      'Goal: Warn.\n\nValue: Dry feet.',
    ],
    ['## Goal\n\nTwo things:\n\n1. Read\n2. Warn\n\nLater.', 'Goal: Two things:\n\n- Read\n- Warn'],
    [
      '## Problem\n\nTwo faults:\n\n### Ice\n\nx\n\n### Salt',
      'Problem: Two faults:\n\n- Ice\n- Salt',
    ],
    ['## Why\n\nFloods.\n\n## Steps\n\n### Goal\n\nOf one step.', 'Why: Floods.'],
  ])('of %j is whole, under its own name', async (text, expected) => {
    expect(await goalOf(text)).toBe(expected)
  })

  test('is taken from a spec only where that states one', async () => {
    expect(await goalOf('## Goal\n\nWarn.', 'TS.md')).toBe('Goal: Warn.')
    expect(await goalOf('## Files\n\nTwo.', 'TS.md')).toBe('')
  })

  test('comes from status.md first, as text', async () => {
    const status = '---\ngoal: Keep <b> *dry*\nvalue: Fewer floods\n---\n'
    const story = await storyOf({ ...plan, 'status.md': status })
    expect(story).toContain('**Goal:** Keep &#60;b&#62; \\*dry\\*\n\n**Value:** Fewer floods')
    expect(story).not.toContain('harbour')
  })
})

test('the timeline is in working order, with dates, verdicts, stages and the journal', async () => {
  const stages = ['research/challenge', 'research/briefing', 'research/gather', 'research/extract']
  const story = await storyOf({
    'REVIEW.md': '# REVIEW\n\n> **Date**: 2026-03-04\n> **Verdict**: APPROVE\n',
    'RF.md': '# RF\n',
    'RES.md': '# RES\n\n> **Дата**: 2026-03-01\n',
    'HL.md': '# HL\n',
    'journal/20260305-120000__transition__ab12.md': '---\nkind: transition\nsummary: Closed\n---\n',
    ...Object.fromEntries(
      [...stages, 'review/judge', 'review/map', 'review/verify'].map((name) => [`${name}.md`, 'x']),
    ),
  })
  expect(plain(story)).toMatch(
    /- HL.*\n- RES 2026-03-01.*\n {2}- Briefing · Gather · Extract · Challenge\n- RF.*\n- REVIEW 2026-03-04.*APPROVE\n {2}- Map · Verify · Judge\n- 2026-03-05 12.*00 · transition · Closed/,
  )
})

test('artifacts of one type are told apart', async () => {
  const story = await storyOf({ 'RF_APP-1.1__east.md': '# RF', 'RF_APP-1.2__west.md': '# RF' })
  const labels = [...story.matchAll(/^- \*\*\[(.*?)\]/gm)].map(([, label]) => label)
  expect(new Set(labels).size).toBe(2)
})

test("decisions, debt and facts are the project's rows that name the task as their source", async () => {
  const rows = (...all) => `| # | What | Source |\n|-|-|-|\n${all.join('\n')}\n`
  const story = plain(
    await storyOf(
      { 'RF.md': '# RF\n' },
      {
        'tasks/APP-2__ebb/RF.md': '# RF\n',
        'KNOWLEDGE.md': rows('| D1 | Poll hourly | RF APP-1 |', '| D2 | Unlike APP-1 | RF APP-2 |'),
        'TECH_DEBT.md': rows('| TD-4 | No retry | RF APP-1 |'),
        'knowledge/process.md': rows('| F1 | Gauges drift | RF APP-1 |'),
      },
    ),
  )
  expect(story).toMatch(
    /## Decisions.*D1 \| Poll hourly.*## Debt raised.*TD-4 \| No retry.*## Facts recorded.*process F1 \| Gauges drift/s,
  )
  expect(story).not.toContain('D2')
})

describe('what a task left behind', () => {
  const rows = (head, ...all) =>
    `| ${head} |\n|${'-|'.repeat(head.split('|').length)}\n${all.map((row) => `| ${row} |\n`).join('')}`
  const other = { 'tasks/APP-2__ebb/RF.md': '# RF\n' }
  const idsOf = (story) =>
    Object.fromEntries(
      plain(story)
        .split('\n## ')
        .slice(2)
        .map((part) => [
          part.split('\n')[0],
          [...part.matchAll(/^\| (?!#|-)(.*?) \|/gm)].map(([, id]) => id),
        ]),
    )

  test('decisions made stand apart from those overturned or only cited', async () => {
    const story = await storyOf(
      {
        'RES.md': `# RES\n\n## Decisions\n\n${rows('# | Decision', 'R1 | Poll', 'R2 | Siren')}\n## Notes\n\n- **D9:** An old one\n\n${rows('# | Decision', 'R2 | A draft')}`,
      },
      {
        ...other,
        'KNOWLEDGE.md': rows(
          '# | What | Source',
          'D1 | Old | RF APP-2, superseded by APP-1',
          'D2 | Older | RF APP-2',
          'D3 | New. Revokes D2 | APP-1',
          'D4 | As in APP-1 | APP-2',
        ),
      },
    )
    expect(idsOf(story)).toEqual({
      Decisions: ['D3', 'RES R1', 'RES R2'],
      'Decisions overturned': ['D1', 'D2'],
    })
    expect(plain(story)).toContain('| D2 | Older | Revoked by D3 |')
  })

  test('debt raised stands apart from debt closed', async () => {
    const review = `# REVIEW of the tech debt task\n\n## Checklist\n\n${rows('# | Check | Status', '1 | Style | ✅')}\n## Tech Debt Collected\n\n${rows('# | Severity | Description | Action', '1 | Low | Gauge 11 | Later', '2 | Low | Known as TD-2 | None')}\n### Resolved\n\n${rows('# | Description', 'TD-7 | Rust')}`
    const story = await storyOf(
      { 'REVIEW.md': review },
      {
        ...other,
        'TECH_DEBT.md': rows(
          '# | Description | Source | Status',
          'TD-1 | Ice | APP-2 | ✅ Closed (fixed in APP-1)',
          'TD-2 | Salt | APP-2 | Not fixed in APP-1',
        ),
      },
    )
    expect(idsOf(story)).toEqual({ 'Debt raised': ['REVIEW #1'], 'Debt closed': ['TD-1', 'TD-7'] })
    expect(plain(story)).toContain('| Gauge 11 | REVIEW: Later |')
  })

  test('a record with no origin belongs to the task only where each names the other', async () => {
    const record = { 'knowledge/records/KR-1__salt.md': '# Salt\n\nDecided in APP-1.\n' }
    expect(idsOf(await storyOf({ 'REVIEW.md': 'Kept as KR-1.' }, record))).toEqual({
      Decisions: ['KR-1'],
    })
    expect(idsOf(await storyOf({ 'REVIEW.md': 'Fine.' }, record))).toEqual({})
  })
})

test("the owner, the dates, each phase's state and a transition's ends are shown", async () => {
  const story = plain(
    await storyOf({
      'status.md':
        '---\nlifecycle: PHASES\nowner: pilot\ncreated: 20260301-090000\nupdated: unrecorded\n---\n',
      'phase-b/status.md': '---\nlifecycle: BLOCKED\nowner: diver\n---\n',
      'phase-b/journal/20260305-120000__transition__ab.md':
        '---\nkind: transition\nfrom: RF\nto: BLOCKED\n---\n',
    }),
  )
  expect(story).toMatch(/Status: PHASES · Owner: pilot · Created: 2026-03-01 09.*00\n/)
  expect(story).toContain('| B | BLOCKED | diver |')
  expect(story).toContain('transition · RF → BLOCKED')
})

describe('the result of a criterion', () => {
  const list = (items, heading = '3. Acceptance Criteria') => `# T\n\n## ${heading}\n\n${items}\n`
  const resultsOf = async (files) =>
    [
      ...plain(await storyOf(files))
        .split('## Acceptance criteria')[1]
        .matchAll(/^\|.*\| (.*) \|$/gm),
    ]
      .map(([, last]) => last)
      .filter((last) => !/^(?:Result|---)$/.test(last))
  const none = 'No result found'
  const byId = list('### AC-1: Reads\n\n### AC-2: Warns')
  const numbered = list(
    '- [ ] 1. The gauge reads true at low tide\n- [ ] 2. A siren warns the harbour',
    'DoD',
  )

  test.each([
    ['a box', byId, list('- [x] AC-1: yes\n- [ ] AC-2: no'), ['Met (RF §3)', 'Not met (RF §3)']],
    ['no mere mention', byId, list('AC-1 was hard.'), [`${none}. Mentioned in RF §3`, none]],
    [
      'the boxes of a section',
      byId,
      list('### AC-1: x\n\n- [x] a\n\n### AC-2: y\n\n- [x] a\n- [ ] b'),
      ['Met (RF §3)', '1/2 ticked (RF §3)'],
    ],
    [
      'a tick with its warning',
      byId,
      list('- [x] AC-1: yes ⚠️ barely\n- [x] AC-2: see TD-99'),
      ['Met, ⚠️ barely (RF §3)', 'Met (RF §3)'],
    ],
    ['its number', numbered, list('1. [x] Done\n2. [ ] Late'), ['Met (RF §3)', 'Not met (RF §3)']],
    [
      'its words, where the numbers differ',
      numbered,
      list('1. [ ] Siren warns the harbour\n2. [x] Paint dried'),
      [none, 'Not met (RF §3)'],
    ],
    [
      'no definition of failure',
      numbered,
      list('1. [x] Done\n2. [x] Late', 'Критерии провала'),
      [none, none],
    ],
  ])('comes from %s', async (_, spec, result, expected) => {
    expect(await resultsOf({ 'TS.md': spec, 'RF.md': result })).toEqual(expected)
  })

  test('is shown from each source where they disagree, and linked', async () => {
    const files = {
      'TS.md': byId,
      'RF.md': list('- [x] AC-1: yes'),
      'REVIEW.md': list('| # | Verdict |\n|-|-|\n| AC-1 | ❌ Fails at night |'),
    }
    expect((await resultsOf(files))[0]).toBe('Met (RF §3) · ❌ Fails at night (REVIEW §3)')
    expect(await storyOf(files)).toContain('(REVIEW.md#ac-1)')
  })

  test("is never another phase's", async () => {
    const files = {
      'phase-a/TS.md': byId,
      'phase-b/TS.md': byId,
      'phase-b/RF.md': list('- [x] AC-1: Reads'),
    }
    expect(await resultsOf(files)).toEqual([none, none, 'Met (RF §3)', none])
  })

  test("is not guessed from a review's word on the whole list, which is quoted", async () => {
    const story = plain(
      await storyOf({
        'TS.md': byId,
        'REVIEW.md': '| # | Check | Status |\n|-|-|-|\n| 1 | DoD met? | ⚠️ 1 of 2 |',
      }),
    )
    expect(story).toContain(`| Warns | ${none} |\n\n> REVIEW: DoD met? · ⚠️ 1 of 2`)
  })
})

test("an author's own page for the task stays, and the story stands beside it", async () => {
  const files = { 'README.md': '# Ours\n', 'HL.md': '# HL\n' }
  expect(await storyOf(files, {}, 'README.md')).toBe('# Ours\n')
  expect(await storyOf(files, {}, 'story.md')).toContain('## Timeline')
})

test('a draft is not quoted', async () => {
  const draft = '---\ndraft: true\n---\n# HL\n\n## Vision\n\nA secret.'
  expect(await storyOf({ 'HL.md': draft, 'RF.md': '# RF\n' })).not.toContain('secret')
})

test('the story follows an edit', async () => {
  const files = tfw(inTask({ 'HL.md': '# HL\n\n## Aim\n\nFirst.' }))
  const compiler = await createCompiler(files)
  const story = async () => (await compiler.compile()).page(`${folder}/index.md`).text
  expect(await story()).toContain('First.')
  files[`${folder}/HL.md`] = '# HL\n\n## Aim\n\nSecond.'
  expect(await story()).toContain('Second.')
})

test("a plan whose heading is its file name gives the folder's slug as the title", async () => {
  const compilation = await compile(
    tfw({ 'tasks/APP-3__flood_gates/HL-APP-3__flood_gates.md': '# HL-APP-3__flood_gates.md\n' }),
  )
  expect(compilation.tasks[0].title).toMatch(/^flood gates$/i)
})

test('a row of the board with no folder is on the Tasks page', async () => {
  const board =
    '| ID | Task | Status |\n|-|-|-|\n| APP-1 | Tides | DONE |\n| APP-2 | Sirens | TODO |'
  const compilation = await compile(
    tfw({ ...inTask({ 'HL.md': '# HL' }), 'README.md': `# Demo\n\n## Task Board\n\n${board}\n` }),
  )
  expect(plain(compilation.page('tasks/index.md').text)).toMatch(/APP-2.*Sirens/)
})

describe('a task with no spec', () => {
  const plan =
    '# HL\n\n## 5. Definition of Done\n\n- ✅ D1. The gauge reads true\n- ✅ **D2.** Dry\n'
  const criteriaOf = async (files) => plain(await storyOf(files)).split('## Acceptance criteria')[1]

  test("has its plan's ticked items as criteria, which its evidence answers", async () => {
    const criteria = await criteriaOf({
      'HL.md': plan,
      'RF.md': '# RF\n\n## Decisions\n\n| # | Decision |\n|-|-|\n| D2 | Use oak |\n',
      'evidence/EV.md': '# EV\n\n| # | Criterion | Result |\n|-|-|-|\n| E1 | D1 | VERIFIED |\n',
    })
    expect(criteria).toContain('| D1 | The gauge reads true | VERIFIED (EV E1) |')
    expect(criteria).toContain('| D2 | Dry | No result found |')
  })

  test('has none of them once there is a spec, or under a heading about decisions', async () => {
    expect(await criteriaOf({ 'HL.md': plan, 'TS.md': '# TS\n' })).toBeUndefined()
    const decided = plan.replace('Definition of Done', 'Key Decisions')
    expect(await criteriaOf({ 'HL.md': decided })).toBeUndefined()
  })
})
