import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, deadLinks, elementsOf, tfw } from '#testing'
import { build, page } from './site.js'

const urlsIn = (html) => elementsOf(html).flatMap(({ href, src }) => href ?? src ?? [])
const idsIn = (html) => elementsOf(html).flatMap(({ id }) => id ?? [])

describe('heading ids', () => {
  const python = '!!python/object/apply:pymdownx.slugs.slugify'
  test.each([
    [
      '',
      '## Cats & dogs\n## Setup\n## Setup',
      ['cats--dogs', 'cats-dogs', 'setup', 'setup-1', 'setup_1'],
    ],
    ['', '## Вёсла\n## Café\n## Руль', ['вёсла', '_1', 'café', 'cafe', 'руль', '_2']],
    ['', '## A\n## A\n## A 1', ['a', 'a_1', 'a-1-1', 'a-1']],
    ['attr_list', '## A\n## B { #a }\n## C {: #c+d }', ['a_1', 'a', 'c', 'c+d']],
    ['pymdownx.emoji', '## :material-oar: Oars :smile:', ['-oars-', 'oars']],
    ['{toc: {separator: _}}', '## Two words', ['two-words', 'two_words']],
    [
      '{toc: {slugify: !!python/name:markdown.extensions.toc.slugify_unicode ""}}',
      '## Да - нет',
      ['да---нет', 'да-нет'],
    ],
    [`{toc: {slugify: ${python} {}}}`, '## Big Oar', ['big-oar', 'Big-Oar']],
    ['', '##Tight', ['tight']],
    [
      `{pymdownx.tabbed: {combine_header_slug: true, slugify: ${python} {}}}`,
      '## A\n\n=== "Big B"\n\n    c',
      ['a', 'a-Big-B'],
    ],
  ])('with [%s], %j has ours and theirs', async (extensions, text, ids) => {
    expect(idsIn(await (await page(extensions, text)).html())).toEqual(ids)
  })

  test('links may use theirs, also those of footnotes, tabs and snippets', async () => {
    const { messages, files } = await page(
      'pymdownx.snippets',
      '[a](b.md#cats-dogs) [b](b.md#fn:1) [c](b.md#fnref:1) [d](b.md#__tabbed_1_2) [e](b.md#cats-dogs_1)\n\n[f](b.md#none)',
      {
        'docs/b.md':
          '## Cats & dogs\n\nx[^1]\n\n[^1]: y\n\n=== "A"\n\n    a\n\n=== "B"\n\n    b\n\n--8<-- "part.md"',
        'part.md': '## Cats & dogs',
      },
    )
    expect(brief(messages)).toEqual(['docs/index.md:3 broken-anchor'])
    expect(deadLinks(files)).toEqual([])
  })

  test('an anchor that a plugin may have made is only a note', async () => {
    const { messages } = await page('', '[a](api.md#club.Boat)', { 'docs/api.md': '::: club.Boat' })
    expect(brief(messages)).toEqual(['docs/api.md:1 unsupported-syntax'])
  })
})

describe('links', () => {
  const files = {
    'docs/g/cats.md': '',
    'docs/g/pic.png': '',
    'docs/pic.png': '',
    'docs/cats/a.md': '',
    'own/art.png': '',
  }
  const config =
    'site_url: https://example.org/club/\ntheme: {custom_dir: own}\nplugins: [{redirects: {redirect_maps: {old.md: g/cats.md}}}]'
  test.each([
    ['[c](../cats/)', '../cats/'],
    ['[c](cats.md)', '../cats/'],
    ['[c](../cats)', '../cats/'],
    ['[c](/club/g/cats/)', '../cats/'],
    ['[c](/g/cats.md)', '../cats/'],
    ['[c](../../old/)', '../cats/'],
    ['<img src="../pic.png">', '../pic.png'],
    ['![p](../pic.png)', '../../pic.png'],
    ['![p](../art.png)', '../../art.png'],
    ['[shop](/shop/)', '/shop/'],
  ])('%s on g/page.md leads to %s', async (text, url) => {
    const { html, messages } = await build(config, { ...files, 'docs/g/page.md': text })
    expect([urlsIn(await html('g/page.md')), brief(messages)]).toEqual([[url], []])
  })

  test("one to the theme's own icon is a note, and one to nothing a warning", async () => {
    const { messages } = await page('', '[a](img/favicon.ico)\n\n[b](none/)')
    expect(brief(messages)).toEqual(['docs/index.md:3 broken-link'])
  })

  test('without directory URLs, pages are .html files', async () => {
    const site = await build('use_directory_urls: false', {
      'docs/index.md': '[a](a.md) [b](a/index.md) <a href="a/c.html">c</a>',
      'docs/a.md': '',
      'docs/a/index.md': '',
      'docs/a/c.md': '',
    })
    expect([urlsIn(await site.html()), site.messages]).toEqual([['a.html', 'a/', 'a/c.html'], []])
    expect(deadLinks(site.files)).toEqual([])
  })
})

