import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, fc, seeded } from '#testing'
import { build, page } from './site.js'

const blocks = 'pymdownx.blocks.tab'
const rendered = [
  [
    'pymdownx.emoji',
    ':smile: :flag_kz: 10:20:30 `:x:`',
    '<span class="emoji">😄</span> <span class="emoji">🇰🇿</span> 10:20:30 <code>:x:</code>',
  ],
  ['pymdownx.emoji', '!!! note "Hi :wave:"\n\n    a', 'Hi <span class="emoji">👋</span></p>'],
  ['pymdownx.keys', '++ctrl+page-up++ in C++', '<kbd>Ctrl</kbd>+<kbd>Page Up</kbd></span> in C++'],
  ['pymdownx.mark', '==a *b*==, a==b, c == d', '<mark>a <em>b</em></mark>, a==b, c == d'],
  ['pymdownx.caret', '^^new^^ x^2^', '<ins>new</ins> x<sup>2</sup>'],
  ['pymdownx.tilde', 'H~2~O ~~old~~', 'H<sub>2</sub>O <del>old</del>'],
  ['pymdownx.smartsymbols', '(c) 1/2 a --> b 11/2', '© ½ a → b 11/2'],
  [
    'pymdownx.inlinehilite',
    '`#!python None`',
    '<code class="language-python"><span class="hljs-literal">None',
  ],
  [
    'pymdownx.arithmatex',
    'So \\(a_1\\) and `\\(b\\)`',
    /So <math.*<msub>.* and <code>\\\(b\\\)<\/code>/,
  ],
  ['pymdownx.arithmatex', '\\[\na = b\n\\]', '<div class="maths"><math display="block"'],
  ['nl2br', 'a\nb', 'a<br>b'],
  [
    'abbr',
    'A PFD, no PFDs.\n*[PFD]: A "vest"',
    '<p>A <abbr title="A &quot;vest&quot;">PFD</abbr>, no PFDs.</p>',
  ],
  [
    'def_list',
    'A\n`B`\n:   one\n\n    two\n\nC\n\n: three\n\n* x',
    '<dl><dt>A</dt><dt><code>B</code></dt><dd><p>one</p><p>two</p></dd><dt>C</dt><dd><p>three</p></dd></dl><ul>',
  ],
  [
    'def_list',
    'A\n:   !!! tip\n\n        b',
    '<dd><div class="callout tip"><p class="callout-title">Tip</p><p>b</p></div></dd>',
  ],
  [
    'extra',
    '<div class="grid cards" markdown>\n- **a**\n</div>\n## B',
    /<div class="grid cards"><ul><li><strong>a<\/strong><\/li><\/ul><\/div><h2/,
  ],
  [
    'md_in_html',
    '<figure markdown="span">\n    *a*\n    <figcaption>b</figcaption>\n</figure>',
    '<figure><p><em>a</em></p><figcaption>b</figcaption></figure>',
  ],
  ['md_in_html', '!!! note\n\n    <div markdown>*a*</div>', '<div><p><em>a</em></p></div></div>'],
  [
    'attr_list',
    '[a](#){ .b style="width: 20px; color: red" }\n{: #c }',
    '<p id="c"><a href="#" width="20" class="b">a</a></p>',
  ],
  [
    blocks,
    '/// note | A *b*\nc\n///',
    '<div class="callout note"><p class="callout-title">A <em>b</em></p><p>c</p></div>',
  ],
  [
    blocks,
    '//// tab | A\n    select: true\n\n/// details | B\n    type: tip\n    open: true\n\nc\n///\n////',
    /class="tab chosen".*<details class="callout tip" open><summary>B<\/summary><p>c<\/p><\/details><\/div>/,
  ],
  [
    blocks,
    '/// html | div.grid\na\n///\n\n/// caption\nb\n///',
    '<div class="grid"><p>a</p></div><div class="caption"><p>b</p></div>',
  ],
  [
    'callouts',
    'NOTE: a\nb\n\n>? TIP: **Why.**\n> c\n>\n> d',
    /Note<\/p><p>a\nb<\/p><\/div><details class="callout tip"><summary>Why<\/summary><p>c<\/p><p>d<\/p>/,
  ],
]

describe('an extension', () => {
  test.each(rendered)('%s renders %j', async (extension, text, expected) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const { html, messages } = await page(extension, text.replaceAll('\n', lineEnd))
      expect(await html()).toMatch(expected)
      expect(brief(messages)).toEqual([])
    }
  })

  test.each(rendered)(
    '%s reads %j the same with the other parser, and not in code',
    async (extension, text) => {
      const config = `markdown_extensions: [${extension}]`
      const htmlOf = async (value, parser) =>
        (await build(config, { 'docs/index.md': value }, { parser })).html()
      expect(await htmlOf(text, 'remark')).toBe(await htmlOf(text))
      for (const code of [`\`\`\`\n${text}\n\`\`\``, text.replace(/^/gm, '    ')]) {
        const { compilation } = await build(config, { 'docs/index.md': code })
        expect(compilation.pages[0].tree.children.at(-1)).toMatchObject({
          type: 'code',
          value: text,
        })
      }
    },
  )

  test('changes nothing where it is not listed, or in another kind of site', async () => {
    const text = 'H~2~O ==a== ^^b^^ ++c++ :smile: (c)'
    expect(await (await page('', text)).html()).toBe(`<p>${text}</p>`)
    const plain = await compile({ 'index.md': '==a== :smile:' }, { plain: true })
    expect(await (await createSite(plain)).html(plain.pages[0])).toBe('<p>==a== :smile:</p>')
  })

  test('leaves an escaped mark as text', async () => {
    expect(await (await page('pymdownx.mark, pymdownx.caret', '\\==a== \\^b^')).html()).toBe(
      '<p>==a== ^b^</p>',
    )
  })
})

