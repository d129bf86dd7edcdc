// What configs hide, and what the owner is told.
import { join } from 'node:path'
import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import {
  contentsOf,
  newRepository,
  onDisk,
  readTree,
  repository,
  tfw,
  tfwc,
  toYaml,
  write,
} from '#testing'

async function build(from, options) {
  const compilation = await compile(from, options)
  const site = await contentsOf((await createSite(compilation)).files())
  const said = compilation.messages.filter(({ source }) => /^tfw-(?:project|mkdocs)$/.test(source))
  return {
    isOut: Object.values(site).some((text) => text.includes('quokka')),
    rules: said.map(({ ruleId }) => ruleId),
    reason: said[0]?.reason,
  }
}

const site = (config, files) => ({
  'mkdocs.yml': toYaml(config),
  'docs/index.md': '---\npassword: ""\nlevel: ""\n---\n# Home\n',
  ...files,
})
const marked = (yaml) => ({ 'docs/a.md': `---\n${yaml}\n---\nquokka` })
const plain = { 'docs/в работе/a.md': 'quokka' }

describe('a MkDocs plugin', () => {
  test.each([
    [{ exclude: { glob: 'в*.md' } }, plain],
    [{ exclude: { glob: ['*/[!b-z].md'] } }, plain],
    [{ exclude: { regex: String.raw`(?i)(?P<x>В)\ \w+/[\w\-]\.md\Z` } }, plain],
    [{ group: { plugins: [{ exclude: { glob: '*a.md' } }] } }, plain],
    [{ 'file-filter': { exclude_glob: ['*'], include_regex: ['index'] } }, plain],
    [{ 'file-filter': { mkdocsignore: true } }, { ...plain, '.mkdocsignore': 'docs/в работе/' }],
    [
      { 'file-filter': { config: 'f.yml' } },
      { ...marked('who: [staff]'), 'f.yml': 'metadata_property: who\nexclude_tag: [staff]' },
    ],
    [{ mkdocs_exclude_tagged_files: { tags_to_exclude: ['staff'] } }, marked('tags: ["#staff"]')],
    [
      { i18n: { languages: { en: 'English', fr: { build: false } } } },
      { 'docs/fr/a.md': 'quokka' },
    ],
    [
      { i18n: { build_only_locale: 'en', languages: [{ locale: 'en' }, { locale: 'fr' }] } },
      { 'docs/index.fr.md': 'quokka' },
    ],
    [{ meta: { meta_file: '_meta.yml' } }, { ...plain, 'docs/в работе/_meta.yml': 'draft: true' }],
    ['publish-control', marked('hidden: yes')],
    [{ blog: { draft_if_future_date: true } }, marked('date: {created: 2999-01-01}')],
    [
      { i18n: { languages: [{ locale: 'en' }, { locale: 'fr', build: false }] } },
      { 'docs/index.fr.md': 'quokka' },
    ],
  ])('%j hides a page, as it does in MkDocs', async (plugin, files) => {
    const { isOut, rules } = await build(site({ plugins: [plugin] }, files))
    expect([isOut, rules.includes('withheld-source')]).toEqual([false, false])
    expect((await build(site({}, files))).isOut).toBe(true)
  })

  test.each([
    [{ exclude: { glob: 'a.md', regex: 'a' } }, plain],
    [{ exclude: { glob: '*a.md', enabled: false } }, plain],
    [{ 'file-filter': { exclude_tag: ['a'], include_tag: ['b'] } }, marked('tags: [a, b]')],
    [{ blog: { draft_if_future_date: true } }, marked('date: 2001-01-01')],
    [{ encryptcontent: { global_password: 'x' } }, marked('password: ""')],
    ['encryptcontent', plain],
    ['exclude-search', plain],
    ['mkdocs_exclude_unused_files', plain],
    ['remove_sections', { 'docs/a.md': '```\n# Private: quokka\n```' }],
    ['privacy', plain],
  ])('%j leaves another', async (plugin, files) => {
    expect((await build(site({ plugins: [plugin] }, files))).isOut).toBe(true)
  })

  test.each([
    ['encryptcontent', marked('password: quokka')],
    ['encryptcontent', marked('password: a: b')],
    ['encryptcontent', marked('obfuscate: a')],
    ['encryptcontent', { 'docs/a.md': 'Password: 1\n\nquokka' }],
    ['encryptcontent', { ...plain, 'docs/в работе/.meta.yml': 'level: staff' }],
    [{ encryptcontent: { global_password: null } }, plain],
    [{ encryptcontent: { password_inventory: { _global: 'x' } } }, plain],
    [
      { encryptcontent: { password_file: 'docs/p.yml' } },
      { ...plain, 'docs/p.yml': '_global: quokka' },
    ],
    [{ encryptcontent: { password_file: 'gone.yml' } }, plain],
    ['remove_sections', { 'docs/a.md': '<!-- remove:start -->\nquokka' }],
    [{ exclude: { regex: '(?#unread)' } }, plain],
    [{ exclude: { include: 'index.md' } }, plain],
    ['pub-meta', plain],
    ['hide-sections', plain],
  ])('%j has %j left out with a warning', async (plugin, files) => {
    const { isOut, rules } = await build(site({ plugins: [plugin] }, files))
    expect([isOut, rules]).toEqual([false, expect.arrayContaining(['withheld-source'])])
  })

  test('that the settings call harmless is passed over', async () => {
    const files = { ...plain, 'tfwc.yaml': 'harmless_plugins: [pub-meta]' }
    expect((await build(site({ plugins: ['pub-meta'] }, files))).isOut).toBe(true)
  })
})

