import { join } from 'node:path'
import { expect, test } from 'vitest'
import { onDisk, readTree, tfw, tfwc, write } from '#testing'
import { sarifFaults } from '../../../test/support/sarif.js'

const inRepository = Object.fromEntries(
  Object.entries(tfw({ 'knowledge/a, б%.md': '\nTD-1 [x](<{50%}\u001B[31m.md>)' })).map(
    ([path, text]) => [`docs/${path}`, text],
  ),
)
const root = join(onDisk({ '.git/HEAD': '', ...inRepository }), 'docs')
const report = async (reporter) => (await tfwc(['check', root, '--reporter', reporter])).stdout

test('json', async () => {
  const { version, messages } = JSON.parse(await report('json'))
  expect(version).toBe(1)
  expect(messages[0]).toMatchObject({
    file: 'knowledge/a, б%.md',
    line: 2,
    column: 1,
    endColumn: 5,
    severity: 'warning',
    ruleId: 'unresolved-citation',
  })
})

test('github: paths from the top of the repository, and text stays text', async () => {
  const lines = (await report('github')).trimEnd().split('\n')
  expect(lines).toHaveLength(2)
  expect(lines[0]).toMatch(
    /^::warning file=docs\/knowledge\/a%2C б%25\.md,line=2,endLine=2,col=1,endColumn=5,title=unresolved-citation::Cannot/,
  )
  expect(lines[1]).toContain('{50%25}\\u001b[31m.md')
})

test('sarif', async () => {
  const log = JSON.parse(await report('sarif'))
  expect(sarifFaults(log)).toEqual([])
  expect(sarifFaults({ ...log, runs: [{}] })).not.toEqual([])
  const [{ tool, results }] = log.runs
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['unresolved-citation', 'broken-link'])
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'docs/knowledge/a%2C%20%D0%B1%25.md' },
    region: { startLine: 2, startColumn: 1, endLine: 2, endColumn: 5 },
  })
  expect(results[1].message.text).toContain('{{50%}}')
})

test('a file cannot steer the terminal', async () => {
  const { stdout, stderr } = await tfwc(['check', root])
  expect(stdout).toBe('')
  expect(stderr).toContain('\\u001b[31m')
  expect(stderr).not.toContain('\u001B')
})

test('a baseline accepts old findings as their lines move, and no new one', async () => {
  const cwd = onDisk(tfw({ 'README.md': 'TD-1 [a](gone.md)' }))
  const strict = () => tfwc(['check', '--strict'], { cwd })
  expect((await strict()).code).toBe(1)
  await tfwc(['check', '--update-baseline'], { cwd })
  expect(JSON.parse(readTree(cwd)['tfwc-baseline.json']).findings).toContainEqual({
    file: 'README.md',
    ruleId: 'unresolved-citation',
    subject: 'TD-1',
    count: 1,
  })
  write(cwd, { 'README.md': '# Moved\n\n[a](gone.md)\n\nTD-1' })
  expect((await strict()).code).toBe(0)
  write(cwd, { 'README.md': 'TD-1 TD-1 TD-2' })
  expect(await strict()).toMatchObject({ code: 1, stderr: expect.stringContaining('2 warnings') })
  write(cwd, { 'tfwc-baseline.json': '{' })
  expect(await strict()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--update-baseline'),
  })
})
