import { join } from 'node:path'
import { compile, createCompiler } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test, vi } from 'vitest'
import { brief, contentsOf, deadLinks, onDisk, readTree, repository, tfw, tfwc } from '#testing'
import { build } from './site.js'

const sources = ({ pages }) => pages.flatMap(({ source }) => source ?? [])
const draw = (items) =>
  items.map(({ title, output, url, index, children }) =>
    children
      ? [`${title}${index ? ` ${index.output}` : ''}`, draw(children)]
      : `${title} ${output ?? url}`,
  )
const menu = async (...args) => draw((await build(...args)).compilation.menu)

describe('which folders are MkDocs sites', () => {
  const files = { 'mkdocs.yml': 'site_name: Club', 'README.md': '# Read', 'docs/a.md': '# A' }

  test.each([
    ['one with a mkdocs.yml', files, {}, ['docs/a.md']],
    ['also beside a tfwc.yaml', { ...files, 'tfwc.yaml': 'html: trusted' }, {}, ['docs/a.md']],
    ['not with --plain', files, { plain: true }, ['README.md', 'docs/a.md']],
    ['not with --allow-missing', files, { allowMissing: true }, ['README.md']],
    ['not where tfwc.yaml says so', { ...files, 'tfwc.yaml': 'mkdocs: false' }, {}, ['README.md']],
    ['not a TFW project', { ...files, 'KNOWLEDGE.md': '' }, {}, ['README.md', 'KNOWLEDGE.md']],
    ['unless asked', tfw(files), { mkdocs: true }, ['docs/a.md']],
    ['or tfwc.yaml asks', tfw({ ...files, 'tfwc.yaml': 'mkdocs: true' }), {}, ['docs/a.md']],
  ])('%s', async (_, all, options, expected) => {
    expect(sources(await compile(all, options))).toEqual(expected)
  })

  test('the command builds one with no flag, into its site_dir, and takes another config', async () => {
    const cwd = onDisk({
      'mkdocs.yml': 'site_name: One\nsite_dir: public',
      'config/other.yml': 'site_name: Two\ndocs_dir: ../docs',
      'docs/index.md': '# Home',
    })
    expect((await tfwc(['build', '--strict'], { cwd })).code).toBe(0)
    expect(readTree(join(cwd, 'public'))['index.html']).toContain('Home · One')
    expect(
      (await tfwc(['build', '--mkdocs', 'config/other.yml', '--out', 'two'], { cwd })).code,
    ).toBe(0)
    expect(readTree(join(cwd, 'two'))['index.html']).toContain('Home · Two')
    expect((await tfwc(['check', '--mkdocs', cwd])).stderr).toContain('No findings in 1 page')
    expect((await tfwc(['check', 'docs', '--plain'], { cwd })).stderr).toContain(
      '--mkdocs mkdocs.yml',
    )
  })

  test('the example has no finding and no dead link', async () => {
    const compilation = await compile(join(repository, 'examples/from-mkdocs'))
    expect(compilation.messages).toEqual([])
    expect(
      deadLinks(await contentsOf((await createSite(compilation)).files()), '/reedbank/'),
    ).toEqual([])
  })
})

describe('mkdocs.yml', () => {
  test('gives the name, the addresses and the look, and tfwc.yaml wins', async () => {
    const { compilation, files } = await build(
      `site_url: https://example.org/club/
repo_url: https://github.com/example/club/
edit_uri: edit/trunk/docs/
extra_css: [a.css]
theme: {language: ru, logo: logo.png, favicon: tab.png, custom_dir: own, palette: [{scheme: slate}, {primary: deep purple}]}`,
      {
        'docs/a.css': '',
        'docs/logo.png': '',
        'own/tab.png': '',
        'tfwc.yaml': 'site: {name: Ours}',
      },
    )
    expect(compilation.name).toBe('Ours')
    expect(files['_tfw/color.css']).toContain('#7e57c2')
    for (const part of [
      'lang="ru"',
      'rel="canonical" href="https://example.org/club/"',
      'https://github.com/example/club/blob/trunk/docs/index.md',
      'src="_tfw/own/docs/logo.png"',
      'rel="icon" href="_tfw/own/own/tab.png"',
      'href="_tfw/own/docs/a.css"',
    ])
      expect(files['index.html']).toContain(part)
  })

  test('inherits, reads the environment, and takes Python tags as data', async () => {
    vi.stubEnv('CLUB_DOCS', 'pages')
    const { compilation, messages } = await build(
      'INHERIT: config/base.yml\ntheme: {name: material}\ndocs_dir: !ENV [CLUB_NONE, CLUB_DOCS, docs]\nsite_url: !ENV CLUB_NONE',
      {
        'config/base.yml':
          'site_name: Base\ntheme: {language: de}\nx: !!python/object/apply:os.getcwd []\nplugins: [{offline: {enabled: !ENV [CLUB_NONE, false]}}, privacy]',
        'pages/a.md': '# A',
      },
    )
    vi.unstubAllEnvs()
    expect([compilation.name, sources(compilation), messages]).toEqual(['Club', ['pages/a.md'], []])
    expect(compilation.project.settings.site).toMatchObject({
      language: 'de',
      offline: false,
      download_images: true,
    })
  })

  test.each([
    ['nav: [', 'mkdocs.yml:2 invalid-config', /not valid/],
    ['INHERIT: none.yml', 'mkdocs.yml:2 invalid-config', /does not exist/],
    ['INHERIT: mkdocs.yml', 'mkdocs.yml:2 invalid-config', /in turn/],
    ['docs_dir: ../docs', 'mkdocs.yml:2 invalid-config', /lies outside/],
    ['docs_dir: doc', 'mkdocs.yml:2 no-project', /holds no Markdown/],
    ['use_directory_urls: maybe', 'mkdocs.yml:2 invalid-config', /`true` or `false`/],
    ['extra_css: [none.css]', 'mkdocs.yml:2 missing-optional-source', /not a style sheet/],
    ['nav:\n- index.md\n- Gone: gone.md', 'mkdocs.yml:4 unmatched-menu-entry', /matches no page/],
    ['nav:\n- A: index.md\n  B: index.md', 'mkdocs.yml:3 invalid-menu', /its own `-`/],
  ])('%j is reported at its line', async (config, place, reason) => {
    const { messages } = await build(config)
    expect(brief(messages)).toEqual([place])
    expect(messages[0].reason).toMatch(reason)
  })

  test('what has no effect is named once, in a note', async () => {
    const { messages } = await build(
      'plugins: [search, blog, material/social]\nmarkdown_extensions: [toc, smarty]\nhooks: [a.py]\nextra: {social: [a]}',
    )
    expect(messages.map(({ fatal, reason }) => [fatal, reason])).toEqual([
      [
        undefined,
        expect.stringMatching(
          /Plugins: blog, social\. Markdown extensions: smarty\. Settings: hooks, extra.social\./,
        ),
      ],
    ])
  })

  test('an edit to it, or to a snippet, reaches the pages', async () => {
    const files = {
      'mkdocs.yml': 'site_name: A',
      'docs/index.md': '--8<-- "part.md"',
      'part.md': '# One',
    }
    const compiler = await createCompiler(files)
    const title = async () => (await compiler.compile()).menu[0].title
    expect(await title()).toBe('Home')
    files['mkdocs.yml'] += '\nmarkdown_extensions: [pymdownx.snippets]'
    expect(await title()).toBe('One')
    files['part.md'] = '# Two'
    expect(await title()).toBe('Two')
  })
})

