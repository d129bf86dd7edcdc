import { compile } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { table, tfw } from '#testing'

const task = 'workspace/2026/APP_20260102-030405_PUMP'
const matter = (...lines) => `---\n${lines.join('\n')}\n---\n`
const entry = 'journal/20260102-030405__created__ab12.md'

async function notesOn(files, more = {}) {
  const own = Object.entries({ 'HL.md': '# Plan\n', ...files })
  const { messages } = await compile(
    tfw({ ...Object.fromEntries(own.map(([path, text]) => [`${task}/${path}`, text])), ...more }),
  )
  return messages.map(
    ({ file, line, ruleId, actual, fatal }) =>
      `${file.slice(task.length + 1)}:${line} ${ruleId} ${actual}${fatal === undefined ? '' : ' fails'}`,
  )
}

test('a sound status and journal get no note', async () => {
  const files = {
    'status.md': matter(
      'id: APP_20260102-030405_PUMP',
      'lifecycle: phases',
      'authority: HL.md#top',
    ),
    'phase-a/status.md': matter('id: a', 'lifecycle: RF', 'authority: ../HL.md'),
    [`phase-a/${entry}`]: matter(
      'kind: created',
      'refs: [status.md, HL.md, KNOWLEDGE.md, out/x.log, ../phase-a/, "https://a.b/c.md", 3f2a1bc, v1.2]',
    ),
    'journal/README.md': '# About\n',
    'notes/status.md': 'How the pump stands.\n',
  }
  expect(await notesOn(files, { '.gitignore': 'out/', 'out/x.log': '' })).toEqual([])
})

test('each wrong value gets a note at its line', async () => {
  const files = {
    'status.md': matter('id: APP-3', 'lifecycle: FINISHED', 'authority: TS.md'),
    [entry]: matter('kind: created', 'refs:', '  - HL.md', '  - phase-b/RF.md'),
  }
  expect(await notesOn(files)).toEqual([
    `${entry}:5 invalid-state phase-b/RF.md`,
    'status.md:2 invalid-state APP-3',
    'status.md:3 invalid-state FINISHED',
    'status.md:4 invalid-state TS.md',
  ])
})

test("the config's statuses take the place of the usual ones", async () => {
  const config = { '.tfw/project_config.yaml': 'tfw: {statuses: [FINISHED]}' }
  expect(await notesOn({ 'status.md': matter('lifecycle: FINISHED') }, config)).toEqual([])
  expect(await notesOn({ 'status.md': matter('lifecycle: DONE') }, config)).toHaveLength(1)
})

test('prose and YAML files get a note that they are not read', async () => {
  const files = { 'status.md': 'Done.\n', [entry]: 'We began.\n', 'journal/1.yaml': 'kind: a' }
  expect(await notesOn(files)).toEqual([
    `${entry}:1 unreadable-state kind`,
    'status.md:undefined unreadable-state journal',
    'status.md:1 unreadable-state lifecycle',
  ])
})

test("a template's blank is no link to fix, at any level", async () => {
  const template = {
    '.tfw/templates/RF.md': '[HL](path-to-HL)',
    'tfwc.yaml': 'rules: {broken-link: error}',
  }
  expect(await notesOn({}, template)).toEqual([])
})

test('a level that the user sets is obeyed, also for what is otherwise a note', async () => {
  const files = {
    'status.md': matter('lifecycle: FINISHED'),
    'RF.md': `## 1. Work\n\n${table('D1')}`,
    'REVIEW.md': 'KNOWLEDGE.md D98\n\nRF §12\n',
  }
  const notes = [
    'REVIEW.md:1 missing-spot D98',
    'REVIEW.md:3 missing-spot §12',
    'status.md:2 invalid-state FINISHED',
  ]
  expect(await notesOn(files)).toEqual(notes)
  const settings = { 'tfwc.yaml': 'rules: {missing-spot: error, invalid-state: warning}' }
  expect(await notesOn(files, settings)).toEqual(notes.map((note) => `${note} fails`))
})
