import { compile } from 'tfw-compiler'
import { checkOptions, hostedMarkdown, markCitations, siteLinker } from 'tfw-host'
import { expect, test, vi } from 'vitest'
import { onDisk, remark, tfw } from '#testing'

const directives = {
  note: 'note',
  tip: 'tip',
  important: 'info',
  warning: 'warning',
  caution: 'danger',
}
const base = { keys: {}, frontMatter: {}, buildUrl: ({ output, hash }) => `/${output}${hash}` }

async function hosted(text, host, more = {}, source = 'TECH_DEBT.md') {
  const compilation = await compile(tfw({ 'TECH_DEBT.md': text, ...more }))
  const markdown = hostedMarkdown(compilation, compilation.page(source), { ...base, ...host })
  return markdown.replace(/^---\n.*?\n---\n/s, '').trim()
}

test.each([
  [
    '> [!IMPORTANT]\n> Mind D24.',
    /^:::info\[Important\]\n+Mind \[D24\]\(\/knowledge-index\.md#d24\)\.\n+:::$/,
  ],
  ['!!! danger "Hot"\n\n    Wear gloves.', /^:::danger\[Hot\]\n+Wear gloves\.\n+:::$/],
  ['!!! note\n\n    !!! tip\n\n        Inside.', /^::::note\n+:::tip\n+Inside\.\n+:::\n+::::$/],
  ['```\n> [!NOTE]\n```', /^```\n> \[!NOTE\]\n```$/],
])("%j becomes the host's own", async (text, expected) => {
  expect(await hosted(text, { directives })).toMatch(expected)
})

const unsafe =
  '<div onclick="x()" id="a">\n\nKept <b style="color:red">text</b>.\n\n</div>\n\n<script>x()</script>'

test('`sanitize` takes code out of raw HTML, and keeps its text', async () => {
  const safe = await hosted(unsafe, { sanitize: true })
  expect(safe).toContain('<div id="a">\n\nKept <b>text</b>.\n\n</div>')
  expect(safe).not.toMatch(/<script|onclick/)
})

test('raw HTML stays as it is by default, and where the project trusts it', async () => {
  expect(await hosted(unsafe, {})).toBe(unsafe)
  expect(await hosted(unsafe, { sanitize: true }, { 'tfwc.yaml': 'html: trusted' })).toBe(unsafe)
})

test('where the host shows a title, no `h1` is left', async () => {
  const text = '---\ntitle: Debt\n---\n\n# What we owe\n\nMore\n====\n'
  expect(await hosted(text, { demotesTitles: true })).toMatch(/^## What we owe\n\nMore\n---$/)
})

test('a page ends with who cites it, less the unlisted pages', async () => {
  const more = { 'knowledge/hidden.md': '---\nunlisted: true\n---\n# Hidden\n\nD24' }
  const markdown = await hosted('# Debt\n\nAs D24 says.', { backlinks: true }, more, 'KNOWLEDGE.md')
  expect(markdown).toMatch(/id="cited-by-d24"><li><a href="\/reference\/tech-debt\.md">Debt<\/a>/)
  expect(markdown).not.toContain('Hidden')
})

test("the host's tree learns which links were citations", async () => {
  const compilation = await compile(tfw({ 'TECH_DEBT.md': 'D24 and [this](KNOWLEDGE.md#d25)' }))
  const page = compilation.page('TECH_DEBT.md')
  const tree = remark().parse(hostedMarkdown(compilation, page, base))
  markCitations(page, tree)
  const links = tree.children.at(-1).children.filter(({ type }) => type === 'link')
  expect(links.map(({ data }) => data?.hProperties.dataTfwAnchor)).toEqual(['d24', undefined])
})

async function linkOwn(value, options) {
  const root = onDisk(tfw())
  const compilation = await compile(root)
  const logger = { warn: vi.fn() }
  const link = siteLinker(
    () => compilation,
    { logger, isLive: false },
    checkOptions('ours', root, options),
    (output) => `/tfw/${output}`,
  )
  const tree = remark().parse(value)
  link(tree, { path: `${root}/website/why.md`, value })
  return { text: remark().stringify(tree).trim(), warnings: logger.warn.mock.calls.flat() }
}

test("a site's own page cites the project's", async () => {
  expect((await linkOwn('D24', { citations: true })).text).toBe(
    '[D24](/tfw/knowledge-index.md#d24)',
  )
  expect((await linkOwn('D24', { citations: 'qualified' })).text).toBe('D24')
})

test('a dead citation there is a warning with its line, and fails a strict build', async () => {
  const { text, warnings } = await linkOwn('Fine.\n\nTD-9', { citations: true })
  expect(text).toBe('Fine.\n\nTD-9')
  expect(warnings).toEqual([expect.stringMatching(/why\.md:3:1: .*TD-9.*\(unresolved-citation\)/)])
  await expect(linkOwn('TD-9', { citations: true, strict: true })).rejects.toThrow('TD-9')
})

test('a superseded row or record names its successor, unless that is unlisted', async () => {
  const rows = '| # | What |\n|-|-|\n|TD-1|Ice|\n|TD-2|Supersedes TD-1|\n'
  expect(await hosted(rows)).toMatch(/TD-1.*\| \*\*Superseded by \[TD-2\]\(\S+#td-2\)\*\*\. Ice\|/)
  const older = (head) =>
    hosted(
      '',
      {},
      {
        'knowledge/records/KR-1.md': '# Old\n\nText.\n',
        'knowledge/records/KR-2.md': `${head}# New\n\nSuccessor to [A](KR-1.md).\n`,
      },
      'knowledge/records/KR-1.md',
    )
  expect(await older('')).toMatch(
    /^\*\*Superseded by \[KR-2\]\(\/knowledge\/records\/KR-2\.md\)\*\*\n+Text\./,
  )
  expect(await older('---\nunlisted: true\n---\n')).toBe('Text.')
})
