import {
  chmodSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { createCompiler } from 'tfw-compiler'
import { openCache } from 'tfw-compiler/internal/cache'
import { createSite } from 'tfw-site'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  contentsOf,
  fc,
  onDisk,
  readTree,
  repository,
  seeded,
  table,
  tfw,
  tfwc,
  write,
} from '#testing'
import { installOf } from '../packages/tfwc/src/cache.ts'

afterEach(() => vi.unstubAllEnvs())

/** All that a run says. Each run has a cache of its own in memory, as a process has. */
async function run(from, { folder, command = 'build', ...options } = {}) {
  const cache = folder && openCache(folder, 'a build')
  const once = command !== 'serve'
  const needs = command === 'check' ? 'findings' : 'trees'
  const compiler = await createCompiler(from, { ...options, cache, once, needs, lean: true })
  const result = await resultOf(await compiler.compile(), command)
  cache?.save()
  return { result, compiler, made: (kind) => cache.counts.get(kind)?.[1] ?? 0 }
}

async function resultOf(compilation, command) {
  const { messages, menu, pages } = compilation
  const site = command !== 'check' && pages.length > 0 && (await createSite(compilation))
  return {
    messages: messages.map((each) => ({ ...each, text: String(each) })),
    graph: compilation.graph(),
    skipped: pages.map(({ skipped }) => skipped),
    menu,
    ...(site && (await contentsOf(site.files()))),
  }
}

const pick = (...values) => fc.constantFrom(...values)
const orGone = (text) => fc.option(text, { nil: undefined, freq: 6 })

const pageOf = (...blocks) =>
  fc
    .tuple(
      pick('', '', '', '', '---\ndraft: true\n---\n', '---\ntags: [tide]\ntitle: Named\n---\n'),
      pick('# One\n', '# Two\n', ''),
      fc.array(pick(...blocks), { minLength: 1, maxLength: 7 }),
    )
    .map(([head, title, own]) => `${head}${title}\n${own.join('\n\n')}\n`)

const anyBlocks = [
  'Plain words.',
  'Other words,\non two lines.',
  '## 1. Goal\n\nKeep the gauges dry.',
  '## 2. Scope',
  '## 2. Risks\n\n1. Ice\n2. Salt',
  '<b>Raw</b> and <!-- hidden --> text.',
  '```mermaid\ngraph TD\n```',
  '--8<-- "part.md"',
  '--8<-- "tool.py:use"',
  '![A buoy](buoy.svg)',
]
const inPlain = [
  ...anyBlocks,
  '[A](a.md#2-scope), [b](sub/b.md), [up](../a.md#1-goal), [c](C.md), [sub](sub/) and [url](/sub/b/).',
  'ADR-1, ADR-2 §2 and ADR-3.',
  '!!! note\n    Inside.',
  '<!-- material/tags -->',
]
const inTfw = [
  ...anyBlocks,
  table('D1', 'D2'),
  table('D2', 'D3', 'F1'),
  table('TD-1', 'TD-2'),
  '| # | What |\n|-|-|\n| D3 | Supersedes D1 |',
  '## Acceptance Criteria\n\n- **AC-1:** It floats\n- **AC-2:** It blinks',
  '## Acceptance Criteria\n\n- [x] AC-1: It floats\n- [ ] It blinks',
  'Scoped successor to [salt](KR-1__salt.md). Revokes D2.',
  'Originating task: APP-1',
  '| # | What | Source | Status |\n|-|-|-|-|\n| TD-1 | Rust | RF APP-1 | Closed (APP-2) |',
  '- D1: a wholly other matter of moorings',
  '| ID | Task | Status |\n|-|-|-|\n| APP-3 | Later | TODO |\n| APP-1 | First | DONE |',
  'D1, D2, D3 and F1 hold, as do AC-1, TD-1 and TD-2.',
  'See RF APP-1 §2, HL APP-2 §1, APP-3, RF §2, HL §Risks and §1.',
  'KNOWLEDGE.md D2, process.md F1, tides F1, KNOWLEDGE.md §2 (Scope) and KR-1.',
  'It changes `.tfw/templates/HL.md`, so HL §2 moves. Read `notes.md` and `RF__….md`.',
  'VLM-3 RES D1, VLM D2 and DEBT-1.',
  table('DEBT-1', 'DEBT-2'),
  '[K](../../KNOWLEDGE.md#d1), [hl](HL-APP-1__a.md#2-scope), [k](KNOWLEDGE.md#2-risks) and [task](../APP-2__b/).',
]
const others = (folder) => ({
  [`${folder}part.md`]: pick(
    'Included.\n',
    '## Part\n\nD1 too.\n',
    '---\ndraft: true\n---\nSecret.\n',
  ),
  [`${folder}tool.py`]: pick('# --8<-- [start:use]\nuse()\n# --8<-- [end:use]\n', 'pass\n'),
  [`${folder}buoy.svg`]: pick('<svg xmlns="http://www.w3.org/2000/svg"/>'),
  [`${folder}.meta.yml`]: pick('tags: [all]\n', 'citations: false\n', 'search: {boost: 2}\n'),
  [`${folder}.nav.yml`]: pick('nav: [a.md, "*"]\n', 'sort: {direction: desc}\n'),
  '.gitignore': pick('sub/\n', 'a.md\nnotes.md\n', 'part.md\n'),
  'tfwc.yaml': pick(
    'all: true\n',
    'html: trusted\n',
    'rules: {broken-link: error, missing-spot: off}\n',
    'translations: [ru]\n',
    'exclude: [sub, knowledge/process.md]\n',
    'site: {language: ru, url: "https://example.org/docs/"}\n',
    'citations: {families: {ADR: "**/{n}-*.md"}, ignore: [F]}\n',
  ),
})
const each = (paths, text) => Object.fromEntries(paths.map((path) => [path, text]))
const plainPages = ['index.md', 'a.md', 'a.ru.md', 'c.md', 'sub/b.md', 'sub/1-x.md', 'sub/2-y.md']

