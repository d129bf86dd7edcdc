import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import {
  bin,
  example,
  newRepository,
  onDisk,
  parseYaml,
  readTree,
  repository,
  run,
  table,
  tfw,
  tfwc,
  write,
} from '#testing'
import { sarifFaults } from '../../../test/support/sarif.js'

test("the manual's example", async () => {
  const { root: cwd, commit } = newRepository()
  const files = readTree(example)
  commit(files)
  const path = Object.keys(files).find((each) => each.endsWith('RF__PhaseA__surge_forecast.md'))
  const text = files[path].replace(
    '## 3. Verification',
    '## 3. Risks\n\nNone.\n\n## 4. Verification',
  )
  write(cwd, { [path]: text })
  const { code, stderr } = await tfwc(['diff'], { cwd })
  const [, shown] = /^\$ tfwc diff\n([^`]*.*)/m.exec(
    readFileSync(join(repository, 'docs/diff.md'), 'utf8'),
  )
  expect(stderr.replace(/\s+/g, ' ')).toContain(shown.replace(/\s+/g, ' '))
  expect(code).toBe(1)
})

test('each reporter tells of a fault with its fix, and of a rewording', async () => {
  const { root: cwd, commit } = newRepository()
  commit(tfw({ 'README.md': 'D24 holds.\n\nD25 too.\n\nD25 again.\n' }))
  const knowledge = `# Knowledge\n\n${table('D24', 'D25')}`.replace(
    'about d25',
    'about d25 <b>*not*</b>',
  )
  write(cwd, { 'KNOWLEDGE.md': knowledge })
  const passed = await tfwc(['diff'], { cwd })
  expect(passed).toMatchObject({ code: 0, stdout: '' })
  expect(passed.stderr).toMatch(
    /^KNOWLEDGE.md:6 {2}D25 was reworded\n {2}Before +about d25\n.*not.*\n {2}Cited by +README.md:3\n +README.md:5\n\nNo new findings since \w{7}, and 1 cited item reworded\.\n$/,
  )

  write(cwd, { 'KNOWLEDGE.md': knowledge.replace('D24', 'D30') })
  expect((await tfwc(['diff'], { cwd })).stderr).toContain(
    '`tfwc check --fix` makes the edits that are certain.',
  )
  const summary = join(onDisk(), 'summary.md')
  const [json, sarif, github, markdown] = await Promise.all(
    ['json', 'sarif', 'github', 'markdown'].map(async (name) => {
      const env = { GITHUB_STEP_SUMMARY: summary }
      const { code, stdout } = await tfwc(['diff', '--reporter', name], { cwd, env })
      expect(code).toBe(1)
      return stdout
    }),
  )
  expect(JSON.parse(json).messages).toMatchObject([
    { ruleId: 'lost-target', fix: { line: 1, column: 1, endColumn: 4, text: 'D30' } },
    { severity: 'info', line: 3, reworded: { source: 'KNOWLEDGE.md', before: 'about d25' } },
    { severity: 'info', line: 5 },
  ])
  expect(sarifFaults(JSON.parse(sarif))).toEqual([])
  expect(JSON.parse(sarif).runs[0].results[0].fixes[0].artifactChanges[0].replacements).toEqual([
    {
      deletedRegion: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 4 },
      insertedContent: { text: 'D30' },
    },
  ])
  expect(github).toMatch(/^::error file=README.md,line=1,.*title=lost-target::/)
  expect(markdown).toContain(
    '| about d25 &#60;b&#62;\\*not\\*&#60;/b&#62; | README.md&#58;3, README.md&#58;5 |',
  )
  expect(readFileSync(summary, 'utf8')).toBe(markdown)
})

test('outside a repository it says so', async () => {
  expect(await tfwc(['diff'], { cwd: onDisk(tfw()) })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^tfwc: .* no git repository .*nothing to compare with\.\n$/),
  })
})

test.skipIf(process.platform === 'win32')("init's job and hooks run it", async () => {
  const { root: cwd, git, commit } = newRepository()
  const files = Object.entries(tfw({ 'README.md': 'D24\n' }))
  commit(Object.fromEntries(files.map(([path, text]) => [`it's/${path}`, text])))
  git('update-ref', 'refs/remotes/origin/main', 'HEAD')
  await tfwc(['init', "it's", '--hooks', '--install', 'x'], { cwd })
  write(cwd, { "it's/KNOWLEDGE.md": '# Knowledge\n' })
  const tools = onDisk({ tfwc: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` })
  await run('chmod', ['+x', join(tools, 'tfwc')])
  const env = {
    PATH: tools + delimiter + process.env.PATH,
    CLAUDE_PROJECT_DIR: cwd,
    GITHUB_BASE_REF: 'main',
  }
  const sh = (line) => run('sh', ['-c', line], { cwd, env })
  const read = (path) => readFileSync(join(cwd, path), 'utf8')
  const { steps } = parseYaml(read('.github/workflows/tfwc-diff.yml')).jobs.diff
  const [{ command }] = JSON.parse(read('.claude/settings.json')).hooks.Stop[0].hooks
  expect(steps[0].with).toEqual({ 'fetch-depth': 0 })
  const lost = expect.stringContaining('lost-target')
  expect(
    await Promise.all([
      sh(`npm() { shift 4; "$@"; }; ${steps.at(-1).run}`),
      sh('git -c user.name=a -c user.email=a@b commit -am x'),
      sh(`echo '{}' | (${command})`),
      sh(`echo '{"stop_hook_active": true}' | (${command})`),
    ]),
  ).toMatchObject([
    { code: 1, stdout: lost },
    { code: 1, stderr: lost },
    { code: 2, stderr: lost },
    { code: 0 },
  ])
})

test('check --fix makes the certain edits and no others, and JSON has them as data', async () => {
  const { root: cwd, commit } = newRepository()
  const RF = 'tasks/APP-1__a/RF.md'
  const readme = (link, section, id) =>
    `[a](${link})\r\n\r\nRF APP-1 ${section}, ${id}.\r\n\r\nD25, TD-7 and [b](KNOWLEGDE.md).\r\n`
  commit(tfw({ 'README.md': readme('knowledge.md', '§1', 'D24'), [RF]: '## 1. Tests\n' }))
  const { stdout } = await tfwc(['check', '--reporter', 'json'], { cwd })
  expect(JSON.parse(stdout).messages.flatMap(({ fix }) => fix ?? [])).toEqual([
    { line: 1, column: 5, endColumn: 17, text: 'KNOWLEDGE.md' },
  ])

  write(cwd, {
    [RF]: '## 1. Plan\n\n## 2. Tests\n',
    'KNOWLEDGE.md': `# Knowledge\n\n${table('D24').replace('D24', 'D30')}`,
  })
  const before = readTree(cwd)
  expect((await tfwc(['check', '--fix'], { cwd })).stderr).toContain('Made 3 edits in 1 file.')
  const after = { ...before, 'README.md': readme('KNOWLEDGE.md', '§2', 'D30') }
  expect(readTree(cwd)).toEqual(after)
  expect((await tfwc(['check', '--fix'], { cwd })).stderr).toContain('No fix is certain.')
  expect(readTree(cwd)).toEqual(after)
})
