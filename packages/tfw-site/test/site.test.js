import { once } from 'node:events'
import { createServer } from 'node:http'
import { compile, createCompiler } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import {
  brief,
  contentsOf,
  deadLinks,
  elementsOf,
  example,
  fc,
  onDisk,
  seeded,
  table,
  tfw,
} from '#testing'

async function build(files, { plain, ...options } = {}) {
  return contentsOf((await createSite(await compile(files, { plain }), options)).files())
}
async function body(markdown, files = {}) {
  const compilation = await compile({ 'index.md': markdown, ...files }, { plain: true })
  return (await (await createSite(compilation)).html(compilation.page('index.md'))).replace(
    /<a class="permalink".*?<\/a>|\n/g,
    '',
  )
}

test.each([{}, { base: '/x/y/' }, { offline: true }])(
  "the example's site has no dead link with %j",
  async (options) => {
    expect(deadLinks(await build(example, options), options.base)).toEqual([])
  },
)

test.each([
  [
    '> [!WARNING]\n> Careful',
    '<div class="callout warning"><p class="callout-title">Warning</p><p>Careful</p></div>',
  ],
  [
    '!!! tip "A <b>"\n    *Body*',
    '<div class="callout tip"><p class="callout-title">A &lt;b></p><p><em>Body</em></p></div>',
  ],
  [
    '???+ bug\n\n    Body',
    '<details class="callout caution" open><summary>Bug</summary><p>Body</p></details>',
  ],
  [
    '=== "One"\n    A\n\n+ item',
    '<div class="tab"><p class="tab-title">One</p><p>A</p></div><ul><li>item</li></ul>',
  ],
  ['## Title { #own .wide }', '<h2 id="own" class="wide">Title</h2>'],
  [
    '[a](https://example.org){ .button } *b*{ onclick=x }',
    '<p><a href="https://example.org" class="button">a</a> <em>b</em>{ onclick=x }</p>',
  ],
  [
    '```js\nlet a\n```',
    '<pre><code class="language-js"><span class="hljs-keyword">let</span> a</code></pre>',
  ],
  [
    'Use tasks/{ID}/<name>.md when n <5.<br>',
    '<p>Use tasks/{ID}/&lt;name>.md when n &lt;5.<br></p>',
  ],
  [
    '<p onclick="x()" style="a:b" align="center">a<script>x()</script><iframe src="//x"></iframe></p>',
    '<p align="center">a</p>',
  ],
  [
    '<details><summary>S</summary>\n\n*a*\n\n</details>',
    '<details><summary>S</summary><p><em>a</em></p></details>',
  ],
])('%j renders', async (markdown, html) => {
  expect(await body(markdown)).toBe(html)
})

test('maths is MathML, and prices are not maths', async () => {
  expect(await body('$x^2$ for $5 or $10\n\n$$\na\n$$')).toMatch(
    /^<p><math.*<msup>.*<\/math> for \$5 or \$10<\/p><div class="maths"><math/,
  )
})

test('trusted HTML stays, but never a javascript: link', async () => {
  expect(
    await body('<my-chart a="1"></my-chart><a href="javascript:x">a</a>', {
      'tfwc.yaml': 'html: trusted',
    }),
  ).toBe('<p><my-chart a="1"></my-chart><a>a</a></p>')
})

test('Mermaid is shipped only where it is used', async () => {
  expect('_tfw/mermaid.js' in (await build(tfw()))).toBe(false)
  expect(
    '_tfw/mermaid.js' in (await build(tfw({ 'README.md': '```mermaid\ngraph TD\n```' }))),
  ).toBe(true)
})

