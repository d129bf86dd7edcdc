import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import presetTfw from '../src/index.ts'

let root
const write = (files) => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
}
const generated = (path) => join(root, 'website/.docusaurus/tfw', path)
const read = (path) => readFileSync(generated(path), 'utf8')

function load(options) {
  const siteDir = join(root, 'website')
  const context = {
    siteDir,
    siteConfigPath: join(siteDir, 'docusaurus.config.js'),
    generatedFilesDir: join(siteDir, '.docusaurus'),
    baseUrl: '/site/',
    siteConfig: { staticDirectories: [] },
  }
  return presetTfw(context, options)
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'tfw-docusaurus-'))
  vi.spyOn(console, 'info').mockImplementation(() => {})
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => {
    vi.restoreAllMocks()
    rmSync(root, { recursive: true })
  })
  write({
    'tfwc.yaml': 'allow_missing: true\n',
    'README.md': '# Bees\n\nSee D1, and state:calm.\n\n<img src="hive.png">\n',
    'hive.png': 'pixels',
    'KNOWLEDGE.md': '# yes\n\n| # | Decision |\n|-|-|\n| D1 | Keep two hives |\n',
    'knowledge/a (1).md': '# Same\n',
    'knowledge/b.md': '# Same\n',
    'website/node_modules/@docusaurus/plugin-content-docs/index.js': '',
  })
})

test('finds the project above the site, and hands its pages to a docs plugin', async () => {
  const mine = () => {}
  const { plugins } = await load({ docs: { beforeDefaultRemarkPlugins: [mine] } })
  const [[, options]] = plugins
  expect(options).toMatchObject({ id: 'tfw', routeBasePath: 'tfw', path: generated('docs') })
  expect(options.beforeDefaultRemarkPlugins).toContain(mine)
  expect(read('docs/index.md')).toContain('See [D1](./knowledge-index.md#d1), and state&#58;calm.')
  expect(read('docs/index.md')).toContain('<img src="/site/tfw/hive.png">')
  expect(read('static/tfw/hive.png')).toBe('pixels')
  expect(read('docs/knowledge-index.md')).toMatch(/^title: "yes"$/m)
})

test('the sidebar names the pages by their ids, with a key for a repeated label', async () => {
  await load()
  expect(read('docs/knowledge/a ~281~29.md')).toContain('slug: /knowledge/a ~281~29/')
  expect(read('sidebars.js')).toContain('"id": "knowledge/a ~281~29"')
  expect(read('sidebars.js')).toContain('"key": "Same#2"')
})

test('a second load removes pages that went, and leaves the unchanged alone', async () => {
  await load()
  const { mtimeMs } = statSync(generated('docs/index.md'))
  rmSync(join(root, 'knowledge'), { recursive: true })
  await load()
  expect(existsSync(generated('docs/knowledge'))).toBe(false)
  expect(statSync(generated('docs/index.md')).mtimeMs).toBe(mtimeMs)
})

test.each([
  [{ routes: 'x' }, 'no option `routes`. Did you mean `route`?'],
  [{ root: 1 }, '`root` must be a string'],
  [{ root: 'nowhere' }, 'nowhere` is not a folder'],
  [{ route: '../up' }, '`route` must be a path'],
  [{ docs: { path: 'x' } }, '`docs.path` is set by the preset'],
  [{ strict: true }, '`strict` is on'],
  ['..', 'must be an object'],
])('%j is refused with a message, before anything is written', async (options, message) => {
  await expect(load(options)).rejects.toThrow(message)
  expect(existsSync(generated(''))).toBe(false)
})

test('an error names the option, not the flag of the command line', async () => {
  write({ 'tfwc.yaml': 'version: 1\n', '.tfw/README.md': '' })
  await expect(load()).rejects.toThrow(/glossary\.md.*set `allowMissing`/)
  await load({ allowMissing: true })
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('glossary.md'))
})