const layouts = {
  TFW: {
    fixed: tfw(),
    files: {
      ...each(
        [
          'README.md',
          'KNOWLEDGE.md',
          'KNOWLEDGE.ru.md',
          'TECH_DEBT.md',
          'knowledge/process.md',
          'knowledge/tides.md',
          'knowledge/records/KR-1__salt.md',
          'knowledge/records/KR-2__ice.md',
          '.tfw/templates/HL.md',
          'tasks/APP-1__a/HL-APP-1__a.md',
          'tasks/APP-1__a/TS__APP-1__a.md',
          'tasks/APP-1__a/RF__APP-1__a.md',
          'tasks/APP-1__a/REVIEW__APP-1__a.md',
          'tasks/APP-1__a/PhaseA/RF__PhaseA.md',
          'tasks/APP-1__a/notes.md',
          'tasks/APP-2__b/HL-APP-2__b.md',
          'tasks/APP-2__b/RES__APP-2__b.md',
          'tasks/APP-3__c/HL-APP-3__c.md',
        ],
        pageOf(...inTfw),
      ),
      'tasks/APP-2__b/status.md': pick('---\nlifecycle: DONE\n---\n', '---\ntitle: Buoys\n---\n'),
      ...each(
        ['tasks/APP-1__a/status.md', 'tasks/APP-1__a/PhaseA/status.md'],
        pick(
          '---\nlifecycle: BLOCKED\nowner: pilot\n---\n',
          '---\nlifecycle: RF\n---\nSee KR-1.\n',
        ),
      ),
      'tasks/APP-1__a/PhaseA/journal/20260101-120000__transition__ab.md': pick(
        '---\nkind: transition\nto: RF\n---\n',
        '---\nkind: note\n---\n',
      ),
      '.tfw/VERSION': pick('0.8.0\n', '3.4.0\n'),
      ...others(''),
    },
  },
  'a plain folder': {
    options: { plain: true },
    files: { ...each(plainPages, pageOf(...inPlain)), ...others('') },
  },
  MkDocs: {
    options: { mkdocs: true },
    files: {
      ...each(
        plainPages.map((path) => `docs/${path}`),
        pageOf(...inPlain),
      ),
      ...others('docs/'),
      'mkdocs.yml': pick(
        'site_name: Tides\nmarkdown_extensions: [admonition, pymdownx.snippets]\n',
        'INHERIT: base.yml\nnav: [index.md, a.md]\nmarkdown_extensions: [pymdownx.snippets]\n',
        'site_name: Tides\nuse_directory_urls: false\ndraft_docs: c.md\n',
      ),
      'base.yml': pick('site_name: Base\n', 'site_name: Base\nexclude_docs: sub/\n'),
    },
  },
}

