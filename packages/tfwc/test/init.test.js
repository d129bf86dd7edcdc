import { expect, test } from 'vitest'
import { onDisk, parseYaml, readTree, tfw, tfwc } from '#testing'

const git = (url) => ({
  '.git/config': `[remote "origin"]\n\turl = ${url}\n`,
  '.git/HEAD': 'ref: refs/heads/trunk\n',
})

test('GitHub: --dry-run writes nothing, and a second run changes nothing', async () => {
  const cwd = onDisk(tfw({ ...git('git@github.com:Team/app.git'), '.gitignore': 'a\r\nb' }))
  const before = readTree(cwd)
  expect((await tfwc(['init', '--dry-run'], { cwd })).stderr).toContain('Would write tfwc.yaml')
  expect(readTree(cwd)).toEqual(before)

  expect(await tfwc(['init'], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Left to do'),
  })
  const after = readTree(cwd)
  expect(after['.gitignore']).toBe('a\r\nb\r\n/site/\r\n')
  expect(after['tfwc.yaml']).toMatch(
    /^# yaml-language-server: \$schema=\.tfwc\/schema\.json\n.*url: https:\/\/team\.github\.io\/app\//s,
  )
  expect(parseYaml(after['.github/workflows/tfwc.yml']).on.push.branches).toEqual(['trunk'])
  await tfwc(['init'], { cwd })
  expect(readTree(cwd)).toEqual(after)
  expect((await tfwc(['check', '--strict'], { cwd })).code).toBe(0)
})

test('GitLab, in a plain folder with a quote in its name, beside files that are kept', async () => {
  const kept = {
    ...git('https://gitlab.com/team/app.git'),
    '.gitlab-ci.yml': 'test: {}\n',
    "it's/a.md": '',
  }
  const cwd = onDisk(kept)
  const { stderr } = await tfwc(['init', "it's", '--install', 'git+https://example.org/tfwc.git'], {
    cwd,
  })
  const files = readTree(cwd)
  expect(files).toMatchObject(kept)
  expect(stderr).toContain('include: [.gitlab/tfwc.yml]')
  expect(parseYaml(files["it's/tfwc.yaml"])).toEqual({ version: 1, plain: true })
  expect(parseYaml(files['.gitlab/tfwc.yml']).pages).toMatchObject({
    script: [
      `npm exec --yes --package=git+https://example.org/tfwc.git -- tfwc build './it'\\''s' --out public --base "$CI_PAGES_URL/"`,
    ],
    rules: [{ if: '$CI_COMMIT_BRANCH == "trunk"' }],
  })
})

test('broken settings stop it before anything is written', async () => {
  const cwd = onDisk({ 'tfwc.yaml': 'palin: true' })
  expect(await tfwc(['init'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('tfwc.yaml:1'),
  })
  expect(Object.keys(readTree(cwd))).toEqual(['tfwc.yaml'])
})

test.each([
  [['docs/adr/0001-a.md', 'docs/adr/0002-b.md'], 'ADR: docs/adr/{n}-*.md'],
  [['EIPS/eip-1.md', 'EIPS/eip-2.md'], 'EIP: EIPS/eip-{n}.md'],
  [['text/RFC_1.md', 'text/RFC_2_more.md'], 'RFC: text/RFC_{n}*.md'],
  [['guide/01-start.md', 'guide/02-next.md', 'adr/1-only.md'], undefined],
])('init offers a family for %j', async (paths, line) => {
  const cwd = onDisk(Object.fromEntries(['README.md', ...paths].map((path) => [path, '# A\n'])))
  const { stderr, stdout } = await tfwc(['init', '--install', 'tfwc'], { cwd })
  expect(/(?<=^# {5}).*/m.exec(readTree(cwd)['tfwc.yaml'])?.[0]).toBe(line)
  expect((stdout + stderr).includes('citations: {families:')).toBe(line !== undefined)
})
