import { compile, markdownFiles, writeMenu } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, deadLinks, tfw } from '#testing'

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  async function render(text, files = {}) {
    const compilation = await compile(tfw({ 'tasks/APP-1/HL.md': text, ...files }), { parser })
    const page = compilation.page('tasks/APP-1/HL.md')
    const html = (await (await createSite(compilation)).html(page)).replace(
      /<a class="permalink".*?<\/a>|\n| class="(?:tight|long)"/g,
      '',
    )
    const markdown = (await markdownFiles(compilation).get(page.output)()).replace(
      /^---\n.*?\n---\n\n/s,
      '',
    )
    const rules = page.messages.map(
      ({ line, ruleId, fatal }) => `${line} ${ruleId}${fatal === undefined ? ' (note)' : ''}`,
    )
    return { html, markdown, rules, compilation }
  }

  test.each([
    ['| a | b | c *d* |', '<td>a</td><td>b | c <em>d</em></td>', '| a | b \\| c *d* |'],
    ['| `x|y` | b |', '<td><code>x|y</code></td><td>b</td>', '| `x\\|y` | b |'],
    ['a | `x||y` | c', '<td>a</td><td><code>x||y</code> | c</td>', 'a | `x\\|\\|y` \\| c'],
  ])('the row %s shows whole, with a note', async (row, html, markdown) => {
    expect(await render(`| A | B |\n|-|-|\n${row}\n| e | f | |\n`)).toMatchObject({
      html: expect.stringContaining(html),
      markdown: expect.stringContaining(markdown),
      rules: ['3 extra-cells (note)'],
    })
  })

  test.each([
    ['---\n\n# Rules\n\nNote: keep left\n\n---\n', 'Note: keep left'],
    ['---\n# Правила\n\nВажно: слева\n---\n', 'Важно: слева'],
    [
      '<details>\n<summary>More</summary>\n\nText',
      '<details><summary>More</summary><p>Text</p></details>',
    ],
    ['<div><center>\n\nText', '<div><center><p>Text</p></center></div>'],
    ['Wrap it in a <div> first.', 'a &lt;div> first'],
    ['Was $9, now **$5**.\n\n$x^2$', '<p>Was $9, now <strong>$5</strong>.</p><p><math'],
    ['Стоит 100$, а не 200$.\n\n$x^2$', '<p>Стоит 100$, а не 200$.</p><p><math'],
    ['From $5 or *10$* for $x^2$', '<p>From $5 or <em>10$</em> for <math'],
    [
      '`$HOME` costs $5, [a](https://example.org/$b), $|x|$',
      '<code>$HOME</code> costs $5, <a href="https://example.org/$b">a</a>, <math',
    ],
    ['$2x + 1$ and $a*b*c$', '</math> and <math'],
  ])('%j keeps its text', async (text, html) => {
    expect(await render(text)).toMatchObject({ html: expect.stringContaining(html), rules: [] })
  })

  test('front matter with blank lines and a comment is still front matter', async () => {
    expect((await render('---\n\n# For search\n\ntitle: A\n\n---\n\nB')).html).toBe('<p>B</p>')
  })

  test.each([
    ['| A |\n|-|\n<<<<<<< HEAD\n| a |\n=======\n| b |\n>>>>>>> main\n', ['3 merge-conflict']],
    ['a\r\n>>>>>>> main\r\n', ['2 merge-conflict']],
    ['```\n<<<<<<< HEAD\n=======\n>>>>>>> main\n```', []],
  ])('the conflict in %j gives %j', async (text, rules) => {
    expect((await render(text)).rules).toEqual(rules)
  })

  const targets = {
    'tasks/APP-1/p.md': '## Goal',
    'tasks/APP-1/my notes.md': '',
    'tasks/APP-1/notes.md': '',
    'tasks/APP-1/a b.png': '',
  }

  test.each([
    ['`size`{ #one } [x](#one)', '[x](#one)'],
    ['## A { id="b" }\n\n[x](#b) [y](#a)', '[x](#b) [y](#a)'],
    ['- a { #one }\n  - b\n\n[x](#one)', '[x](#one)'],
    [
      '[a](p.md#:~:text=climb) [b](p.md#Goal:~:text=up) [c](#:~:text=a)',
      '[a](p.md#:~:text=climb) [b](p.md#goal:~:text=up) [c](HL.md#:~:text=a)',
    ],
    ['[a](..\\..\\knowledge\\process.md)', '[a](../../knowledge/process.md)'],
    ['[a]\n\n[a]: ..\\..\\KNOWLEDGE.md#d24', '[a]: ../../knowledge-index.md#d24'],
    ['[b](p.md:5) [c](../../KNOWLEDGE.md:3:7)', '[b](p.md) [c](../../knowledge-index.md)'],
    ['D24, [c](my notes.md) and ![d](a b.png).', ', [c](my%20notes.md) and ![d](a%20b.png).'],
  ])('the links of %j work', async (text, markdown) => {
    const result = await render(text, targets)
    expect(result.markdown).toContain(markdown)
    expect(brief(result.compilation.messages)).toEqual([])
    expect(deadLinks(await contentsOf((await createSite(result.compilation)).files()))).toEqual([])
  })

  test.each([
    ['[a](..\\gone.md)', '<p>a</p>'],
    ['[b](gone.md:5)', '<p>b</p>'],
    ['[c](old notes.md)', '<p>c</p>'],
    ['[*d*](my notes.md)', '<p>[<em>d</em>](my notes.md)</p>'],
  ])('%j is text, with a warning', async (text, html) => {
    expect(await render(text, targets)).toMatchObject({
      html,
      rules: expect.arrayContaining(['1 broken-link']),
    })
  })

  test('a line of source code is linked on the host, and a port is no line', async () => {
    const files = { 'src/a.py': '', 'tfwc.yaml': 'site: {repository: "https://example.org/r"}' }
    expect(
      (await render('[a](../../src/a.py:12) [b](http://example.org:8080)', files)).markdown,
    ).toBe('[a](https://example.org/r/blob/main/src/a.py#L12) [b](http://example.org:8080)')
  })
})