describe.each(Object.entries(layouts))('%s', (_, { fixed = {}, files, options }) => {
  const isPage = (path) => /\.md$|^(?:mkdocs|base)\.yml$/.test(path)
  const start = fc.record(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [
        path,
        isPage(path) ? orGone(text) : fc.option(text, { nil: undefined, freq: 2 }),
      ]),
    ),
  )
  const edit = fc.oneof(
    ...Object.entries(files).map(([path, text]) => fc.tuple(fc.constant(path), orGone(text))),
  )
  const steps = fc.array(fc.tuple(edit, pick('check', 'build', 'build', 'serve')), {
    minLength: 6,
    maxLength: 6,
  })

  test('after any edits, a run with the cache says what one with none does', async () => {
    let reused = 0
    await fc.assert(
      fc.asyncProperty(start, steps, async (first, rest) => {
        const folder = onDisk()
        const now = { ...fixed }
        const apply = ([path, text]) => {
          if (text !== undefined) now[path] = text
          else if (!(path in fixed) && path !== 'mkdocs.yml') delete now[path]
        }
        Object.entries(first).forEach(apply)
        let live = await run(now, { ...options, folder })
        let isLive = false
        for (const [change, command] of rest) {
          apply(change)
          const cold = await run(now, {
            ...options,
            command: command === 'check' ? 'check' : 'build',
          })
          // A server that started from the cache follows the next edit too.
          if (isLive)
            expect(await resultOf(await live.compiler.compile(), command)).toEqual(cold.result)
          live = await run(now, { ...options, folder, command })
          isLive = command === 'serve'
          expect(live.result).toEqual(cold.result)
          reused += Number(
            live.made('page') < cold.result.graph.pages.filter((page) => page.source).length,
          )
        }
      }),
      { ...seeded(4), endOnFailure: true },
    )
    expect(reused).toBeGreaterThan(5)
  })
})

const plan = 'tasks/APP-1__a/HL-APP-1__a.md'
const result = 'tasks/APP-1__a/RF__APP-1__a.md'
const small = () =>
  tfw({
    'tfwc.yaml': 'site: {language: en}\n',
    [plan]: `# HL\n\nWords.\n\n## 2. Scope\n\n${table('P1')}`,
    [result]: '# RF\n\nIt follows HL §2, P1, D24 and `process.md`.\n',
    'tasks/APP-2__b/HL-APP-2__b.md': '# HL\n\nD25, and RF APP-1 §9.\n',
  })

