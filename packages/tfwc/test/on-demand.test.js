// Commands that compile only what a question needs.
import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, onDisk, repository, run, table, tfw, tfwc, write } from '#testing'

const [plan, result, other] = ['APP-1__a/HL', 'APP-1__a/RF', 'APP-2__b/HL'].map(
  (name) => `tasks/${name}.md`,
)
const files = tfw({
  [plan]: '# Plan\n\n## 1. Aim\n\nSee D24 and TD-91.\n',
  [result]: '# Result\n\nAs HL §1 says. ![A chart](chart.png)\n',
  'tasks/APP-1__a/chart.png': '',
  [other]: '# Other\n\nTD-92\n',
  'tasks/APP-3__c/HL.md': '# Third\n\nHL APP-1 §1 and D20..24.\n',
  'notes/a.md': 'TD-93',
})

async function reported(cwd, ...args) {
  const { stdout, stderr, code } = await tfwc(
    ['check', '--reporter', 'json', '--strict', ...args],
    { cwd },
  )
  const found = JSON.parse(stdout).messages.map(({ file, ruleId }) => `${file} ${ruleId}`)
  return Object.assign(found, { stderr, code })
}

function committed(all) {
  const cwd = onDisk(all)
  const identity = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false']
  const options = identity.flatMap((each) => ['-c', each])
  const git = (...args) => execFileSync('git', [...options, ...args], { cwd, stdio: 'pipe' })
  git('init', '-b', 'main')
  git('add', '-A')
  git('commit', '-m', 'First')
  return { cwd, git, options }
}

describe('check <file>...', () => {
  const cwd = onDisk(files)

  test('reports for those files alone, from any folder', async () => {
    const own = await reported(
      join(cwd, 'tasks/APP-1__a'),
      'HL.md',
      'RF.md',
      'chart.png',
      '../../notes/a.md',
    )
    expect([[...own], own.code]).toEqual([[`${plan} unresolved-citation`], 1])
    expect(own.stderr).toBe('notes/a.md is not published, so it is not checked.\n')
    expect((await reported(onDisk(), join(cwd, result))).code).toBe(0)
  })

  test('reports a menu file, and a config that stops everything', async () => {
    const menu = onDisk({ ...files, 'knowledge/.nav.yml': 'nav: [none.md]' })
    expect([...(await reported(menu, 'knowledge/.nav.yml'))]).toEqual([
      'knowledge/.nav.yml unmatched-menu-entry',
    ])
    write(menu, { 'tfwc.yaml': 'plian: true' })
    expect([...(await reported(menu, result))]).toEqual(['tfwc.yaml invalid-config'])
  })

  test.each([
    [['none.md'], '`none.md` does not exist'],
    [[plan, '--update-baseline'], 'takes no files'],
    [['--changed'], 'no git repository'],
  ])('%j is refused', async (args, reason) => {
    expect(await tfwc(['check', ...args], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    })
  })
})

describe('check --changed', () => {
  test('takes what differs from a commit, and the pages that cite it', async () => {
    const { cwd, git } = committed(files)
    write(cwd, { [other]: files[other].replaceAll('\n', '\r\n') })
    expect([...(await reported(cwd, '--changed'))]).toEqual([])

    git('switch', '-c', 'work')
    write(cwd, { [plan]: '# Plan\n\n## 2. Aim\n', 'knowledge-notes.txt': '' })
    const expected = ['tasks/APP-3__c/HL.md missing-spot']
    expect([...(await reported(cwd, '--changed'))]).toEqual(expected)
    git('commit', '-m', 'Second', plan)
    expect([...(await reported(cwd, '--changed', 'main'))]).toEqual(expected)
    expect((await tfwc(['check', '--changed', 'none'], { cwd })).stderr).toContain(
      'no commit `none`',
    )
  })

  test('finds what a deleted file leaves dangling, and checks everything after a config', async () => {
    const { cwd, git } = committed(files)
    rmSync(join(cwd, 'tasks/APP-1__a'), { recursive: true })
    expect([...(await reported(cwd, '--changed'))]).toEqual([
      'tasks/APP-3__c/HL.md unresolved-citation',
    ])
    git('restore', '.')
    rmSync(join(cwd, 'tasks/APP-1__a/chart.png'))
    expect([...(await reported(cwd, '--changed'))]).toEqual([`${result} broken-link`])
    write(cwd, { 'tfwc.yaml': '' })
    expect(await reported(cwd, '--changed')).toContain(`${other} unresolved-citation`)
  })

  test('reports each finding that a change adds, whatever kind of file it was in', async () => {
    const site = {
      'mkdocs.yml': 'INHERIT: base.yml\ntheme: {logo: logo.svg}\nnav: [index.md, b.md]\n',
      'base.yml': 'site_name: A\nmarkdown_extensions: [pymdownx.snippets]\n',
      'docs/index.md': '# A\n\n[Gone](gone.md), [C](c.md)\n\n--8<-- "tool.py:use"\n',
      'docs/b.md': '# B\n',
      'docs/c.md': '# C\n',
      'docs/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'tool.py': '# --8<-- [start:use]\nuse()\n# --8<-- [end:use]\n',
    }
    const { cwd } = committed(site)
    const lines = async (...flags) => {
      const { stdout } = await tfwc(['check', '--verbose', '--reporter', 'json', ...flags], { cwd })
      return JSON.parse(stdout).messages.map(({ file, reason }) => `${file} ${reason}`)
    }
    const old = await lines()
    write(cwd, {
      'base.yml': `${site['base.yml']}exclude_docs: c.md\n`,
      'docs/b.md': '---\ndraft: true\n---\n',
      'tool.py': 'use()\n',
    })
    rmSync(join(cwd, 'docs/logo.svg'))
    const added = (await lines()).filter((each) => !old.includes(each))
    for (const name of ['c.md', 'b.md', 'tool.py', 'logo.svg']) expect(added.join()).toContain(name)
    expect(await lines('--changed')).toEqual(added)
  })

  test("finds a removed debt's citations, and runs no filter of the repository", async () => {
    const { cwd, git } = committed({
      ...files,
      'TECH_DEBT.md': table('TD-91', 'TD-92'),
      '.gitattributes': '* filter=x',
    })
    git('config', 'filter.x.clean', 'echo > ran; cat')
    write(cwd, { 'TECH_DEBT.md': table('TD-91', 'TD-90') })
    expect([...(await reported(cwd, '--changed'))]).toEqual([`${other} unresolved-citation`])
    expect(existsSync(join(cwd, 'ran'))).toBe(false)
  })
})

