import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { parseTar } from 'nanotar'
import { expect, test } from 'vitest'
import { onDisk, parseYaml, readTree, repository, run, tfw, tfwc } from '#testing'
import { readPipeline } from '../src/init/gitlab.ts'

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
    '.gitlab-ci.yml': 'stages: [build, ship]\n',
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
    stage: 'ship',
    before_script: [],
    script: [
      `npm exec --yes --package=git+https://example.org/tfwc.git -- tfwc build './it'\\''s' --out public --base "$CI_PAGES_URL/"`,
    ],
    rules: [{ if: '$CI_COMMIT_BRANCH == "trunk"' }],
  })
  expect(parseYaml(files['.gitlab/tfwc.yml'])['tfwc-diff']).toMatchObject({
    variables: { GIT_DEPTH: '0' },
    script: [expect.stringContaining('git fetch'), expect.stringMatching(/diff .* FETCH_HEAD$/)],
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

const github = git('git@github.com:team/app.git')
const gitlab = git('git@gitlab.com:team/app.git')

async function initIn(files, ...args) {
  const cwd = onDisk(tfw(files))
  const { code, stderr } = await tfwc(['init', ...args], { cwd })
  return { cwd, code, stderr, files: readTree(cwd) }
}

test.each(['*.tgz\n*.json\n', '.*\n!.github\n'])(
  'git takes the copy of tfwc as it is, where .gitignore has %j',
  async (rules) => {
    const cwd = onDisk(tfw({ '.gitignore': rules, '.gitattributes': '* text eol=lf\n' }))
    const ask = async (...args) => (await run('git', args, { cwd })).stdout
    await ask('init')
    await tfwc(['init'], { cwd })
    await ask('add', '--all')
    expect(await ask('ls-files', '.tfwc')).toMatch(/schema\.json\n.*tfwc\.tgz\n/)
    expect(await ask('rev-parse', ':.tfwc/tfwc.tgz')).toBe(
      await ask('hash-object', '--no-filters', '.tfwc/tfwc.tgz'),
    )
  },
)

test('it says so where git ignores the workflow', async () => {
  const { stderr } = await initIn({ ...github, '.gitignore': '.*' }, '--install', 'x')
  expect(stderr).toMatch(/git add -f \.github.workflows.tfwc\.yml/)
})

test('the copy depends on what the command loads, each at one version', async () => {
  const { cwd } = await initIn(github)
  const [manifest] = parseTar(gunzipSync(readFileSync(join(cwd, '.tfwc/tfwc.tgz'))))
  const { dependencies } = JSON.parse(manifest.text)
  expect(Object.values(dependencies).filter((range) => !/^[\d.]+$/.test(range))).toEqual([])
  // The bundler can't follow these calls. remark-math is also imported, and so is in the bundle.
  const loaded = readdirSync(join(repository, 'packages'))
    .flatMap((name) => Object.values(readTree(join(repository, 'packages', name, 'src'))))
    .join('\n')
    .match(/(?<=(?:require|url\)\.resolve)\(\s*['`])(?!node:|remark-math)(?:@[\w-]+\/)?\w[\w.-]*/g)
  expect(new Set(Object.keys(dependencies).filter((name) => !name.startsWith('@types/')))).toEqual(
    new Set(loaded),
  )
})

test('folders named site, _site and public keep their sources', async () => {
  const own = { 'site/a.md': '# A', '_site/b.md': '# B', 'public/c.md': '# C' }
  const { cwd, files, stderr } = await initIn({ ...gitlab, ...own }, '--all', '--install', 'x')
  expect(files['.gitignore']).toBe('/_site2/\n')
  expect(stderr).toContain('tfwc build --out _site2')
  expect(parseYaml(files['.gitlab-ci.yml']).pages).toMatchObject({
    script: [expect.stringContaining('--out _site2 ')],
    pages: { publish: '_site2' },
    artifacts: { paths: ['_site2'] },
  })
  expect((await tfwc(['build', '--out', '_site2'], { cwd })).code).toBe(0)
  expect(readTree(join(cwd, '_site2'))).toHaveProperty(['site/a/index.html'])
  const onGithub = await initIn({ ...github, ...own }, '--install', 'x')
  expect(onGithub.files['.github/workflows/tfwc.yml']).toMatch(/--out _site2 .*path: _site2/s)
})

test.each([
  ['stages: [build, deploy, verify]', 'deploy'],
  ['.all: &all [build, ship]\nstages: [*all, .post]\na: {script: !reference [.b, c]}', 'ship'],
  ['spec: {inputs: {}}\n---\nstages: [one]', 'one'],
  ['test: {script: x}', 'deploy'],
  ['include: other.yml\nlint: {stage: verify}', 'verify'],
  ['include: other.yml', '.post'],
])('in the pipeline %j, the job has the stage %s', (pipeline, stage) => {
  expect(readPipeline(pipeline).stage).toBe(stage)
})

test('a pipeline that is broken, or that publishes already, gets a message', async () => {
  expect(await initIn({ ...gitlab, '.gitlab-ci.yml': 'a: 1\nb: c: d' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('.gitlab-ci.yml:2'),
  })
  const { stderr } = await initIn({ ...gitlab, '.gitlab-ci.yml': 'pages: {}' }, '--install', 'x')
  expect(stderr).toContain('Remove the Pages job')
})

test.skipIf(process.platform === 'win32')('--install stays text', async () => {
  const spec = `x$\{{ vars.V }} $& 'a' \`b\``
  const { files } = await initIn(github, '--install', spec)
  const { steps } = parseYaml(files['.github/workflows/tfwc.yml']).jobs.publish
  const line = steps.find((step) => step.run).run
  expect(line).not.toContain('${{')
  const { stdout } = await run('bash', ['-c', `npm() { printf %s "$3"; }; ${line}`])
  expect(stdout).toBe(`--package=${spec}`)
})

const forGithub = ['.github/workflows/tfwc-diff.yml', '.github/workflows/tfwc.yml']
test.each([
  ['git@bitbucket.org:team/app.git', [], 'No workflow was written', []],
  ['git@bitbucket.org:team/app.git', ['--ci', 'gitlab'], 'Commit', ['.gitlab-ci.yml']],
  ['git@example.org:team/app.git', [], 'the workflow is for GitHub', forGithub],
  ['git@github.com:team/gitlab-notes.git', [], 'GitHub Actions', forGithub],
])('the remote %s %j', async (remote, args, said, workflows) => {
  const { files, stderr, code } = await initIn(git(remote), '--install', 'x', ...args)
  expect([code, stderr]).toEqual([0, expect.stringContaining(said)])
  expect(Object.keys(files).filter((path) => path.endsWith('.yml'))).toEqual(workflows)
})

test.each([
  ['mkdocs.yml', []],
  ['other.yml', ['--mkdocs', 'other.yml']],
])('a MkDocs site in %s stays one, at its own address', async (config, args) => {
  const cwd = onDisk({
    ...github,
    [config]: 'site_name: Own\nsite_url: https://example.org/\nsite_dir: out\nplugins: [unknown]',
    'docs/index.md': '# Home',
  })
  const { code, stderr } = await tfwc(['init', ...args, '--install', 'x'], { cwd })
  expect(code, stderr).toBe(0)
  const files = readTree(cwd)
  expect(files['.gitignore']).toBe('/out/\n')
  const [, words] = /tfwc (build .*) --base/.exec(files['.github/workflows/tfwc.yml'])
  await tfwc(words.split(' '), { cwd })
  expect(readTree(cwd)['_site/sitemap.xml']).toContain('<loc>https://example.org/</loc>')
})