describe('a second run', () => {
  test.each([
    ['no edit', {}, 0],
    [
      'an edit of prose in a cited page',
      { [plan]: small()[plan].replace('Words', 'Some more words') },
      1,
    ],
    ['a new page', { 'tasks/APP-3__c/HL-APP-3__c.md': '# HL\n' }, 1],
    ['a renamed row', { 'KNOWLEDGE.md': `# Knowledge\n\n${table('D24', 'D26')}` }, 2],
  ])('after %s compiles only the pages that it concerns', async (name, edit, count) => {
    const folder = onDisk()
    await run(small(), { folder })
    const warm = await run({ ...small(), ...edit }, { folder })
    expect(warm.made('page')).toBe(count)
    expect(warm.made('menu')).toBe(Number(name === 'a new page'))
    expect(warm.result).toEqual((await run({ ...small(), ...edit })).result)
    if (count === 0)
      expect(['body', 'entries', 'copy', 'index', 'menu'].map(warm.made)).toEqual([0, 0, 0, 0, 0])
  })

  test('follows a variable that a MkDocs config reads', async () => {
    const folder = onDisk()
    const files = {
      'mkdocs.yml':
        'site_name: A\nmarkdown_extensions:\n  - pymdownx.snippets: {base_path: !ENV PARTS}\n',
      'docs/index.md': '--8<-- "part.txt"\n',
      'one/part.txt': 'First\n',
      'two/part.txt': 'Second\n',
    }
    for (const [parts, word] of [
      ['one', 'First'],
      ['two', 'Second'],
    ]) {
      vi.stubEnv('PARTS', parts)
      expect((await run(files, { folder })).result['index.html']).toContain(word)
    }
  })

  test('follows an edit in another project of the site', async () => {
    const folder = onDisk()
    const files = (heading) =>
      tfw({
        'tfwc.yaml': 'projects: [lab]\n',
        'README.md': '# Hub\n\nRF LAB-1 §2\n',
        'lab/tfwc.yaml': '',
        'lab/README.md': '# Lab\n',
        'lab/tasks/LAB-1__a/RF__LAB-1__a.md': `# RF\n\n## 2. ${heading}\n`,
      })
    await run(files('Old'), { folder })
    const warm = await run(files('New'), { folder })
    expect(warm.result['index.html']).toContain('#2-new')
    expect(warm.made('page')).toBe(2)
  })
})

describe('the folder', () => {
  const filesIn = (folder) => Object.keys(readTree(folder)).map((path) => join(folder, path))

  test.each([
    ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ['empty', () => ''],
    ['foreign', () => '{"version": 1}\n'.repeat(9)],
    [
      'changed in its results',
      (bytes) => bytes.fill(32, 0, Number(String(bytes.subarray(-34, -22)))),
    ],
    ['changed in its index', (bytes) => bytes.fill(48, bytes.length - 60, bytes.length - 59)],
  ])('a cache that is %s is passed over, and heals', async (_, damage) => {
    const folder = onDisk()
    const cold = await run(small(), { folder })
    for (const path of filesIn(folder)) writeFileSync(path, damage(readFileSync(path)))
    expect((await run(small(), { folder })).result).toEqual(cold.result)
    expect((await run(small(), { folder })).result).toEqual(cold.result)
    expect((await run(small(), { folder })).made('page')).toBe(0)
  })

  test('one that cannot be written is passed over', async () => {
    const folder = join(onDisk({ file: '' }), 'file')
    expect((await run(small(), { folder })).result).toEqual((await run(small())).result)
  })

  test.skipIf(process.platform === 'win32')('one that others may write is not read', async () => {
    const folder = onDisk()
    const { made } = await run(small(), { folder })
    chmodSync(join(folder, readdirSync(folder)[0]), 0o777)
    expect((await run(small(), { folder })).made('page')).toBe(made('page'))
  })

  test('another build has results of its own, and the oldest are pruned', async () => {
    const folder = onDisk()
    const fill = async (build, limits) => {
      for (const name of readdirSync(folder)) {
        const older = new Date(statSync(join(folder, name)).mtimeMs - 60_000)
        utimesSync(join(folder, name), older, older)
      }
      const cache = openCache(folder, build, limits)
      await (await createCompiler(small(), { cache, once: true })).compile()
      cache.save()
      return cache.counts.get('page')[0]
    }
    const three = { bytes: 1e9, folders: 3 }
    for (const build of 'abcd') expect(await fill(build, three)).toBe(0)
    expect(readdirSync(folder)).toHaveLength(3)
    expect(await fill('b', three)).toBeGreaterThan(0)
    const size = filesIn(folder).reduce((sum, path) => sum + statSync(path).size, 0) / 3
    await fill('e', { bytes: size * 2.5, folders: 9 })
    expect(readdirSync(folder)).toHaveLength(2)
    expect(await fill('b', three)).toBeGreaterThan(0)
  })
})

