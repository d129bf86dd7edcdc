import { gunzipSync, gzipSync } from 'node:zlib'
import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { brief, contentsOf, tfw } from '#testing'

async function build(files) {
  const compilation = await compile(tfw(files))
  const site = await contentsOf((await createSite(compilation, { offline: true })).files())
  const holding = (word) =>
    Object.keys(site).filter((path) => site[path].toLowerCase().includes(word))
  return { site, holding, messages: brief(compilation.messages) }
}

describe('a comment is in no file of the site', () => {
  test.each([
    'We keep D24 <!-- quokka --> for now.',
    'We keep <!-- a\nquokka --> D24 <!-- quokka\nb --> for now.',
    '| # | Why |\n|-|-|\n| D1 | D24 <!-- quokka | too --> |',
    '| # | What <!-- quokka --> | From |\n|-|-|-|\n| D1 | <!-- a long remark on the quokka --> | D24 |',
    '> <!--\n> quokka\n> -->\n> D24',
    '<div><!-- quokka -- > b --><b title="<!--">x</b></div>\n\nD24',
    '# Title <!-- quokka -->\n\nD24',
    '[//]: # (quokka)\n\nD24',
    '[//]: # (quokka)\n\nD24\n[//]: # (quokka)',
    '[//]: # (a (quokka) b)\nD24',
    'D24 [//]: # (quokka) here',
    '> D24\n> [comment]: <> (a\n> quokka)',
    '[comment]: # "quokka"\n\nA [comment] on D24',
    '[//]: quokka\n\nD24',
    'D24\n[//]: # (a :) quokka)',
    '---\n# the quokka\n---\n# Home\n\nD24',
    '---\n# owner: quokka\n---\nD24',
    '---\ntitle: A <!-- quokka -->\ndescription: "B <!-- quokka -->"\n---\nD24',
    '| # | Why |\n|-|-|\n| D1 | D24 |\n[//]: # (quokka)',
    '<div>\n[//]: # (quokka)\n</div>\n\nD24',
    '---\n# quokka\ntitle: A # quokka\ntags: [a, # quokka\n  b]\n---\nD24',
    '---\r\ntitle: A\r\n# quokka\r\nb: c # quokka\r\n---\r\nD24',
    '+++\n# quokka\ntitle = "A" # quokka\n+++\nD24',
    'D24 ![a <!-- quokka -->](https://example.org/a.png)',
  ])('%j', async (text) => {
    for (const html of ['sanitized', 'trusted']) {
      const { holding, site } = await build({ 'RELEASE.md': text, 'tfwc.yaml': `html: ${html}` })
      expect(holding('quokka')).toEqual([])
      expect(site['knowledge-index/index.html']).toContain('<b>D24</b>')
    }
  })

  test('but one in code is text, and the blocks around one stay apart', async () => {
    const { site } = await build({
      'RELEASE.md': '`<!-- a -->`\n\n- b\n<!-- c -->\n- d\n\n```\n<!-- e -->\n```\n',
    })
    expect(site['reference/release.md']).toContain(
      '`<!-- a -->`\n\n- b\n<!-- -->\n- d\n\n```\n<!-- e -->\n```\n',
    )
  })

  test.each([
    '---\ntitle: "a # quokka"\n---\n',
    '---\ndescription: |\n  # quokka\n---\n',
    '---\nurl: a#quokka\n---\n',
    '```\nText\n[//]: # (quokka)\n```',
    'Write `[//]: # (quokka)` there.',
    '<pre>\n[//]: # (quokka)\n</pre>',
    'A\n[//]: # (b) quokka (c)',
    '---\n# The quokka\n---\nText.',
    '[top]: # "quokka"\n\nTo the [top].',
  ])('%j only looks like one', async (text) => {
    const { holding } = await build({ 'RELEASE.md': text })
    expect(holding('quokka')).toEqual(
      expect.arrayContaining(['llms-full.txt', 'reference/release.md']),
    )
  })

  test.each([
    ['# A\n\n<!-- quokka\n\nThe rest.', 3],
    ['<!-- quokka\n\nText.\n\n<!-- b -->', 1],
  ])('%j is not closed, which is a warning', async (text, line) => {
    const { holding, messages } = await build({ 'RELEASE.md': text })
    expect([holding('quokka'), messages]).toEqual([[], [`RELEASE.md:${line} unclosed-comment`]])
  })

  test.each([
    ['Text <!-- a\n\nb --> more.', ['RELEASE.md:1 unclosed-comment']],
    ['Comments open with <!-- in HTML.', []],
    ['Write \\<!-- first,\n\nand --> last.', []],
  ])('%j is no comment', async (text, messages) => {
    expect((await build({ 'RELEASE.md': text })).messages).toEqual(messages)
  })
})

test('what a style or an attribute hides does not come to show', async () => {
  const { site } = await build({ 'RELEASE.md': '<p hidden>a</p><p style="display: none">b</p>' })
  expect(site['reference/release/index.html']).toMatch(/<p hidden>a<\/p><p hidden>b</)
})

