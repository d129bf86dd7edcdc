import { loadParser } from 'tfw-project/internal/markdown'
import { expect, test } from 'vitest'
import { fc, seeded } from '#testing'

const parsers = await Promise.all([loadParser('satteri'), loadParser('remark')])

/** satteri may leave a text in two pieces after a bare URL, which shows nowhere. */
function joined(nodes) {
  return nodes.reduce((all, node) => {
    const last = all.at(-1)
    if (last?.type !== 'text' || node.type !== 'text') return all.concat(node)
    const position = { start: last.position?.start, end: node.position?.end }
    return all.with(-1, { type: 'text', value: last.value + node.value, position })
  }, [])
}

/** What of a node reaches the output. */
function essenceOf({ children, data, position, spread, ...fields }) {
  // A block of blocks may take in the blank line after it.
  const holdsBlocks = /^(?:blockquote|list|listItem|footnoteDefinition)$/.test(fields.type)
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)),
    data: data?.hName ? undefined : data,
    isLoose: fields.type === 'list' && (spread || children.some((item) => item.spread)),
    start: position?.start,
    end: holdsBlocks ? undefined : position?.end,
    children: children && joined(children).map(essenceOf),
  }
}
const treesOf = (text) => parsers.map((parse) => essenceOf(parse(text)))

const words = [
  ...[
    'oar',
    'D4',
    '§2',
    'весло',
    '⛵ 🚣',
    '&amp;',
    '\\*',
    '$5',
    '$x$',
    '[',
    ']',
    '(',
    '!',
    '<name>',
  ],
  ...['*a*', '**b c**', '_d_', '~~e~~', '`f`', '`g|h`', '<b>i</b>', 'j<!-- k -->', '![l](m.png)'],
  ...['[n](o.md#p "q")', '[ref]', '[r][ref]', '[^1]', 'x[^a b]', '<https://a.example>'],
  ...['https://a.example/b', 'www.a.example', '"www.a.example"', 'crew@a.example'],
]
const line = fc
  .array(fc.constantFrom(...words), { maxLength: 6 })
  .map((all) => ['so', ...all].join(' '))
const indent = (text, margin) => text.replace(/^(?=.)/gm, margin)
const { blocks } = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n\n')),
  block: fc.oneof(
    { maxDepth: 2 },
    fc.array(line, { minLength: 1, maxLength: 3 }).map((all) => all.join('\n')),
    line.map((text) => `## ${text}`),
    line.map((text) => `\`\`\`js\n${text}\n\`\`\``),
    fc.tuple(line, line).map(([left, right]) => `| a | b |\n|-|:-:|\n| ${left} | ${right} |`),
    fc.array(line, { minLength: 1, maxLength: 3 }).map((all) => `* ${all.join('\n* ')}\n\nso`),
    fc.constantFrom('***', '$$\nx\n$$', '<div>\nx\n</div>', '[ref]: a.md', '[//]: # (note)'),
    tie('blocks').map((text) => text.replace(/^/gm, '> ')),
    fc
      .tuple(fc.constantFrom('-   ', '1.  ', '- [x] '), line, tie('blocks'))
      .map(([mark, first, rest]) => `${mark}${first}\n\n${indent(rest, '    ')}`),
    tie('blocks').map((text) => `!!! note "A *title*"\n\n${indent(text, '    ')}`),
  ),
}))

test('fuzz: on all the syntax, both parsers give the same nodes at the same places', () => {
  fc.assert(
    fc.property(blocks, fc.constantFrom('\n', '\r\n'), (text, ending) => {
      const [first, second] = treesOf(`${text}\n\n[^1]: A note.\n`.replaceAll('\n', ending))
      expect(second).toEqual(first)
    }),
    seeded(300),
  )
})

test.each([
  ['a footnote label with a space', 'x[^a b]\n\n[^a b]: y'],
  ['an emoji that touches a mark', '*🚣*s'],
  ['a bare URL that touches other marks', 'www.a.example| a | b |\n|-|-|'],
  ['a quoted list before another quote', '> * a\n>\n> > b'],
  ['a tag on the line after a table', '| a |\n|-|\n</b>'],
])('they differ on %s, as docs/stages.md says', (_, text) => {
  const [first, second] = treesOf(text)
  expect(second).not.toEqual(first)
})
