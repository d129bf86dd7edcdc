// From the README's commands to a published site. A bare repository stands for the host.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { deadLinks, example, onDisk, parseYaml, readTree, repository, run, write } from '#testing'
import { gitUrl, succeed, userEnv } from './user.js'

const readme = readFileSync(join(repository, 'README.md'), 'utf8')
const registry = (await succeed('npm', ['config', 'get', 'registry'], onDisk())).trim()
const emptyHome = () => ({
  HOME: onDisk(),
  XDG_CONFIG_HOME: undefined,
  npm_config_cache: undefined,
  npm_config_registry: registry,
  GIT_ALLOW_PROTOCOL: 'file',
})
const author = emptyHome()

/** The words after `npx` in the README's line for a command. */
function fromReadme(command) {
  const [, words] = new RegExp(`npx (-y git\\+<URL> ${command})\\b`).exec(readme)
  return words.split(' ').map((word) => word.replace('git+<URL>', gitUrl))
}

test('the preview works, and leaves nothing in the project', async () => {
  const cwd = onDisk()
  cpSync(example, cwd, { recursive: true })
  const env = { ...userEnv, ...author }
  const { child, output } = run('npx', [...fromReadme('serve'), '--port', '0'], {
    cwd,
    env,
    detached: true,
  })
  onTestFinished(() => child.exitCode === null && process.kill(-child.pid))
  await expect
    .poll(() => /Serving at/.test(output.stderr) || child.exitCode !== null, { timeout: 220_000 })
    .toBe(true)
  expect(output.stderr).toContain('Serving at')
  const page = await fetch(`${/Serving at (\S+)/.exec(output.stderr)[1]}knowledge-index/`)
  expect(await page.text()).toContain('<tr id="d2">')
  expect(readTree(cwd)).toEqual(readTree(example))
})

const hosts = [
  {
    host: 'github.com',
    checkout: ['-B', 'master', 'origin/master'],
    source: 'blob',
    jobIn(clone) {
      const workflow = parseYaml(readFileSync(join(clone, '.github/workflows/tfwc.yml'), 'utf8'))
      expect(workflow.on.push.branches).toEqual(['master'])
      const { steps } = workflow.jobs.publish
      const step = steps.find((each) => each.run)
      const out = steps.find(({ uses }) => uses?.includes('upload-pages')).with.path
      return { script: step.run, variable: Object.keys(step.env)[0], out }
    },
  },
  {
    host: 'gitlab.com',
    checkout: ['--detach', 'origin/master'],
    source: '-/blob',
    jobIn(clone) {
      const job = parseYaml(readFileSync(join(clone, '.gitlab-ci.yml'), 'utf8')).pages
      expect(job.rules).toEqual([{ if: '$CI_COMMIT_BRANCH == "master"' }])
      expect(job.artifacts.paths).toEqual([job.pages.publish])
      return { script: job.script.join('\n'), variable: 'CI_PAGES_URL', out: job.pages.publish }
    },
  },
]

test.each(hosts)('on $host', async ({ host, checkout, source, jobIn }) => {
  const [cwd, bare, clone] = [onDisk(), onDisk(), onDisk()]
  const remote = `https://${host}/team/app.git`
  const settings = [`url.file://${bare}.insteadOf=${remote}`, 'user.name=t', 'user.email=t@t.test']
  const git = (folder, ...args) =>
    succeed('git', [...settings.flatMap((each) => ['-c', each]), ...args], folder, author)
  const commit = async () => {
    await git(cwd, 'add', '--all')
    await git(cwd, 'commit', '-m', 'Work')
  }
  cpSync(example, cwd, { recursive: true })
  write(cwd, { '.gitignore': '*.tgz\n', 'public/robots.txt': '', CNAME: 'docs.example.org' })
  await git(bare, 'init', '--bare')
  await git(cwd, 'init', '-b', 'master')
  await git(cwd, 'remote', 'add', 'origin', remote)
  await commit()

  await git(cwd, 'checkout', '-b', 'publish')
  await succeed('npx', fromReadme('init'), cwd, author)
  await commit()
  await git(cwd, 'push', 'origin', 'publish:master')

  await git(clone, 'init')
  await git(clone, 'remote', 'add', 'origin', remote)
  await git(clone, 'fetch', '--depth=1', 'origin', '+refs/heads/master:refs/remotes/origin/master')
  await git(clone, 'checkout', ...checkout)
  const { script, variable, out } = jobIn(clone)
  await succeed('bash', ['-ec', script], clone, {
    ...emptyHome(),
    [variable]: 'https://example.org/app',
  })

  const site = readTree(join(clone, out))
  expect(deadLinks(site, '/app/')).toEqual([])
  expect(site['404.html']).toContain('href="/app/_tfw/theme.css')
  expect(site['sitemap.xml']).toContain('<loc>https://example.org/app/knowledge-index/</loc>')
  expect(site['index.html']).toContain(`https://${host}/team/app/${source}/master/README.md`)
  expect(site.CNAME).toBe('docs.example.org')
  expect(existsSync(join(cwd, 'node_modules'))).toBe(false)
})
