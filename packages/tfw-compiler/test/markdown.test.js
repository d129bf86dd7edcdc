import { compile, markdownFiles } from 'tfw-compiler'
import { textOf } from 'tfw-project/markdown'
import { expect, test } from 'vitest'
import { brief, contentsOf, fc, seeded, table, tfw } from '#testing'

const d24 = '[D24](knowledge-index.md#d24)'

/** The home page as Markdown, without the front matter that we add. */
async function written(text, files = {}, options = {}) {
  const compilation = await compile(tfw({ 'README.md': text, ...files }), options)
  const { 'index.md': markdown } = await contentsOf(markdownFiles(compilation))
  return { compilation, markdown: markdown.replace(/^---\r?\n.*?---\r?\n\r?\n/s, '') }
}

test.each([
  ['> [!NOTE]\n> a_b_c, see D24', `> [!NOTE]\n> a_b_c, see ${d24}`],
  ['* one\n    wrapped &copy; D24\n\n__bold__ *', `* one\n    wrapped &copy; ${d24}\n\n__bold__ *`],
  ['Wow!D24 and [D24]', `Wow\\!${d24} and [${d24}]`],
  [
    '!!! note "T"\n\n    See D24.\n\n=== "Tab"\n    ```\n    !!! D24\n    ```\n',
    `!!! note "T"\n\n    See ${d24}.\n\n=== "Tab"\n    \`\`\`\n    !!! D24\n    \`\`\`\n`,
  ],
  [
    '--8<-- "KNOWLEDGE.md"\n\nText\n{ #id .class }',
    '--8<-- "KNOWLEDGE.md"\n\nText\n{ #id .class }',
  ],
  [
    '[![a](<a b.png> "T")](KNOWLEDGE.md \'t\') [*gone*](gone.md)',
    '[![a](a%20b.png "T")](knowledge-index.md \'t\') *gone*',
  ],
  ['> <img\n> src="./a b.png">', '> <img\n> src="a%20b.png">'],
  ['Use tasks/{ID}/<name>.md when n <5.<br>', 'Use tasks/{ID}/&lt;name>.md when n <5.<br>'],
  [
    '- [x] **AC-1** `TECH_DEBT.md` TD-1',
    '- [x] <a id="ac-1"></a>**AC-1** [`TECH_DEBT.md`](reference/tech-debt.md) TD-1 ⚠️ *(unresolved)*',
  ],
  ['It costs $5, see D24, or $10. And $x_1$.', `It costs $5, see ${d24}, or $10. And $x_1$.`],
])('%j changes only where it must', async (text, expected) => {
  for (const parser of ['satteri', 'remark'])
    expect((await written(text, { 'a b.png': '' }, { parser })).markdown).toBe(expected)
})

test('a citation after escapes, an entity and an emoji, with CRLF, has its true place', async () => {
  const text = '| a |\r\n|-|\r\n| 😀 x \\| y &amp; D24 |\r\n'
  const { compilation, markdown } = await written(text)
  expect(markdown).toBe(text.replace('D24', d24))
  expect(compilation.graph().citations).toMatchObject([
    {
      line: 3,
      column: 19,
      endColumn: 22,
      target: { source: 'KNOWLEDGE.md', line: 5, anchor: 'd24' },
    },
  ])
})

test('snippets come from published files only, and their depth is limited', async () => {
  const files = {
    'part.md': 'See D24.\n',
    'loop.md': '--8<-- "loop.md"',
    'code.py': 'a\n# --8<-- [start:x]\nb\n# --8<-- [end:x]\nc',
    '.env': 'secret',
    'draft.md': '---\ndraft: true\n---\nsecret',
  }
  const lines = [
    '--8<-- "part.md"',
    '```\n--8<-- "code.py:x"\n--8<-- "code.py:5"\n```',
    '--8<-- ".env"',
    '--8<-- "../x"',
    '--8<-- "draft.md"',
    '--8<-- "loop.md"',
  ]
  const { compilation } = await written(lines.join('\n\n'), files)
  expect(
    textOf({ type: 'root', children: compilation.page('README.md').tree.children.slice(1) }),
  ).toBe('See D24.b\nc')
  expect(brief(compilation.messages)).toEqual([
    'README.md:8 broken-snippet',
    'README.md:10 broken-snippet',
    'README.md:12 broken-snippet',
    'README.md:14 limit-exceeded',
  ])
})

test('fuzz: no text is lost, both parsers agree, and every link has its anchor', async () => {
  const inline = fc
    .array(
      fc.constantFrom(
        'D24',
        'D1',
        'TD-9',
        'RF APP-1 §2',
        '§',
        'word',
        '**D1**',
        '`KNOWLEDGE.md`',
        '&amp;',
        '\\*',
        '<name>',
        '$5',
        '😀',
        '{ .x }',
        '[a](gone.md)',
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((words) => words.join(' '))
  const opening = fc.constantFrom(
    '',
    '',
    '    ',
    '> ',
    '- ',
    '## ',
    '!!! note\n    ',
    '???+ tip "T"\n\n    ',
    '=== "A"\n\n    ',
    '!!! a\n    === "B"\n        ',
    '```\n!!! note\n```\n',
    `${table('D1')}`,
  )
  const texts = fc
    .array(fc.tuple(opening, inline), { minLength: 1, maxLength: 5 })
    .map((blocks) => blocks.map((block) => block.join('')).join('\n\n'))
  const files = { 'tasks/APP-1/RF.md': '## 2. Done' }
  const letters = (page) =>
    textOf({ type: 'root', children: page.tree.children.slice(1) }).replaceAll(
      ' ⚠️ (unresolved)',
      '',
    )
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { compilation, markdown } = await written(text, files)
      expect((await written(text, files, { parser: 'remark' })).markdown).toBe(markdown)
      const page = compilation.page('README.md')
      expect(letters(page).split('word')).toHaveLength(text.split('word').length)
      const again = await compile({ 'index.md': markdown }, { plain: true })
      expect(letters(again.page('index.md'))).toBe(letters(page))
      const all = await contentsOf(markdownFiles(compilation))
      for (const { target } of compilation
        .graph()
        .citations.filter((each) => each.target?.anchor)) {
        const { output, headings } = compilation.page(target.source)
        expect(
          all[output].includes(`<a id="${target.anchor}">`) ||
            headings.some(({ anchor }) => anchor === target.anchor),
        ).toBe(true)
      }
    }),
    seeded(120),
  )
})