test('show lists every citation of a row, also in a range; nav reports no page', async () => {
  const cwd = onDisk(files)
  const { stdout } = await tfwc(['show', 'D24'], { cwd })
  expect(stdout.match(/(?<=^ {2})tasks\S+/gm)).toEqual([`${plan}:5`, 'tasks/APP-3__c/HL.md:3'])
  expect(await tfwc(['nav'], { cwd })).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining('APP-3'),
  })
})

test('show fails for an error only in a page that cites the row', async () => {
  const withError = (text) =>
    onDisk({
      ...files,
      'tfwc.yaml': 'rules:\n  broken-link: error',
      'tasks/APP-7__g/HL.md': `${text} [Gone](gone.md)`,
    })
  expect(await tfwc(['show', 'D24'], { cwd: withError('D25') })).toMatchObject({
    code: 0,
    stderr: '',
  })
  expect(await tfwc(['show', 'D24'], { cwd: withError('D24') })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('gone.md'),
  })
})

test("where satteri won't load, one line says so", async () => {
  const cwd = onDisk({
    ...files,
    'no-addons.cjs': "process.dlopen = () => { throw new Error('No') }",
  })
  const { stderr } = await run(process.execPath, ['-r', './no-addons.cjs', bin, 'check', result], {
    cwd,
  })
  expect(stderr).toMatch(/^satteri's binary won't load.*\nNo findings in 1 page/)
})

describe.skipIf(process.platform === 'win32')("the manual's hooks", () => {
  const manual = readFileSync(join(repository, 'docs/ci.md'), 'utf8')
  const tools = onDisk({ tfwc: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` })
  chmodSync(join(tools, 'tfwc'), 0o755)
  const env = { PATH: tools + delimiter + process.env.PATH }

  test('stop a commit with a dead citation', async () => {
    const { cwd, options } = committed(files)
    write(cwd, { '.git/hooks/pre-commit': /^#!\/bin\/sh[^`]*/m.exec(manual)[0] })
    chmodSync(join(cwd, '.git/hooks/pre-commit'), 0o755)
    const commit = async (text) => {
      write(cwd, { [result]: text })
      return (await run('git', [...options, 'commit', '-am', 'Next'], { cwd, env })).code
    }
    expect([await commit('TD-99'), await commit('D24')]).toEqual([1, 0])
  })

  test('tell an agent what is wrong with the file that it wrote', async () => {
    const cwd = onDisk(files)
    const { command } = JSON.parse(/^\{\n {2}"hooks"[^`]*/m.exec(manual)[0]).hooks.PostToolUse[0]
      .hooks[0]
    const after = (path) => {
      write(cwd, { 'event.json': JSON.stringify({ tool_input: { file_path: join(cwd, path) } }) })
      return run('sh', ['-c', `(${command}) < event.json`], {
        cwd,
        env: { ...env, CLAUDE_PROJECT_DIR: cwd },
      })
    }
    expect(await after(plan)).toMatchObject({ code: 2, stderr: expect.stringContaining('TD-91') })
    expect((await after(result)).code).toBe(0)
  })
})
