import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import starlightTfw from '../src/index.ts'

let root
const write = (files) => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
}
const generated = 'website/src/content/docs/tfw-generated'
const read = (path) => readFileSync(join(root, generated, path), 'utf8')

async function setUp(options, { command = 'build', config = {}, ...astro } = {}) {
  const site = pathToFileURL(join(root, 'website/'))
  const context = {
    command,
    config,
    astroConfig: {
      root: site,
      srcDir: new URL('src/', site),
      base: '/',
      trailingSlash: 'ignore',
      build: { format: 'directory' },
      ...astro,
    },
    logger: { info: vi.fn(), warn: vi.fn(), error: vi.fn() },
    updateConfig: (update) => Object.assign(config, update),
    addIntegration: vi.fn(),
  }
  await starlightTfw(options).hooks['config:setup'](context)
  return context
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'tfw-astro-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  write({
    'tfwc.yaml': 'allow_missing: true\n',
    'README.md': '# Bees\n\nSee D1.\n',
    'KNOWLEDGE.md': '# Knowledge\n\n| # | Decision |\n|-|-|\n| D1 | Keep two hives |\n',
    'knowledge/_v1.2.md': '---\ntemplate: RF\nowner: Ada\n---\n\n# Honey\n\nSweet.\n',
    'website/package.json': '{}',
  })
})

test.each([
  [{}, {}, '/tfw/knowledge-index/#d1'],
  [{ route: '/' }, { base: 'site/' }, '/site/knowledge-index/#d1'],
  [{ route: '/a/b/' }, { base: '/site', trailingSlash: 'never' }, '/site/a/b/knowledge-index#d1'],
  [{ route: '/' }, { build: { format: 'file' } }, '/knowledge-index.html#d1'],
])('with %j in a site with %j, a citation goes to %s', async (options, astro, url) => {
  await setUp(options, astro)
  expect(read('index.md')).toContain(`[D1](${url})`)
})

test('a page keeps its route and its own keys, less those that Starlight would refuse', async () => {
  const { logger } = await setUp()
  const page = read('knowledge/~_v1.2.md')
  expect(page).toContain('slug: tfw/knowledge/_v1.2\n')
  expect(page).toContain('owner: Ada\n')
  expect(page).not.toMatch(/template|# Honey/)
  expect(logger.warn).toHaveBeenCalledWith(expect.stringMatching(/_v1\.2\.md: .*`template`/))
})

test("the menu comes after the site's own sidebar", async () => {
  const { config } = await setUp({}, { config: { sidebar: ['intro'] } })
  expect(config.sidebar).toMatchObject(['intro', { label: 'Bees' }])
  expect(config.sidebar[1].items[0]).toEqual({ label: 'Home', link: '/tfw/' })
})

test("a folder of the user's is not written over", async () => {
  write({ [`${generated}/index.md`]: 'Mine' })
  await expect(setUp()).rejects.toThrow('something that tfwc did not write')
  expect(read('index.md')).toBe('Mine')
})

test('in dev it follows edits in new folders, and keeps its pages through an error', async () => {
  const { logger } = await setUp({}, { command: 'dev' })
  const soon = (get) => expect.poll(get, { timeout: 10_000 })
  write({ 'knowledge/new/wax.md': '# Wax\n\nSoft.\n' })
  await soon(() => read('knowledge/new/wax.md')).toContain('Soft.')
  write({ 'knowledge/new/wax.md': '# Wax\n\nHard.\n' })
  await soon(() => read('knowledge/new/wax.md')).toContain('Hard.')

  write({ 'tfwc.yaml': 'allow_missing: [' })
  await soon(() => logger.error.mock.calls.join()).toContain('(invalid-config)')
  expect(read('index.md')).toContain('[D1]')
  write({ 'tfwc.yaml': 'allow_missing: true\n' })
  await soon(() => logger.info.mock.calls.join()).toContain('compiles again')
})