describe('a draft', () => {
  test.each([
    ['\n---\ndraft: true\n---\n', 3],
    ['---\ntitle: A\nDraft: true\n---\n', 3],
    ['---\r\ndraft:true\r\n---\r\n', 2],
    ['---\ntitle: A\ndraft:true\n---\n', 3],
    ['+++\ndraft = true\n+++\n', 2],
    ['---\ndraft: 1\n---\n', 2],
    ['---\ndrafts: ture\n---\n', 2],
    ['---\ntitle: A\npublished: false\n---\n', 3],
    ['{\n  "draft": true\n}\n', 2],
    ['---\ndraft: true\n', 2],
    ['—\nDRAFT: да\n—\n', 2],
    ['<!-- note -->\n---\ndraft: true\n---\n', 3],
  ])('marked %j is left out, with a warning', async (mark, line) => {
    const { holding, messages } = await build({
      'knowledge/a.md': `${mark}\nquokka`,
      'other/b.md': mark,
    })
    expect([holding('quokka'), messages]).toEqual([[], [`knowledge/a.md:${line} unclear-draft`]])
  })

  test('marked so in .meta.yml is left out too', async () => {
    const { holding, messages } = await build({
      'knowledge/in/.meta.yml': 'a: b\nDraft: yes',
      'knowledge/in/a.md': 'quokka',
    })
    expect([holding('quokka'), messages]).toEqual([[], ['knowledge/in/.meta.yml:2 unclear-draft']])
  })

  test.each([
    '---\ndraft: false\n---\n',
    '---\npublished: true\nprivate: no\n---\n',
    '# Drafts\n\ndraft: true\n',
    '---\n\nWrite this:\n\n```yaml\ndraft: true\n```\n\n---\n',
    '---\nnote: |\n  draft: true\n---\n',
  ])('%j is none', async (text) => {
    expect((await build({ 'knowledge/a.md': `${text}\nquokka` })).holding('quokka')).toContain(
      'knowledge/a.md',
    )
  })
})

test.each([
  ['https://bob:12/quokka@example.org/o/r', false],
  ['https://bob:12#quokka@example.org/o/r', false],
  ['https://quokka/@example.org/o/r', false],
  ['ssh://bob:1?quokka@example.org/o/r', false],
  ['https://bob:quokka@example.org/o/r', true],
  ['bob:quokka@example.org:o/r.git', true],
])('the remote %s gives no secret away', async (repo, isLinked) => {
  const { holding } = await build({ '.tfw/project_config.yaml': `project: {repo: "${repo}"}` })
  expect(holding('quokka')).toEqual([])
  expect(holding('https://example.org/o/r/blob').length > 0).toBe(isLinked)
})

describe('an SVG', () => {
  const svg = (inner, head = '') =>
    `${head}<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/>${inner}</svg>`
  const served = async (content, settings = '') => {
    const { site } = await build({
      'README.md': '![a](a.svg)',
      'a.svg': content,
      'tfwc.yaml': `${settings}\nsite: {logo: a.svg}`,
    })
    expect(site['_tfw/own/a.svg']).toBe(site['a.svg'])
    return site['a.svg']
  }

  test.each([
    svg('<script>run()</script>'),
    svg('<g onload="run()"/>'),
    svg('<s:script xmlns:s="http://www.w3.org/2000/svg">run()</s:script>'),
    svg('<a href="java&#9;script:run()"><set attributeName="href" to="javascript:run()"/></a>'),
    svg(
      '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" srcdoc="run()"/></foreignObject>',
    ),
    svg('', '<?xml-stylesheet type="text/xsl" href="run().xsl"?>'),
    svg('<g/>', '<!DOCTYPE svg [<!ATTLIST g onload CDATA "run()">]>'),
    Buffer.from(`\uFEFF${svg('<script>run()</script>')}`, 'utf16le'),
  ])('loses what runs in %s, and keeps its drawing', async (content) => {
    const text = await served(content)
    expect(text).toContain('<circle r="1">')
    expect(text).not.toContain('run()')
  })

  test('has its entities read as text', async () => {
    const text = await served(
      svg('<text>&a;</text>', '<!DOCTYPE svg [<!ENTITY a "<script>run()</script>">]>'),
    )
    expect(text).toContain('<text>&#60;script&#62;')
  })

  test('that is not XML says so, and runs nothing', async () => {
    expect(await served(svg('<script>run()</script><g>'))).toMatch(
      /^(?!.*<script).*a\.svg is not valid XML/,
    )
  })

  test('is copied as it is where it is harmless, or HTML is trusted', async () => {
    const drawing = svg(
      '<!-- a --><style>a{}</style><foreignObject><div>b</div></foreignObject><image href="data:image/png;base64,"/>',
      '<?xml version="1.0"?>\n<!DOCTYPE svg>\n',
    )
    expect(await served(drawing)).toBe(drawing)
    expect(await served(svg('<script/>'), 'html: trusted')).toBe(svg('<script/>'))
  })

  test('is cleaned when compressed too', async () => {
    const compilation = await compile(
      { 'a.md': '[a](a.svgz)', 'a.svgz': gzipSync(svg('<script/>')) },
      { plain: true },
    )
    expect(
      gunzipSync(await (await createSite(compilation)).read('a.svgz')).toString(),
    ).not.toContain('script')
  })
})