describe('with no extension', () => {
  test.each([
    ['**注意：**先保存。', '<strong>注意：</strong>先保存。'],
    [
      '[TOC]\n\n## A\n### B',
      '<ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li></ul></li></ul>',
    ],
    [
      'See [a] [b], [b][^1].\n  [b]: https://example.org/\n\n- c\n\n  [^1]:\n    Note',
      /<a href="https:\/\/example.org\/">a<\/a>, <a [^>]*>b<\/a>.*Note/,
    ],
    ['<!-- a --> *b*\n\n<small>\n*c*\n</small>', /<em>b<\/em>.*<small><em>c<\/em>/],
    ['<table>\n\n    <tr><td>a</td></tr>\n\n</table>', '<td>a</td>'],
    ['Title: A\nAuthor: B\n\nc', /^<p>c<\/p>$/],
    [
      '<svg><title>Oar</title><script>a()</script></svg>',
      /^<p><img alt="Oar" src="data:image\/svg\+xml;base64,[^"]+"><\/p>$/,
    ],
  ])('%j is read as MkDocs reads it', async (text, expected) => {
    expect(await (await page('', text)).html()).toMatch(expected)
  })

  test('titles are inline Markdown, in any project', async () => {
    const text =
      '!!! note "See [it](a.md), [b] and [c](none.md)"\n\n    x\n\n=== "`a.yml`"\n\n    y\n\n[b]: a.md'
    const compilation = await compile({ 'index.md': text, 'a.md': '' }, { plain: true })
    const html = await (await createSite(compilation)).html(compilation.page('index.md'))
    expect(html).toContain('See <a href="a/">it</a>, <a href="a/">b</a> and c</p>')
    expect(html).toContain('<p class="tab-title"><code>a.yml</code></p>')
    expect(compilation.messages).toMatchObject([{ ruleId: 'broken-link', line: 1, column: 35 }])
  })

  test('the tags plugin lists the pages of each tag', async () => {
    const site = await page(
      '',
      '<!-- material/tags -->',
      { 'docs/a.md': '---\ntags: [Old oars]\n---\n# A' },
      'plugins: [tags]',
    )
    expect(await site.html()).toContain(
      '<h2 id="tag:old-oars">Old oars</h2><ul><li><a href="a/">A</a></ul>',
    )
  })
})