describe('static files', () => {
  test('all of the docs folder is copied, but for what MkDocs leaves out', async () => {
    const copied = [
      'robots.txt',
      '_redirects',
      'favicon.ico',
      'CNAME',
      'raw/a.html',
      'sitemap.xml',
      '.well-known/a.txt',
    ]
    const kept = ['.env', 'templates/a.txt', 'a.py', 'later/a.md', 'soon.md']
    const all = Object.fromEntries(
      [...copied, ...kept].map((name) => [`docs/${name}`, `<p>is ${name}`]),
    )
    const { files } = await build(
      'exclude_docs: |\n  *.py  # scripts\n  /later/\n  !.well-known\ndraft_docs: soon.md',
      {
        ...all,
        'notes.txt': 'is notes.txt',
      },
    )
    for (const name of copied) expect(files[name]).toBe(`<p>is ${name}`)
    for (const name of [...kept, 'notes.txt'])
      expect(Object.values(files).join()).not.toContain(`is ${name}`)
  })

  test.each([
    '<script>a()</script>',
    '<img src=x onerror=a()>',
    '<a href="java\nscript:a()">',
    '<title><a title="</title><b>">',
  ])('a page with %j is copied only where HTML is trusted', async (text) => {
    const { files, messages } = await build('', { 'docs/a.html': text })
    expect([files['a.html'], brief(messages)]).toEqual([undefined, ['docs/a.html skipped-file']])
    expect(
      (await build('', { 'docs/a.html': text, 'tfwc.yaml': 'html: trusted' })).files['a.html'],
    ).toBe(text)
  })

  test('a page keeps its address from a file', async () => {
    const { files, messages } = await build('', { 'docs/index.html': 'file' })
    expect(files['index.html']).toContain('<h1')
    expect(brief(messages)).toEqual(['docs/index.html output-conflict'])
  })

  test('404.md is the page for what is not found, with links from the base', async () => {
    const { files } = await build('site_url: https://example.org/club/', {
      'docs/404.md': '# Lost\n\n[Back](index.md)',
    })
    expect(files['404.html']).toMatch(/<title>Lost.*<a href="\/club\/">Back/s)
  })
})

describe('a TFW project', () => {
  const siteOf = async (settings, files) => {
    const compilation = await compile(tfw({ 'tfwc.yaml': settings, ...files }))
    return {
      messages: brief(compilation.messages),
      files: await contentsOf((await createSite(compilation)).files()),
    }
  }

  test('copies the files and the folders of `site.static`, and no Markdown', async () => {
    const { files, messages } = await siteOf(
      'site:\n  static:\n  - web/robots.txt\n  - public\n  - none',
      {
        'web/robots.txt': 'a',
        'public/x/y.txt': 'b',
        'public/.well-known/z': 'c',
        'public/draft.md': 'secret',
      },
    )
    expect([files['robots.txt'], files['x/y.txt'], files['.well-known/z']]).toEqual(['a', 'b', 'c'])
    expect(Object.values(files).join()).not.toContain('secret')
    expect(messages).toEqual(['tfwc.yaml:5 missing-optional-source'])
  })

  test('redirects to a source, a page, another redirect or a URL', async () => {
    const { files, messages } = await siteOf(`site:
  redirects:
    old.md: KNOWLEDGE.md#d24
    older/: old.md
    a/b.html: knowledge/process/
    shop: https://example.org/?a="b
    gone: nothing.md
    run: javascript:alert(1)
    knowledge-index.md: README.md`)
    const to = (path) => urlsIn(files[path])[0]
    expect(['old/index.html', 'older/index.html', 'a/b.html', 'shop/index.html'].map(to)).toEqual([
      '../knowledge-index/#d24',
      '../knowledge-index/#d24',
      '../knowledge/process/',
      'https://example.org/?a="b',
    ])
    expect(messages).toEqual([
      'tfwc.yaml:7 broken-link',
      'tfwc.yaml:8 broken-link',
      'tfwc.yaml:9 output-conflict',
    ])
  })
})