test('titles, names and cells stay text everywhere', async () => {
  const evil = `"><img src=x onerror=alert(1)></script>'&`
  const quoted = JSON.stringify(evil)
  const files = await build(
    tfw({
      'tfwc.yaml': `site: {name: ${quoted}}`,
      'tasks/APP-1/status.md': `---\ntitle: ${quoted}\nlifecycle: ${quoted}\ndescription: ${quoted}\n---\nD24 \`${evil}\` APP-2`,
      'tasks/APP-2/HL.md': `# \`${evil}\`\n## \`${evil}\`\n## b\nAPP-1`,
      [`knowledge/${evil.replace('/', '')}.md`]: 'D24',
      'knowledge/.nav.yml': `title: ${quoted}`,
    }),
  )
  const elements = Object.entries(files).flatMap(([path, html]) =>
    path.endsWith('.html') ? elementsOf(html) : [],
  )
  expect(elements.filter((element) => 'onerror' in element)).toEqual([])
  expect(
    elementsOf(files['tasks/APP-1/status/index.html'])
      .find(({ tag }) => tag === 'title')
      .textOf(),
  ).toBe(`${evil} · APP-1 · ${evil}`)
  expect(Object.keys(files).filter((path) => /[<>:"|?*\\]/.test(path))).toEqual([])
  expect(deadLinks(files)).toEqual([])
})

test('nothing of a dotfile, a draft or an excluded file is anywhere in the site', async () => {
  const files = await build(
    tfw({
      'tfwc.yaml': 'exclude: [private]',
      '.gitignore': 'ignored.md',
      'README.md':
        '[a](.env) ![b](private/p.png) [c](knowledge/draft.md) F1 F2 APP-1 RF APP-1 TD-1\n\n--8<-- "private/p.md"',
      '.nav.yml': 'nav: [index.md, knowledge/draft.md, "*"]',
      '.env': 'SECRET',
      'private/p.png': 'SECRET',
      'private/p.md': 'SECRET',
      'knowledge/draft.md': `---\ndraft: true\n---\n# SECRET D24\n\nSECRET D24\n\n${table('F1')}`,
      'knowledge/broken.md': '---\ndraft: true\na: b: c\n---\nSECRET',
      'knowledge/ignored.md': `SECRET\n\n${table('F2')}`,
      'tasks/APP-1/status.md': '---\ndraft: true\ntitle: SECRET\n---\n',
      'tasks/APP-1/HL.md': '---\ndraft: true\n---\n# HL: SECRET',
      'tasks/APP-1/TS.md': '',
    }),
  )
  expect(
    Object.keys(files).filter((path) => /secret/i.test(files[path]) && !path.endsWith('.js')),
  ).toEqual([])
  expect(deadLinks(files)).toEqual([])
})

test('the sitemap, llms.txt and the Markdown copies', async () => {
  const files = await build(tfw({ CNAME: 'docs.example.org\n', 'README.md': '# Demo\n\nD24' }))
  expect(files['sitemap.xml']).toContain('<loc>https://docs.example.org/knowledge-index/</loc>')
  expect(files['llms.txt']).toContain('- [Knowledge](https://docs.example.org/knowledge-index.md)')
  expect(files['llms-full.txt']).toContain('| D24 | about d24 |')
  expect(files['index.md']).toContain('[D24](knowledge-index.md#d24)')
  expect(files.CNAME).toBe('docs.example.org\n')
})

test('logo, colour, extra CSS and Russian words', async () => {
  const settings = 'site: {logo: a.svg, color: "#123", css: theme/x.css, language: ru}'
  const files = await build(
    tfw({
      'tfwc.yaml': settings,
      'a.svg': '<svg/>',
      'theme/x.css': 'a{background:url(b.png)}',
      'theme/b.png': '',
    }),
  )
  expect(files['index.html']).toMatch(
    /lang="ru".*_tfw\/color\.css.*_tfw\/own\/theme\/x\.css.*<img src="_tfw\/own\/a\.svg".*Поиск.*Справочник/s,
  )
  expect('_tfw/own/theme/b.png' in files).toBe(true)
  const site = await createSite(
    await compile(tfw({ 'tfwc.yaml': 'site:\n  css: .env', '.env': '' })),
  )
  expect(brief(site.messages)).toEqual(['tfwc.yaml:2 invalid-config'])
})

test('translations: a switch, hreflang, and the default page where there is none', async () => {
  const pages = {
    'index.md': '# Home\n\n[a](a.md)',
    'index.ru.md': '# Дом\n\n[a](a.md)',
    'a.md': '# A\n\n[home](index.md)',
  }
  expect(Object.keys(await build(pages, { plain: true }))).toContain('index.ru/index.html')
  const files = await build({ ...pages, 'tfwc.yaml': 'translations: [ru]' }, { plain: true })
  expect(files['index.html']).toMatch(
    /<link rel="alternate" hreflang="ru" href="ru\/">.*<a href="ru\/" hreflang="ru"/s,
  )
  expect(files['index.html']).not.toContain('Дом')
  expect(files['ru/index.html']).toMatch(/<html lang="ru".*Дом.*<a href="a\/">a<\/a>/s)
  expect(files['ru/a/index.html']).toMatch(
    /не переведена.*<article lang="en" dir="auto">.*<a href="\.\.\/">home/s,
  )
  expect(deadLinks(files)).toEqual([])
})

test('twice the pages make twice the output, not four times', async () => {
  const sizeOf = async (count) => {
    const files = await build(
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`p${at}.md`, 'One line.'])),
      { plain: true },
    )
    return Object.values(files).reduce((sum, text) => sum + text.length, 0)
  }
  expect((await sizeOf(3000)) / (await sizeOf(1500))).toBeLessThan(2.1)
})