describe('a code fence', () => {
  test('takes its language, title, numbers and marks', async () => {
    const html = await (
      await page('', '``` { .js title="a.js" linenums="7" hl_lines="2-3" }\n/* a\nb */\nc\nd\n```')
    ).html()
    expect(html).toContain('<p class="code-title">a.js</p>')
    expect(html.match(/<span class="line[^>]*>/g)).toEqual(
      ['line', 'line marked', 'line marked', 'line'].map(
        (name, at) => `<span class="${name}" data-line="${7 + at}">`,
      ),
    )
    expect(html).toContain('<span class="hljs-comment">b */</span>')
  })

  test('links its notes to the list below, where that is on', async () => {
    const text = '```sh\na # (1)!\nb # why (2)\nf(1) # (3)\n```\n\n1. One\n2. Two\n\n<b>raw</b>'
    expect(await (await page('', text)).html()).toContain('(1)!')
    const html = await (
      await page('', text, {}, 'theme: {features: [content.code.annotate]}')
    ).html()
    expect(html.replace(/<[^>]+>/g, '')).toBe('ab # whyf(1) # (3)OneTworaw')
    for (const number of [1, 2])
      expect(html).toMatch(new RegExp(`href="#(__code_0_annotation_${number})".*<li id="\\1">`))
  })
})

describe('a snippet', () => {
  const snippets = (text, files, options = '{}') =>
    page(`abbr, {pymdownx.snippets: ${options}}`, text, files)

  test('comes from the root, also into HTML and code, and may be excluded', async () => {
    const text =
      '--8<-- "HELP.md"\n\n<div>\n--8<-- ".github/a.html"\n</div>\n\n```\n--8<--\ndocs/templates/a.py\n--8<--\n;--8<-- "x"\n```'
    const site = await snippets(text, {
      'HELP.md': '# Help',
      '.github/a.html': '<b>b</b>',
      'docs/templates/a.py': 'pass',
    })
    expect(await site.html()).toBe(
      '<h1 id="help">Help</h1><div><b>b</b></div><pre><code>pass\n--8&lt;-- "x"</code></pre>',
    )
    expect([site.compilation.menu[0].title, site.messages]).toEqual(['Help', []])
  })

  test('is found by base_path, and appended by auto_append', async () => {
    const site = await snippets(
      '[PFD][a]',
      { '.parts/all.md': '*[PFD]: Vest\n[a]: https://example.org/' },
      '{base_path: !relative $config_dir/.parts, auto_append: [all.md]}',
    )
    expect(await site.html()).toBe(
      '<p><a href="https://example.org/"><abbr title="Vest">PFD</abbr></a></p>',
    )
  })

  test('may link to its own sibling, in any project', async () => {
    const files = {
      'docs/parts/a.md': '[b](b.md)',
      'docs/parts/b.md': '',
      'docs/index.md': '--8<-- "docs/parts/a.md"',
    }
    const site = await snippets(files['docs/index.md'], files)
    expect([await site.html(), site.messages]).toEqual(['<p><a href="parts/b/">b</a></p>', []])
    expect((await compile(files, { plain: true })).messages).toEqual([])
  })

  test('is never a draft, a dotfile or an ignored file, and its faults have its line', async () => {
    const files = {
      'a.md': '---\ndraft: true\n---\nsecret',
      '.env': 'secret',
      '.gitignore': 'b.md',
      'b.md': 'secret',
      'c.md': 'x\n\n[y](none.md) <!-- secret -->',
    }
    const site = await snippets(
      `${['a.md', '.env', 'b.md', 'c.md'].map((name) => `--8<-- "${name}"`).join('\n\n')}\n\n[z](none.md)`,
      files,
    )
    expect(Object.values(site.files).join()).not.toContain('secret')
    expect(brief(site.messages)).toEqual(
      [
        '1 broken-snippet',
        '3 broken-snippet',
        '5 broken-snippet',
        '7 broken-link',
        '9 broken-link',
      ].map((end) => `docs/index.md:${end}`),
    )
  })

  test('that includes its own page ends at the limit', async () => {
    expect(brief((await snippets('--8<-- "docs/index.md"')).messages)).toEqual([
      'docs/index.md:1 limit-exceeded',
    ])
  })
})

describe('syntax that stays raw is reported by its feature', () => {
  test.each([
    ['', '::: pkg.module', 'mkdocstrings'],
    ['', 'See [`Thing`][].', 'autorefs'],
    ['', 'Done :material-check:', 'Material icon'],
    ['pymdownx.emoji', '| a |\n|-|\n| :material-check: |', 'Material icon', 5],
    ['pymdownx.emoji', ':no_such_face:', 'emoji'],
    ['pymdownx.critic', '{++new++}', 'Critic Markup'],
    ['mdx_include', '{! a.py !}', 'template tag'],
    ['wikilinks', '[[Oars]]', 'wiki link'],
    ['pymdownx.progressbar', '[=50% "half"]', 'progress bar'],
    [blocks, '/// note\nunclosed', 'a block'],
    ['md_in_html', '<div markdown>\n*unclosed*', 'end tag'],
    ['', '!!! заметка', 'admonition'],
    ['', '<iframe src="https://example.org/"></iframe>', 'html: trusted'],
  ])('[%s] %j', async (extension, text, feature, line = 3) => {
    const { messages } = await page(extension, `# A\n\n${text}`)
    expect(brief(messages)).toEqual([`docs/index.md:${line} unsupported-syntax`])
    expect(messages.find(({ line }) => line).reason).toContain(feature)
  })

  test('once for a page; and as a note where MkDocs shows it raw too', async () => {
    const { messages } = await page('', '::: a\n\n::: b\n\nTerm\n:   text\n\na[0][] {{ b }}')
    expect(messages.map(({ fatal, reason }) => [fatal, reason])).toEqual([
      [false, expect.stringContaining('2 such places')],
      [undefined, expect.stringContaining('List `def_list`')],
    ])
  })

  test("a page's template is one", async () => {
    expect((await page('', '---\ntemplate: home.html\n---')).messages).toMatchObject([
      { line: 2, ruleId: 'unsupported-syntax' },
    ])
  })
})

test('fuzz: any mix of the syntax keeps every word, and no comment', async () => {
  const extensions = [...new Set(rendered.map(([name]) => name))].join()
  const pieces = [
    '',
    '',
    'word',
    ':   word',
    '    word',
    '/// note',
    '///',
    '<div markdown>',
    '</div>',
    '```',
    '> NOTE: word',
    '- word',
    '!!! tip',
    '==word',
    '\\[',
    '## word',
    '\n<!--\nhidden\n\n<div markdown>\nhidden\n-->\n',
  ]
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), async (lines) => {
      const text = lines.join('\n')
      const { html, messages } = await page(extensions, text)
      const shown = (await html()).replace(/<[^>]*>/g, ' ')
      expect(messages.filter(({ fatal }) => fatal)).toEqual([])
      expect(shown.match(/word/g)?.length).toBe(text.match(/word/g)?.length)
      if (!text.includes('```')) expect(shown).not.toContain('hidden')
    }),
    seeded(150),
  )
})
