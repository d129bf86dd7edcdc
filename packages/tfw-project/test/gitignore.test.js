import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, openProject } from 'tfw-project'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { fc, onDisk, seeded, tfw, tfwc, write } from '#testing'

const hasGit = !spawnSync('git', ['--version']).error
const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' })
const empty = (paths) => Object.fromEntries(paths.map((path) => [path, '']))
const listed = (root) => openProject(root, { plain: true }).files

let home
beforeEach(() => {
  home = onDisk()
  vi.stubEnv('HOME', home)
  vi.stubEnv('XDG_CONFIG_HOME', undefined)
  vi.stubEnv('GIT_CONFIG_GLOBAL', undefined)
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1')
})
afterEach(() => vi.unstubAllEnvs())

describe.skipIf(!hasGit)('beside git itself', () => {
  const gitSays = (cwd) =>
    git(cwd, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
      .split('\0')
      .filter((path) => path.endsWith('.md'))
      .sort()

  const folders = ['build', 'Docs', 'a b', 'Тайна', '[x]']
  const names = ['a.md', 'B.md', 'я.md', '#1.md', '!c.md', 'a.gen.md']
  const folder = fc.array(fc.constantFrom(...folders), { maxLength: 3 })
  const path = fc.tuple(folder, fc.constantFrom(...names)).map((parts) => parts.flat().join('/'))
  const part = fc.constantFrom(
    ...folders,
    ...names,
    ...[
      '*',
      '**',
      '*.md',
      '*.gen.*',
      '?.md',
      '??.md',
      '[a-b].md',
      '[!a]*',
      'docs',
      'BUILD',
      'тайна',
    ],
    ...['\\#1.md', '\\!c.md', '\\[x]', 'a\\ b', 'b*'],
  )
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!', '/', '!/'),
      fc.array(part, { minLength: 1, maxLength: 2 }),
      fc.constantFrom('', '', '/', '  ', '\r'),
    )
    .map(([start, parts, end]) => start + parts.join('/') + end)
  const patterns = fc.array(pattern, { maxLength: 4 }).map((lines) => `${lines.join('\n')}\n`)
  const repository = fc.record({
    paths: fc.uniqueArray(path, { minLength: 12, maxLength: 24 }),
    ignores: fc.array(fc.tuple(fc.array(fc.constantFrom(...folders), { maxLength: 1 }), patterns), {
      minLength: 1,
      maxLength: 4,
    }),
    exclude: patterns,
    global: patterns,
    ignoresCase: fc.boolean(),
    tracked: fc.nat(6),
    index: fc.constantFrom('--index-version=2', '--index-version=4', '--split-index'),
  })

  test('fuzz: the files are those that `git ls-files` gives', () => {
    fc.assert(
      fc.property(
        repository,
        ({ paths, ignores, exclude, global, ignoresCase, tracked, index }) => {
          const root = onDisk(empty(paths))
          git(root, 'init', '-q', '--template=')
          git(root, 'config', 'core.ignorecase', String(ignoresCase))
          write(home, { '.config/git/ignore': global })
          write(root, {
            '.git/info/exclude': exclude,
            ...Object.fromEntries(
              ignores.map(([at, text]) => [[...at, '.gitignore'].join('/'), text]),
            ),
          })
          git(root, 'update-index', '--add', index, '--', ...paths.slice(0, tracked))
          if (tracked > 1) git(root, 'update-index', '--force-remove', '--', paths[0])
          expect(listed(root)).toEqual(gitSays(root))
        },
      ),
      seeded(80),
    )
  })

  test.each([
    ['the user’s config', { '.gitconfig': '[core]\n\texcludesFile = "~/my ignore" ; why\n' }],
    [
      'an included file',
      { '.gitconfig': '[include]\npath = more', more: '[Core] EXCLUDESFILE=~/my ignore' },
    ],
    [
      'a file included for this folder',
      {
        '.gitconfig': '[includeIf "gitdir:work/"]\npath = more',
        more: '[core]\nexcludesfile = ~/my ignore',
      },
    ],
  ])('a global ignore file is found through %s', (_, config) => {
    write(home, { ...config, 'my ignore': 'secret.md' })
    const root = join(onDisk(empty(['work/a.md', 'work/secret.md'])), 'work')
    git(root, 'init', '-q')
    expect([listed(root), gitSays(root)]).toEqual([['a.md'], ['a.md']])
  })

  test('a project in a subfolder of a SHA-256 repository, as the index changes', () => {
    const top = onDisk({ '.gitignore': '*.gen.md', ...empty(['docs/a.gen.md', 'docs/b.gen.md']) })
    git(top, 'init', '-q', '--object-format=sha256')
    git(top, 'add', '-f', 'docs/a.gen.md')
    const project = openProject(join(top, 'docs'))
    expect(project.files).toEqual(['a.gen.md'])
    git(top, 'add', '-f', '--intent-to-add', 'docs/b.gen.md')
    expect([project.refresh(), project.files]).toEqual([true, ['a.gen.md', 'b.gen.md']])
  })

  test('a repository within the project says what it tracks and excludes', () => {
    const root = onDisk({
      '.gitignore': '*.gen.md',
      ...empty(['in/a.gen.md', 'in/b.gen.md', 'in/c.md']),
    })
    git(join(root, 'in'), 'init', '-q')
    git(join(root, 'in'), 'add', 'a.gen.md')
    write(root, { 'in/.git/info/exclude': 'c.md' })
    expect(listed(root)).toEqual(['in/a.gen.md'])
  })

  test('the site is the same where git is not installed', async () => {
    const cwd = onDisk(tfw({ '.gitignore': 'knowledge/*.md', 'knowledge/secret.md': '' }))
    git(cwd, 'init', '-q')
    git(cwd, 'add', '-f', 'knowledge/process.md')
    const { stdout } = await tfwc(['nav'], { cwd, env: { PATH: '' } })
    expect(stdout).toContain('knowledge/process.md')
    expect(stdout).not.toContain('secret')
  })
})

test('an inner `!build/` takes back what an outer file ignores', () => {
  const files = { '.gitignore': 'build/\n*.tmp.md', 'docs/.gitignore': '!build/' }
  const project = createProject({
    ...files,
    ...empty(['build/a.md', 'docs/build/b.md', 'docs/build/c.tmp.md']),
  })
  expect(project.files).toEqual(['docs/build/b.md'])
})

test('a damaged index tracks nothing', () => {
  const root = onDisk({
    '.git/index': 'DIRC\0\0\0\x02\xff\xff',
    '.gitignore': 'b.md',
    'a.md': '',
    'b.md': '',
  })
  expect(listed(root)).toEqual(['a.md'])
})

test('an ignore file that cannot be read is an error, and nothing below it is listed', () => {
  const project = createProject({
    'a.md': '',
    'in/b.md': '',
    'in/.gitignore': 'x'.repeat(10_000_001),
  })
  expect(project.files).toEqual(['a.md'])
  expect(project.listing.findings).toMatchObject([
    { ruleId: 'unreadable-file', file: 'in/.gitignore' },
  ])
})

test
  .skipIf(process.platform === 'win32' || process.getuid?.() === 0)
  .each(['.gitignore', '.git/info/exclude'])(
  'a locked %s is an error (root reads any file)',
  async (name) => {
    const cwd = onDisk(tfw({ [name]: 'knowledge/' }))
    chmodSync(join(cwd, name), 0)
    expect(await tfwc(['build'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('EACCES'),
    })
  },
)