describe('an exclusion', () => {
  const files = { 'docs/index.md': '# Home', 'docs/in/a.md': 'quokka' }
  const excluding = { ...files, 'mkdocs.yml': 'exclude_docs: in/' }
  const row = (source) => `manifest: [{source: ${source}, output: x}]`

  test.each([
    ['--all', excluding, '', { all: true }],
    ['--plain', excluding, '', { plain: true }],
    [
      '--plain beside its folder',
      { ...files, 'config/mkdocs.yml': 'docs_dir: ../docs\nexclude_docs: in/' },
      'docs',
      { plain: true },
    ],
    [
      '--plain, by another name',
      { ...files, 'mkdocs.public.yml': 'exclude_docs: in/' },
      '',
      { plain: true },
    ],
    ['--plain in docs/', excluding, 'docs', { plain: true }],
    ['a TFW project', tfw({ ...excluding, 'tfwc.yaml': row('docs') }), '', {}],
    [
      '--plain below tfwc.yaml',
      { ...files, 'tfwc.yaml': 'exclude: [docs/in]' },
      'docs',
      { plain: true },
    ],
    ['a project within', { ...files, 'docs/tfwc.yaml': 'exclude: [/in]' }, '', { plain: true }],
    [
      'a listed project',
      tfw({
        ...files,
        'tfwc.yaml': 'projects: [docs]\nexclude: [a.md]',
        'docs/tfwc.yaml': 'plain: true',
      }),
      '',
      {},
    ],
  ])('holds under %s, with a note', async (_, all, folder, options) => {
    expect(await build(join(onDisk(all), folder), options)).toEqual({
      isOut: false,
      rules: ['excluded-source'],
      reason: expect.stringMatching(/in\/a\.md` is left out, by `exclude\w*` in [./\w]+\.ya?ml/),
    })
  })

  test.each([
    [
      'a row that names the file',
      tfw({ ...excluding, 'tfwc.yaml': row('docs/in/a.md') }),
      '',
      {},
      [],
    ],
    ['building that very folder', excluding, 'docs/in', { plain: true }, []],
    [
      'a project of its own',
      { ...files, 'tfwc.yaml': 'exclude: [a.md]', 'docs/tfwc.yaml': '' },
      'docs',
      { plain: true },
      [],
    ],
    [
      'another config',
      { ...excluding, 'all.yml': '' },
      '',
      { mkdocs: 'all.yml' },
      ['unsupported-setting'],
    ],
  ])('gives way to %s', async (_, all, folder, options, rules) => {
    expect(await build(join(onDisk(all), folder), options)).toMatchObject({ isOut: true, rules })
  })

  test('that cannot be read hides all, but a config that names none hides nothing', async () => {
    const broken = (text) => build({ ...files, 'a.md': '', 'mkdocs.yml': text }, { plain: true })
    expect(await broken('exclude_docs: [')).toMatchObject({
      isOut: false,
      rules: ['withheld-source'],
    })
    expect(await broken('nav: [')).toMatchObject({ isOut: true, rules: [] })
  })

  test('still lets a page include the file, and a folder of drafts lend its images', async () => {
    const config = { exclude_docs: 'in/', markdown_extensions: ['pymdownx.snippets'] }
    const including = site(config, { ...files, 'docs/index.md': '--8<-- "docs/in/a.md"' })
    expect((await build(including)).isOut).toBe(true)
    const drafts = { 'docs/in/.meta.yml': 'draft: true', 'docs/in/a.png': 'quokka' }
    expect((await build(site({}, drafts))).isOut).toBe(false)
    expect((await build(site({}, { ...drafts, 'docs/b.md': '![](in/a.png)' }))).isOut).toBe(true)
  })
})

test.each([
  'plan.pt-BR.md',
  'plan.sync-conflict-2026.md',
  'plan copy.md',
  'plan — копия (2).md',
  'plan_BACKUP_12.md',
  'plan.html',
  'index.md-e',
])('%s is not published unasked beside the draft plan.md', async (name) => {
  const files = { 'docs/plan.md': '---\ndraft: true\n---\n' }
  expect((await build(site({}, { ...files, [`docs/${name}`]: 'quokka' }))).isOut).toBe(false)
  expect((await build(site({}, { ...files, 'docs/plan.b.md': 'quokka' }))).isOut).toBe(true)
})

test.each([
  ['an encrypted page', marked('password: x'), ['withheld-source']],
  [
    'one that is excluded as the warning advises',
    { ...marked('password: x'), 'tfwc.yaml': 'exclude: [a.md]' },
    [],
  ],
  ['a draft', marked('draft: true'), ['unmatched-menu-entry']],
])('the menu entry of %s goes, with its title', async (_, files, rules) => {
  const config = { plugins: ['encryptcontent'], nav: ['index.md', { quokka: 'a.md' }] }
  const { menu, messages } = await compile(site(config, files))
  expect([menu.length, messages.map(({ ruleId }) => ruleId)]).toEqual([1, rules])
})

test("a comment in an abbreviation's definition stays out", async () => {
  const files = (note) => ({ 'docs/a.md': `AB\n\n*[AB]: Anchor buoy ${note}` })
  const config = { markdown_extensions: ['abbr'] }
  expect((await build(site(config, files('<!-- quokka -->')))).isOut).toBe(false)
  expect((await build(site(config, files('quokka')))).isOut).toBe(true)
})

test('every page that is withheld is named', async () => {
  const pages = [...'abcdefgh'].map((name) => `docs/${name}.md`)
  const files = Object.fromEntries(pages.map((path) => [path, '']))
  const { messages } = await compile(
    site({ plugins: [{ encryptcontent: { global_password: 'x' } }] }, files),
  )
  expect(messages.join().match(/docs\/\w\.md/g)).toEqual(pages)
})

test('one line names what only this machine ignores', async () => {
  const { root } = newRepository()
  const home = onDisk({ 'git/ignore': '*.wip.md\nscratch/\n.idea/\n' })
  const hidden = [
    'knowledge/a.wip.md',
    'knowledge/scratch/b.md',
    'src/c.wip.md',
    'knowledge/.idea/d.md',
  ]
  write(root, tfw(Object.fromEntries(hidden.map((path) => [path, '']))))
  const env = { XDG_CONFIG_HOME: home, HOME: home }
  const { code, stderr } = await tfwc(['check', root, '--strict'], { env })
  expect([code, ...stderr.match(/Left out.*/g)]).toEqual([
    0,
    expect.stringMatching(
      / `knowledge\/a\.wip\.md`, `knowledge\/scratch\/` are left out, .*git.ignore/,
    ),
  ])
})

describe('init says', () => {
  async function init(files, folder = '.') {
    const { root } = newRepository()
    write(root, files)
    return (await tfwc(['init', folder, '--dry-run', '--install', 'x'], { cwd: root })).stderr
  }

  test('that git ignores the settings, and how to add them', async () => {
    const [own, above, none] = await Promise.all([
      init(tfw({ '.gitignore': '*.yaml', 'tfwc.yaml': 'exclude: [a.md]' })),
      init({ '.gitignore': 'tfwc.*', 'app/KNOWLEDGE.md': '' }, 'app'),
      init(tfw()),
    ])
    expect(own).toMatch(/Run `git add -f tfwc\.yaml`.*would publish what it hides/)
    expect(above).toMatch(/Run `git add -f app.tfwc\.yaml`/)
    expect(none).not.toContain('git add -f')
  })

  test('that another workflow deploys to Pages', async () => {
    const said = await init(
      tfw({
        '.github/workflows/docs.yaml': 'steps:\n  - run: mkdocs gh-deploy',
        '.github/workflows/test.yml': '# not actions/deploy-pages\nsteps: []',
      }),
    )
    expect(said.match(/\S+(?= deploys to GitHub Pages too)/g)).toEqual([
      '.github/workflows/docs.yaml',
    ])
  })
})

test("a file's bytes reach an output through one function", () => {
  const readers = [
    'tfw-compiler/src/output',
    'tfw-site/src',
    'tfw-host/src',
    'tfw-mcp/src',
    'astro-tfw/src',
    'docusaurus-preset-tfw/src',
  ].flatMap((folder) =>
    Object.entries(readTree(join(repository, 'packages', folder))).flatMap(([path, text]) =>
      /\.(?:bytes|ruleFile)\(/.test(text) ? `${folder}/${path}` : [],
    ),
  )
  expect(readers).toEqual(['tfw-compiler/src/output/files.ts'])
})