describe('external images', () => {
  test('are listed, and on request downloaded once, within limits', async () => {
    const asked = []
    const server = createServer((request, response) => {
      asked.push(request.url)
      response.writeHead(request.url === '/gone' ? 404 : 200, {
        'content-type': request.url === '/page' ? 'text/html' : 'image/png',
      })
      response.end(request.url === '/huge' ? Buffer.alloc(10_000_001) : 'png')
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const at = `http://127.0.0.1:${server.address().port}`
    const page = {
      'index.md': `![a](${at}/a) <img src="${at}/a">\n\n![b](${at}/gone)\n\n![c](${at}/page)\n\n![d](${at}/huge)`,
    }
    try {
      expect(
        (await createSite(await compile(page, { plain: true }))).externalImages(),
      ).toHaveLength(5)
      expect(asked).toEqual([])
      const compilation = await compile(
        { ...page, 'tfwc.yaml': 'site: {download_images: true}' },
        { plain: true },
      )
      const cache = onDisk()
      await createSite(compilation, { cache })
      const site = await createSite(compilation, { cache })
      expect(asked.filter((url) => url === '/a')).toHaveLength(1)
      expect(site.messages.map(({ line, reason }) => `${line} ${reason}`)).toEqual(
        [/^3 .*404/, /^5 .*not an image/, /^7 .*size limit/].map((pattern) =>
          expect.stringMatching(pattern),
        ),
      )
      expect((await site.read('index.html')).match(/src="_tfw\/images\/\w+\.png"/g)).toHaveLength(2)
    } finally {
      server.closeAllConnections()
      server.close()
    }
  })
})

test('any series of edits, renames and deletions ends in the same bytes as a clean build', async () => {
  const paths = fc.constantFrom(
    'README.md',
    'KNOWLEDGE.md',
    'TECH_DEBT.md',
    'knowledge/a.md',
    'knowledge/b.md',
    'tasks/APP-1/HL.md',
    'tasks/APP-1/RES.md',
    'tasks/APP-1/status.md',
    'tasks/APP-2__x/REVIEW.md',
    'tasks/APP-2__x/phase-a/RF.md',
  )
  const blocks = fc.constantFrom(
    '---\ndraft: true\n---',
    '---\ntitle: T\nlifecycle: RF\n---',
    '# One',
    '# Two',
    '## 2. Part',
    table('D1'),
    table('F1', 'TD-1'),
    'D1, F1, TD-1',
    'APP-1 and RF APP-2 §2',
    'APP-3 in a.md',
    '[x](/knowledge/a.md#2-part) [y](/KNOWLEDGE.md#d1)',
    '--8<-- "knowledge/b.md"',
    '| ID | Task | Status |\n|-|-|-|\n| APP-3 | Later | TODO |\n| APP-1 | Now | RF |',
  )
  const settings = fc.constantFrom(
    ['tfwc.yaml', 'citations: {marker: false}'],
    ['tfwc.yaml', 'exclude: [a.md]'],
    ['tfwc.yaml', ''],
    ['knowledge/.meta.yml', 'draft: true'],
    ['knowledge/.meta.yml', 'tags: [x]'],
    ['knowledge/.nav.yml', 'sort: {direction: desc}'],
    ['.gitignore', 'b.md'],
  )
  const edit = fc.tuple(
    paths,
    fc.array(blocks, { maxLength: 4 }).map((list) => list.join('\n\n')),
  )
  const steps = fc.oneof(
    edit,
    edit,
    edit,
    settings,
    fc.tuple(paths),
    fc.record({ from: paths, to: paths }),
  )
  const resultOf = async (compilation) => ({
    files: await contentsOf((await createSite(compilation)).files()),
    graph: compilation.graph(),
    messages: compilation.messages.map(String),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(steps, { minLength: 8, maxLength: 24 }), async (series) => {
      const files = tfw()
      const compiler = await createCompiler(files)
      for (const step of series) {
        await (await createSite(await compiler.compile())).read('knowledge-index/index.html')
        const [path, text] = step.to ? [step.to, files[step.from]] : step
        delete files[step.from ?? path]
        if (text !== undefined) files[path] = text
      }
      expect(await resultOf(await compiler.compile())).toEqual(
        await resultOf(await compile({ ...files })),
      )
    }),
    seeded(50),
  )
})