describe('the menu', () => {
  const boats = {
    'docs/boats/index.md': '# Fleet',
    'docs/boats/oars.md': '# Oars',
    'docs/README.md': '# Not it',
  }
  const nav = 'nav: [{Boats: [boats/index.md, boats/oars.md]}]'

  test('a section is linked to its index only where that is on', async () => {
    expect(await menu(nav, boats)).toEqual([
      ['Boats', ['Fleet boats/index.md', 'Oars boats/oars.md']],
    ])
    for (const config of ['theme: {features: [navigation.indexes]}', 'plugins: [section-index]'])
      expect(await menu(`${nav}\n${config}`, boats)).toEqual([
        ['Boats boats/index.md', ['Oars boats/oars.md']],
      ])
  })

  test('so it is in a .nav.yml of any project', async () => {
    const files = { '.nav.yml': nav, 'boats/index.md': '# Boats', 'boats/oars.md': '# Oars' }
    expect(draw((await compile(files, { plain: true })).menu)).toEqual([
      ['Boats boats/index.md', ['Oars boats/oars.md']],
    ])
  })

  test('a section with no title takes that of its first page', async () => {
    expect((await menu('nav: [{"": [boats/index.md]}]', boats))[0][0]).toBe('Fleet')
  })

  test("with no nav, it has MkDocs's order and titles", async () => {
    const files = {
      'docs/a/x.md': '',
      'docs/v10.md': 'Text\n\n# Late',
      'docs/v9.md': 'Title: Nine\n\nText',
    }
    expect(await menu('', files)).toEqual([
      'Home index.md',
      'V10 v10.md',
      'Nine v9.md',
      ['A', ['X a/x.md']],
    ])
  })

  test('awesome-nav sets nav aside, and awesome-pages fills it in', async () => {
    const files = { 'docs/b.md': '', 'docs/a.md': '' }
    expect(
      await menu('plugins: [awesome-nav]\nnav: [a.md]', {
        ...files,
        'docs/.nav.yml': 'nav: [b.md]',
      }),
    ).toEqual(['B b.md'])
    expect(await menu('plugins: [awesome-pages]\nnav: [b.md, ...]', files)).toEqual([
      'B b.md',
      'Home index.md',
      'A a.md',
    ])
  })

  test("literate-nav's lists nest, name folders and take wildcards", async () => {
    const files = {
      ...boats,
      'docs/SUMMARY.md':
        '- not this\n\n<!--nav-->\n\n* [Start](index.md)\n* [All boats](boats/)\n* More\n    * x*.md\n\nText\n\n- nor this',
      'docs/boats/SUMMARY.md': '- [Blades](oars.md)',
      'docs/x1.md': '',
    }
    expect(await menu('plugins: [literate-nav]', files)).toEqual([
      'Start index.md',
      ['All boats', ['Blades boats/oars.md']],
      ['More', ['X1 x1.md']],
    ])
  })

  test('a page with no heading is headed by its entry', async () => {
    const { files } = await build('nav: [{Safe sockets: ssl.md}]', { 'docs/ssl.md': 'Text' })
    expect(files['ssl/index.html']).toContain('<h1>Safe sockets</h1>')
  })

  test("static-i18n's suffixes are translations", async () => {
    const config = 'plugins: [{i18n: {languages: [{locale: ru}, {locale: en, default: true}]}}]'
    const { files, messages } = await build(config, { 'docs/index.ru.md': '# Дом' })
    expect(files['ru/index.html']).toContain('Дом')
    expect(messages).toEqual([])
  })
})
