import { createProject, summarizeTask, tasksOf } from 'tfw-project'
import { expect, test } from 'vitest'
import { citeWith, files } from './project.js'

const parts = {
  'tasks/APP-2__x/HL.md': '',
  'tasks/APP-2__x/RF_APP-2.1__a.md': '## 3. Done',
  'tasks/APP-2__x/TS_APP-2.10__b.md': '',
  'tasks/APP-2__x/RF_APP-2.10__b.md': '',
  'tasks/APP-2__x/notes_v2.4.md': '',
  'tasks/APP-2.5__own/HL.md': '',
  'tasks/APP-2__x/RF_APP-2.5__c.md': '',
}

test.each([
  ['APP-2.1', 'tasks/APP-2__x/RF_APP-2.1__a.md'],
  ['APP-2.1 §3', 'tasks/APP-2__x/RF_APP-2.1__a.md#3-done'],
  ['APP-2.10', 'tasks/APP-2__x/TS_APP-2.10__b.md'],
  ['RF APP-2.10', 'tasks/APP-2__x/RF_APP-2.10__b.md'],
  ['RF APP-2.1 / Phase A', 'tasks/APP-2__x/RF_APP-2.1__a.md'],
  ['APP-2.5', 'tasks/APP-2.5__own/HL.md'],
  ['APP-2.4', '?'],
  ['TS APP-2.1', '?'],
])('the sub-task %s goes to %s', (text, target) => {
  expect(citeWith(parts, text)).toBe(`${text} → ${target}`)
})

const board = (cell) => ({
  readme: `| ID | Task | Status |\n|-|-|-|\n| ${cell} | Sign in | DONE |\n`,
})

test.each([
  '**APP-3** (`APP_20260914-190500_AUTH`)',
  '`APP_20260914-190500_AUTH` (APP-3)',
  '[APP-3](workspace/2026/APP_20260914-190500_AUTH/)',
])('the board cell %s gives its task another name', (cell) => {
  expect(citeWith(board(cell), 'APP-3, and RF APP-03')).toBe('APP-3 → auth | RF APP-03 → authRf')
  const project = createProject({ ...files, 'README.md': board(cell).readme })
  const task = tasksOf(project).all.find(({ id }) => id.endsWith('AUTH'))
  expect(summarizeTask(project, task)).toEqual({ title: 'Sign in', status: 'DONE' })
})

test('an alias may have a prefix that no folder has', () => {
  expect(citeWith(board('OLD-1 (20260826-143000__import)'), 'OLD-1')).toBe('OLD-1 → dated')
})

test('a remark in the cell makes no alias, and a folder outranks one', () => {
  expect(citeWith(board('APP-3 (merged into APP-18)'), 'APP-3')).toBe('APP-3 → readme#app-3')
  expect(citeWith(board('APP-18 (`APP_20260914-190500_AUTH`)'), 'APP-18')).toBe('APP-18 → hl')
})
