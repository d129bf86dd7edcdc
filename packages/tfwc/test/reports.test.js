import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { onDisk, readTree, repository, tfw, tfwc, write } from '#testing'
import { rulesPageOf } from '../../../scripts/rules-page.js'
import { faults } from '../../../test/release-1/faults.js'
import { sarifFaults } from '../../../test/support/sarif.js'
import { rulesPage } from '../../tfw-project/src/messages/rules-page.ts'

const inRepository = Object.fromEntries(
  Object.entries(tfw({ 'knowledge/a, б%.md': '\nTD-1 [x](<{50%}\u001B[31m.md>)' })).map(
    ([path, text]) => [`docs/${path}`, text],
  ),
)
const root = join(onDisk({ '.git/HEAD': '', ...inRepository }), 'docs')
const report = async (reporter, folder = root, GITHUB_STEP_SUMMARY = '') =>
  (await tfwc(['check', folder, '--reporter', reporter], { env: { GITHUB_STEP_SUMMARY } })).stdout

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
    url: rulesPage ? `${rulesPage}#unresolved-citation` : null,
  })
})

test("messages link to the root package's repository, and to none until it has one", () => {
  const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  expect(rulesPage).toBe(rulesPageOf(manifest.repository))
  const written = [undefined, 'o/r', 'gitlab:o/s/r', { url: 'git+https://example.org/o/r.git' }]
  expect(written.map(rulesPageOf)).toEqual([
    undefined,
    'https://github.com/o/r/blob/HEAD/docs/rules.md',
    'https://gitlab.com/o/s/r/-/blob/HEAD/docs/rules.md',
    'https://example.org/o/r/blob/HEAD/docs/rules.md',
  ])
})

test('github: paths from the top of the repository, and text stays text', async () => {
  const lines = (await report('github')).trimEnd().split('\n')
  expect(lines).toHaveLength(2)
  expect(lines[0]).toMatch(
    /^::warning file=docs\/knowledge\/a%2C б%25\.md,line=2,endLine=2,col=1,endColumn=5,title=unresolved-citation::Cannot/,
  )
  expect(lines[1]).toContain('{50%25}\\u001b[31m.md')
})

test('github: past ten findings, a count comes first, and the summary has them all', async () => {
  const cwd = onDisk(
    tfw({ 'README.md': `${'TD-1\n\n'.repeat(11)}[a](<\\<b\\>|.md>)`, s: 'Before\n' }),
  )
  const lines = (await report('github', cwd, join(cwd, 's'))).trimEnd().split('\n')
  expect(lines).toHaveLength(13)
  expect(lines[0]).toMatch(/^::notice title=tfwc::tfwc found 12 warnings\..*summary/)
  const summary = readTree(cwd).s
  expect(summary).toMatch(/^Before\n### tfwc found 12 warnings/)
  const rows = summary.match(/^\| README.*/gm)
  expect(rows.map((row) => row.split('|').length)).toEqual(Array(12).fill(6))
  expect(summary).not.toContain('<b>')
  expect(await report('github', cwd, join(cwd, 'no/folder'))).toContain("step's log")
})

test('sarif: each finding has a fingerprint of its own, which outlasts a move', async () => {
  const fingerprints = async (text) => {
    const { runs } = JSON.parse(await report('sarif', onDisk(tfw({ 'README.md': text }))))
    return runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash)
  }
  const first = await fingerprints('TD-1 TD-1 TD-2')
  expect(new Set(first).size).toBe(3)
  expect(await fingerprints('# Moved\n\nTD-1\n\nTD-1 and TD-2')).toEqual(first)
})

test('sarif', async () => {
  const log = JSON.parse(await report('sarif'))
  expect(sarifFaults(log)).toEqual([])
  expect(sarifFaults({ ...log, runs: [{}] })).not.toEqual([])
  const [{ tool, results }] = log.runs
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['unresolved-citation', 'broken-link'])
  const { shortDescription, fullDescription, help } = tool.driver.rules[1]
  expect(shortDescription.text).toMatch(/^(?!Warning).{20,}\.$/)
  expect(fullDescription.text).toContain(shortDescription.text)
  expect((await tfwc(['explain', 'broken-link'])).stdout).toContain(help.text)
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

test('a message has the name at fault, and what may be meant, as data', async () => {
  const { messages } = await compile(faults)
  const said = messages.map(({ ruleId, actual, expected }) => `${ruleId} ${actual} ${expected}`)
  expect(said).toEqual(
    expect.arrayContaining([
      'unresolved-citation TD-9 undefined',
      'unresolved-citation ONB APP-1 undefined',
      'missing-spot §7 undefined',
      'ambiguous-citation RF APP-1 RF__PhaseA.md,RF__PhaseB.md',
      'broken-anchor #knowlege #knowledge',
      'mended-link knowledge.md KNOWLEDGE.md',
      'broken-link gone.md undefined',
      'unmatched-menu-entry proces.md process.md',
      'invalid-menu titel title',
    ]),
  )
})