test('no page is written to a folder where the site has a file', async () => {
  const names = [
    'index.html.md',
    'a/index.html/b.md',
    'llms.txt.md',
    'x.md',
    'x.md.md',
    'y.md.md',
    'CNAME.md',
    'CNAME',
  ]
  const compilation = await compile(Object.fromEntries(names.map((name) => [name, ''])), {
    plain: true,
  })
  const paths = Object.keys(await contentsOf((await createSite(compilation)).files()))
  expect(paths.filter((file) => paths.some((other) => other.startsWith(`${file}/`)))).toEqual([])
  expect(paths).toEqual(expect.arrayContaining(['index-html/index.html', 'y.md/index.html']))
})

test('a page of 130,000 paragraphs is built', async () => {
  const compilation = await compile({ 'a.md': 'a\n\n'.repeat(130_000) }, { plain: true })
  expect(
    (await (await createSite(compilation)).html(compilation.page('a.md'))).match(/<p>/g),
  ).toHaveLength(130_000)
})

test('a broken anchor among many gets the nearest one', async () => {
  const headings = Array.from({ length: 900 }, (_, at) => `## Heading ${at}\n`).join('')
  const { messages } = await compile(
    { 'a.md': `${headings}\n[a](#heding-517) [b](#heading-517x)` },
    { plain: true },
  )
  expect(messages.map(({ reason }) => /mean `(.*)`/.exec(reason)[1])).toEqual([
    '#heading-517',
    '#heading-517',
  ])
})

test('a folder that .pages lists twice takes its last title', async () => {
  const { menu } = await compile(
    { 'a/b.md': '', 'a/c.md': '', '.pages': 'nav:\n- First: a\n- Last: a' },
    { plain: true },
  )
  expect(JSON.parse(writeMenu(menu, 'json')).flatMap(Object.keys)).toEqual(['Last', 'Last'])
})
