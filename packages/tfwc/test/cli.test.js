import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { example, onDisk, parseYaml, readTree, table, tfw, tfwc, write } from '#testing'

test('--help and --version', async () => {
  expect(await tfwc(['--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('build [options] [dir]'),
  })
  expect((await tfwc(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test.each([
  [[]],
  [['biuld']],
  [['build', '--format', 'pdf']],
  [['serve', '--port', 'x']],
  [['show']],
])('the wrong call %j exits 2', async (args) => {
  expect(await tfwc(args)).toMatchObject({ code: 2, stdout: '' })
})

test('the same input gives the same bytes in any locale and time zone', async () => {
  const [first, second] = [onDisk(), onDisk()]
  expect((await tfwc(['build', example, '--strict', '--out', first])).code).toBe(0)
  await tfwc(['build', join(example, 'tasks'), '--out', second], {
    env: { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Almaty' },
  })
  expect(readTree(second)).toEqual(readTree(first))
})

test('--format markdown writes docs/ and mkdocs.yml', async () => {
  const out = onDisk()
  await tfwc(['build', example, '--format', 'markdown', '--out', out])
  expect(Object.keys(readTree(out))).toEqual(
    expect.arrayContaining(['mkdocs.yml', 'docs/index.md', 'docs/art/logo.svg']),
  )
})

describe('bad input exits 1 with its file and the fix, and leaves the last output', async () => {
  const out = onDisk()
  await tfwc(['build', onDisk(tfw()), '--out', out])
  const before = readTree(out)
  const { '.tfw/glossary.md': _, ...partial } = tfw()

  test.each([
    ['a missing source', partial, /glossary\.md.*--allow-missing/],
    ['no project', { 'a.md': '' }, /not a TFW project.*--plain/],
    ['an empty folder', {}, /no Markdown/],
    [
      'broken config',
      tfw({ '.tfw/project_config.yaml': 'a: 1\ntfw: [' }),
      /project_config\.yaml\n2:.*not valid/,
    ],
    [
      'two tasks with one id',
      tfw({ 'tasks/APP-1__a/HL.md': '', 'tasks/APP-1__b/HL.md': '' }),
      /APP-1__a.*APP-1__b.*Rename/,
    ],
    [
      "a plugin that won't load",
      tfw({ 'tfwc.yaml': 'plugins:\n  remark: [nowhere]' }),
      /tfwc\.yaml\n2:.*Cannot use `nowhere`/,
    ],
    [
      'a plugin that throws',
      tfw({
        'tfwc.yaml': 'plugins: {rehype: [./p.mjs]}',
        'p.mjs': 'export default () => () => { throw new Error("boom") }',
      }),
      /rehype plugin.*boom/,
    ],
    ['a warning under --strict', tfw({ 'README.md': 'TD-1' }), /README\.md\n1:1.*TD-1/],
  ])('%s', async (_name, files, message) => {
    const { code, stderr } = await tfwc(['build', onDisk(files), '--out', out, '--strict'])
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(code).toBe(1)
    expect(readTree(out)).toEqual(before)
  })

  test('--allow-missing goes on', async () => {
    expect((await tfwc(['check', onDisk(partial), '--allow-missing'])).code).toBe(0)
  })

  test('a folder that does not exist', async () => {
    expect(await tfwc(['check', join(example, 'nope')])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('does not exist'),
    })
  })
})

test('graph, nav and show print data to stdout', async () => {
  const graph = JSON.parse((await tfwc(['graph', example])).stdout)
  expect(graph.pages).toContainEqual({
    source: 'KNOWLEDGE.md',
    output: 'knowledge-index.md',
    url: 'knowledge-index/',
    title: expect.any(String),
  })
  expect(graph.citations).toContainEqual(
    expect.objectContaining({
      text: 'RF TIDE-2/B obs. #1',
      status: 'resolved',
      target: expect.objectContaining({ anchor: 'obs-1' }),
    }),
  )
  expect(parseYaml((await tfwc(['nav', example, '--format', 'mkdocs'])).stdout).nav[0]).toEqual({
    Home: 'index.md',
  })
  expect((await tfwc(['show', 'D2', example])).stdout).toMatch(
    /^KNOWLEDGE\.md:\d+\n.*\| D2 +\|.*Cited by/s,
  )
  expect(
    (await tfwc(['show', 'D2', example, '--from', 'REVIEW__TIDE-1__gauge_readings.md'])).stdout,
  ).toMatch(/^tasks\/\S+RES__TIDE-1/)
  expect(await tfwc(['show', 'TIDE-9', example])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('has no folder'),
  })
})

test('--verbose tells the rule, what was left, and external images', async () => {
  const { stderr } = await tfwc([
    'build',
    onDisk(tfw({ 'README.md': 'D24 F5 ![a](https://example.org/a.png)' })),
    '--out',
    onDisk(),
    '--verbose',
  ])
  expect(stderr).toMatch(
    /README\.md:1:1 {2}D24 → KNOWLEDGE\.md#d24 \(project, inferred by in-project\)\nREADME\.md:1:5 {2}F5 is left as text.*external image https:\/\/example\.org\/a\.png/s,
  )
})

test("the project's plugins and generators run", async () => {
  const root = onDisk(
    tfw({
      'tfwc.yaml':
        'plugins:\n  remark: [{use: ./remark.mjs, options: {word: added}}]\n  rehype: [./rehype.mjs]\n  generators: [./api.mjs]',
      'remark.mjs':
        "export default ({ word }) => async (tree) => { tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: word }] }) }",
      'rehype.mjs':
        "export default () => (tree) => { tree.children.push({ type: 'text', value: 'last' }) }",
      'api.mjs':
        "export default () => [{ output: 'api/run.md', title: 'run()', content: '# run()', section: { title: 'API', after: 'Home' } }]",
    }),
  )
  expect((await tfwc(['build', '--strict'], { cwd: root })).code).toBe(0)
  expect(readFileSync(join(root, 'site/index.html'), 'utf8')).toMatch(
    /Home.*API.*Getting Started.*<p>added<\/p>last/s,
  )
  expect(existsSync(join(root, 'site/api/run/index.html'))).toBe(true)
})

test('a build that is killed leaves a whole site, and the next one recovers', async () => {
  const pages = (mark) =>
    Object.fromEntries(Array.from({ length: 250 }, (_, at) => [`p${at}.md`, mark]))
  const root = onDisk(pages('old'))
  const parent = onDisk()
  const args = ['build', root, '--plain', '--out', join(parent, 'site')]
  await tfwc(args)
  write(parent, { 'site/mine.txt': 'mine' })
  const old = readTree(join(parent, 'site'))
  write(root, pages('new'))
  const seen = []
  for (let kill = 0; kill < Number(process.env.KILLS ?? 5); kill++) {
    const build = tfwc(args)
    // Kill it while it holds the lock, a little later each time.
    const holder = () => {
      try {
        return readFileSync(join(parent, '.site.tfwc-lock'), 'utf8')
      } catch {
        // The lock comes and goes.
        return ''
      }
    }
    while (build.child.exitCode === null && !holder().startsWith(`${build.child.pid} `))
      await setTimeout(2)
    await setTimeout((kill * 97) % 600)
    build.child.kill('SIGKILL')
    await build
    seen.push(readTree(join(parent, existsSync(join(parent, 'site')) ? 'site' : '.site.tfwc-old')))
  }
  expect((await tfwc(args)).code).toBe(0)
  const fresh = readTree(join(parent, 'site'))
  expect(seen[0]).toEqual(old)
  for (const site of seen) expect(site).toEqual(site['p0.md'].includes('old') ? old : fresh)
  expect(fresh).toMatchObject({ 'mine.txt': 'mine', 'p0.md': expect.stringContaining('new') })
  expect(Object.keys(readTree(parent)).filter((path) => !path.startsWith('site/'))).toEqual([])
}, 600_000)

describe('one bad page', () => {
  test('that is too large for the memory is refused, and the others are checked', async () => {
    const ids = Array.from({ length: 60_000 }, (_, at) => `D${at + 1}`)
    const root = onDisk(tfw({ 'KNOWLEDGE.md': table(...ids), 'README.md': 'D1 TD-1' }))
    const env = { NODE_OPTIONS: '--max-old-space-size=200' }
    const { code, stdout } = await tfwc(['check', root, '--reporter', 'json'], { env })
    expect(code).toBe(1)
    expect(stdout).toMatch(/KNOWLEDGE\.md.*This page needs about.*README\.md.*TD-1/s)
  })

  test('that a plugin fails on only says so, in a site that has the others', async () => {
    const root = onDisk(
      tfw({
        'knowledge/a.md': 'Quokka.',
        'knowledge/b.md': 'Quokka.',
        'tfwc.yaml': 'plugins: {rehype: [./p.mjs]}',
        'p.mjs':
          'export default () => (_, file) => { if (/Quokka/.test(file)) throw new Error("boom") }',
      }),
    )
    const [out, strict] = [onDisk(), onDisk()]
    const [{ code, stderr }] = await Promise.all([
      tfwc(['build', root, '--out', out]),
      tfwc(['build', root, '--out', strict, '--strict']),
    ])
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/a\.md\n.*boom.*b\.md\n.*boom.*2 could not be built/s),
    ])
    const site = readTree(out)
    expect(site['knowledge-index/index.html']).toContain('about d24')
    expect(site['knowledge/a/index.html']).toMatch(/^(?!.*Quokka).*could not be built/s)
    expect(readTree(strict)).toEqual({})
  })

  test('is not one whose HTML nests up to the limit', async () => {
    const root = onDisk(
      tfw({
        'knowledge/a.md': '<div>\n\na\n\n'.repeat(510),
        'knowledge/b.md': '<table><td>'.repeat(128),
        'knowledge/c.md': `${'<li>a <p>b <name>\n'.repeat(600)}\n${'a <span>b\n\n'.repeat(600)}`,
        'knowledge/d.md': `${'> '.repeat(99)}${'<div>'.repeat(410)}`,
      }),
    )
    expect((await tfwc(['build', root, '--out', onDisk()])).code).toBe(0)
  })
})
