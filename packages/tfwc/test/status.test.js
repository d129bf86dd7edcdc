import { join } from 'node:path'
import { expect, test } from 'vitest'
import { onDisk, repository, tfw, tfwc } from '#testing'

const example = join(repository, 'examples/project-current')
const status = (...args) => tfwc(['status', ...args])

test('the blocked come first, with their last event and what is unmet', async () => {
  expect((await status(example)).stdout).toMatch(
    /^APP_\S+BOX.*\n.*PHASES.*\n {2}Phase B: ⛔ BLOCKED.*\n {2}Last: 2026-10-23 12:10 · Phase B · RF → BLOCKED.*\n {2}Not met: B AC-2 .*\n\n[\s\S]*\n {2}BLOCKED: D2 .*\n\n3 active, 2 finished\.\n$/,
  )
})

test('a task is found by its last part, and its paths are the sources', async () => {
  const { folder, story } = JSON.parse((await status('auth', example, '--json')).stdout)
  expect(folder).toBe('workspace/2026/APP_20260914-190500_AUTH')
  expect(story).toContain(`](${folder}/research/iter1/RES.md)`)
})

test('--since takes a day', async () => {
  const { tasks } = JSON.parse((await status(example, '--since', '2026-10-23', '--json')).stdout)
  expect(tasks).toMatchObject([{ events: [{ time: '2026-10-23 12:10' }] }])
  expect((await status(example, '--since', 'main')).stderr).toContain('Give a day')
})

test('decisions that are superseded but cited, and those that nothing cites', async () => {
  const rows = '| # | What |\n|-|-|\n| D1 | Old |\n| D2 | Older |\n| D3 | Supersedes D1 and D2 |\n'
  const root = onDisk(tfw({ 'KNOWLEDGE.md': rows, 'tasks/APP-1/RF.md': 'We follow D1.' }))
  expect((await status(root, '--superseded')).stdout).toBe(
    'D1  Old · Superseded by D3\n  tasks/APP-1/RF.md:1  We follow D1.\n',
  )
  expect((await status(root, '--uncited')).stdout).toBe('D3  Supersedes D1 and D2\n')
})
