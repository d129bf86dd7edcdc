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

  test("is the plan's opening", async () => {
    const story = await storyOf(plan)
    expect(story).toContain('**Goal:** Warn the `harbour`.')
    expect(story).not.toContain('Later')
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
    /## Decisions.*D1 \| Poll hourly.*## Debt raised.*TD-4 \| No retry.*## Facts recorded.*F1 \| Gauges drift/s,
  )
  expect(story).not.toContain('D2')
})

describe('acceptance criteria', () => {
  test('stand beside the results that cite them, and one that nobody cites stands out', async () => {
    const story = await storyOf({
      'TS.md': '# TS\n\n## 5. Acceptance Criteria\n\n### AC-1: Reads\n\n### AC-2: Warns\n',
      'HL.md': '# HL\n\nWe hope for AC-2.',
      'RF.md': '# RF\n\n## 3. Checks\n\nAC-1 holds.',
      'REVIEW.md': '# REVIEW\n\n## 2. Verify\n\nAC-1 is seen.',
    })
    expect(plain(story)).toMatch(
      /AC-1 \| Reads \| RF §3 · REVIEW §2 \|\n\| AC-2 \| Warns \| ⚠️ Not cited/,
    )
    expect(story).toContain('(RF.md#3-checks)')
  })

  test('with no id are matched by their very words, and never called unanswered', async () => {
    const story = await storyOf({
      'TS.md':
        '# TS\n\n## Критерии приёмки\n\n- [ ] Датчик читается каждый час\n- [ ] Сирена звучит вовремя\n',
      'RF.md': '# RF\n\n## 3. Итог\n\n- [x] Датчик читается каждый час\n',
    })
    expect(plain(story)).toMatch(/каждый час \| RF §3 \|\n\| Сирена звучит вовремя \| — \|/)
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
    expect(criteria).toContain('| D1 | The gauge reads true | EV E1 |')
    expect(criteria).toContain('| D2 | Dry | ⚠️ Not cited |')
  })

  test('has none of them once there is a spec, or under a heading about decisions', async () => {
    expect(await criteriaOf({ 'HL.md': plan, 'TS.md': '# TS\n' })).toBeUndefined()
    const decided = plan.replace('Definition of Done', 'Key Decisions')
    expect(await criteriaOf({ 'HL.md': decided })).toBeUndefined()
  })
})