test('no two results have one name, under which each would be taken for the other', () => {
  const source = readdirSync(join(repository, 'packages'))
    .flatMap((name) => Object.values(readTree(join(repository, 'packages', name, 'src'))))
    .join('\n')
  const names = source.match(
    /(?<=(?:storedFor\(\s*\w+,|textReader\(|[=:] named\((?!'index)|\.last<\w+>\(|as: \{ name:|stored\(\{\s*kind:|job = \{ kind:|\{ name:(?= '\w+'(?:, isTable: true)? \},?\s*\)))\s*')[^']+/g,
  )
  expect(names).toEqual(expect.arrayContaining(['body', 'holds', 'index', 'page', 'settings']))
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([])
})

test('an install of the separate packages is known by all that was installed with it', () => {
  const root = onDisk({ 'node_modules/.pnpm/lock.yaml': 'yaml: 2.9.1' })
  const folder = join(root, 'node_modules/.pnpm/tfwc@1/node_modules/tfwc')
  const first = installOf(folder)
  write(root, { 'node_modules/.pnpm/lock.yaml': 'yaml: 2.9.2' })
  expect(new Set([first, installOf(folder), undefined]).size).toBe(3)
  expect(installOf(join(root, 'packages/tfwc'))).toBeUndefined()
})

describe('the command', () => {
  const envFor = (home) => ({ XDG_CACHE_HOME: home, TFWC_DEBUG: '1' })
  const said = ({ stderr }) => stderr.replace(/^cache: .*\n/gm, '')

  test('sees an edit that keeps the size and the time, and writes nothing into the project', async () => {
    const [cwd, home] = [onDisk(small()), onDisk()]
    const env = envFor(home)
    await tfwc(['check', '--no-cache'], { cwd, env })
    expect(readdirSync(home)).toEqual([])
    const both = await Promise.all([1, 2].map(() => tfwc(['check'], { cwd, env })))
    expect(said(both[0])).toBe(said(both[1]))
    expect(readTree(cwd)).toEqual(small())

    const { atime, mtime } = statSync(join(cwd, result))
    write(cwd, { [result]: small()[result].replace('D24 and', 'TD-9 or') })
    utimesSync(join(cwd, result), atime, mtime)
    const warm = await tfwc(['check'], { cwd, env })
    expect(warm.stderr).toContain('TD-9')
    expect(warm.stderr).toMatch(/cache: page: \d+ reused, [12] made/)

    // V8 would crash on damaged code.
    for (const path of Object.keys(readTree(home)))
      writeFileSync(
        join(home, path),
        readFileSync(join(home, path)).map((byte, at) => (at % 50 === 49 ? 7 : byte)),
      )
    expect(said(await tfwc(['check'], { cwd, env }))).toBe(said(warm))
  })

  test('a second build leaves unchanged files alone, and mends one that was tampered with', async () => {
    const cwd = onDisk(small())
    const env = envFor(onDisk())
    const stampOf = (path) => statSync(join(cwd, 'site', path)).mtimeMs
    await tfwc(['build'], { cwd, env })
    const [first, before] = [readTree(join(cwd, 'site')), stampOf('index.html')]
    write(cwd, { 'site/llms.txt': first['llms.txt'].replace('Demo', 'Omed') })
    rmSync(join(cwd, 'site/404.html'))
    expect((await tfwc(['build'], { cwd, env })).stderr).toMatch(/cache: body: \d+ reused, 0 made/)
    expect(readTree(join(cwd, 'site'))).toEqual(first)
    expect(stampOf('index.html')).toBe(before)
  })

  test("runs a project's plugins every time", async () => {
    const plugin = (word) => `export default () => (_, file) => { file.message('${word}') }\n`
    const cwd = onDisk({ ...small(), 'tfwc.yaml': 'plugins: {remark: [./own.mjs]}\n' })
    const env = envFor(onDisk())
    for (const word of ['Ebb', 'Flow']) {
      write(cwd, { 'own.mjs': plugin(word) })
      expect((await tfwc(['check'], { cwd, env })).stderr).toContain(word)
    }
  })
})
