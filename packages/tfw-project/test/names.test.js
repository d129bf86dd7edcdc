import { posix } from 'node:path'
import { createProject, summarizeTask, tasksOf } from 'tfw-project'
import { projectFindings } from 'tfw-project/internal/project'
import { joinPath, relativeUrl } from 'tfw-project/paths'
import { repositoryOf, sourceUrl } from 'tfw-project/site'
import { readArtifactName, taskIdOf } from 'tfw-project/tfw'
import { expect, test } from 'vitest'
import { fc, seeded, tfw } from '#testing'

test.each([
  ['APP-18__slug', 'APP-18'],
  ['APP-01_slug', 'APP-1'],
  ['APP-18', 'APP-18'],
  ['APP-7-two-words', 'APP-7'],
  ['ЗАД-3__вход', 'ЗАД-3'],
  ['MY-APP-12__x', 'MY-APP-12'],
  ['APP_20260914-190500_AUTH', 'APP_20260914-190500_AUTH'],
  ['APP_20260914_TWO_PARTS', 'APP_20260914_TWO_PARTS'],
  ['20260826-143000__slug', '20260826-143000__slug'],
])('the folder %s is the task %s', (name, id) => {
  expect(taskIdOf(name).id).toBe(id)
})

test.each([
  ['RF__APP-18__slug.md', { type: 'RF', phase: undefined }],
  ['RF-APP-43__slug.md', { type: 'RF' }],
  ['RF_APP-4.A__slug.md', { type: 'RF', phase: 'A' }],
  ['review/REVIEW.md', { type: 'REVIEW' }],
  ['evidence/EV__X.md', { type: 'EV' }],
  ['PhaseA/TS__PhaseA2__x.md', { type: 'TS', phase: 'A2' }],
  ['phase-aa/RF.md', { phase: 'AA' }],
  ['RF_PHASE_B.md', { phase: 'B' }],
  ['TS_phase_a.md', { phase: 'A' }],
  ['RF__phased_rollout.md', { phase: undefined }],
  ['RES__iter2__x.md', { type: 'RES', iteration: 2 }],
  ['research3/RES__x.md', { iteration: 3 }],
  ['research/iter2/RES.md', { iteration: 2 }],
  ['RES__x.md', { iteration: 1 }],
  ['phase-b/review/judge.md', { type: undefined, phase: 'B' }],
  ['review_notes.md', { type: undefined }],
  ['POSTMORTEM__APP-3.md', { type: 'POSTMORTEM' }],
])('%s is read as %o', (path, expected) => {
  expect(readArtifactName(path)).toMatchObject(expected)
})

test('tasks lie in containers that may overlap, and in year folders', () => {
  const project = createProject({
    '.TFW/PROJECT_CONFIG.YML':
      'tfw:\n  task_containers: [work, work/old]\n  historical_containers: past\n',
    'work/2026/APP_20260101-000000_A/HL.md': '',
    'work/old/APP-10__b/HL.md': '',
    'past/APP-9__c/HL.md': '',
    'tasks/APP-1__not_in_a_container/HL.md': '',
  })
  expect(tasksOf(project).all.map(({ id }) => id)).toEqual([
    'APP-9',
    'APP-10',
    'APP_20260101-000000_A',
  ])
})

test('two folders with one id are an error that names both', () => {
  const [finding] = projectFindings(
    createProject(tfw({ 'tasks/APP-1__a/HL.md': '', 'workspace/APP-01__b/HL.md': '' })),
  )
  expect(finding.reason).toMatch(/tasks\/APP-1__a.*workspace\/APP-01__b/)
})

test("a task's title and status come from status.md, else the board, else its HL", () => {
  const project = createProject(
    tfw({
      '.tfw/project_config.yaml': 'tfw:\n  statuses:\n    - {id: DONE, emoji: ✅}\n',
      'README.md':
        '| Статус | ID | Задача |\n|-|-|-|\n| RF | APP-1 | Lost |\n| odd | 🔥 [APP-2](x) (new) | From the board |\n',
      'tasks/APP-1__a/status.md': '---\ntitle: From the file\nlifecycle: done\n---\n',
      'tasks/APP-2__b/HL.md': '# Lost',
      'tasks/APP-3__c/HL.md': '# HL — APP-3: From the plan',
    }),
  )
  expect(tasksOf(project).all.map((task) => summarizeTask(project, task))).toEqual([
    { title: 'From the file', status: '✅ DONE' },
    { title: 'From the board', status: 'odd' },
    { title: 'From the plan', status: undefined },
  ])
})

test.each([
  ['user/my-project', undefined],
  ['team/app', 'https://github.com/team/app/blob/trunk/a%20b.md'],
  ['git@gitlab.com:team/app.git', 'https://gitlab.com/team/app/-/blob/trunk/a%20b.md'],
  ['https://name:secret@example.org/app.git', 'https://example.org/app/blob/trunk/a%20b.md'],
  ['javascript:alert(1)', undefined],
])('the repository %s', (repo, expected) => {
  const repository = repositoryOf(
    createProject({ '.tfw/project_config.yaml': `project: {repo: "${repo}", branch: trunk}` }),
  )
  expect(repository && sourceUrl(repository, 'a b.md')).toBe(expected)
})

test('fuzz: any name is read without a throw, and a classic id is stable', () => {
  const parts = fc.constantFrom(
    'APP',
    'ЗАД',
    '-',
    '_',
    '__',
    '0',
    '18',
    '20260914',
    'Phase',
    'A',
    'rev2',
    'iter',
    'RF',
    'RES',
    '.',
    '/',
    ' ',
    '(',
    '😀',
  )
  const names = fc.array(parts, { maxLength: 14 }).map((list) => list.join(''))
  fc.assert(
    fc.property(names, (name) => {
      const { id, prefix } = taskIdOf(name)
      expect(prefix ? taskIdOf(id).id : name).toBe(id)
      expect(readArtifactName(`${name}.md`).revision).toBeGreaterThanOrEqual(0)
    }),
    seeded(2000),
  )
})

test("fuzz: our paths agree with Node's", () => {
  const pathOf = (names) =>
    fc
      .array(fc.constantFrom(...names), { minLength: 1, maxLength: 6 })
      .map((list) => list.join('/'))
  const [messy, tidy] = [pathOf(['a', 'ab', '..', '.', '', '...']), pathOf(['a', 'ab', 'b'])]
  fc.assert(
    fc.property(messy, messy, tidy, tidy, (left, right, from, to) => {
      expect(joinPath(left, right) || '.').toBe(posix.join('.', left, right).replace(/\/$/, ''))
      expect(posix.join(posix.dirname(from), relativeUrl(from, to))).toBe(to)
    }),
    seeded(1000),
  )
})
