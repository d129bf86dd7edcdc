import { createCompiler } from 'tfw-compiler'
import {
  citationsOf,
  completionsAt,
  fixesFor,
  previewOf,
  shortestCitation,
} from 'tfw-compiler/authoring'
import { describe, expect, test } from 'vitest'
import { brief, example, table, tfw } from '#testing'

const files = tfw({
  'TECH_DEBT.md': `# Debt\n\n${table('TD-7')}`,
  'knowledge/process.md': `# Process\n\n${table('F01')}`,
  'knowledge/my notes.md': '# Notes\n',
  'tasks/APP-1__tides/HL.md': '# HL — APP-1: Tides\n\n## 1. Aim\n',
  'tasks/APP-1__tides/RES.md': `# RES\n\n## 2. Decisions\n\n${table('D1', 'D24')}`,
  'tasks/APP-1__tides/RF.md': '# RF\n\n## 3. Checks\n\nAll dry.\n\n## Key Notes\n',
  'tasks/APP-1__tides/REVIEW.md': `# REVIEW\n\n${table('TD-9')}`,
  'tasks/APP-2__ebb/HL.md': '# HL — APP-2: Ebb\n',
  'tasks/APP-2__ebb/RF__PhaseA__east.md': '# East\n\n## 1. Done\n',
  'tasks/APP-2__ebb/RF__PhaseB__west.md': '# West\n\n## 1. Done\n',
})
const review = 'tasks/APP-1__tides/REVIEW.md'
const compiler = await createCompiler(files)

/** Look at a page while it has this unsaved text. */
function typing(source, text, look) {
  compiler.edit(source, text)
  try {
    return look(compiler.page(source))
  } finally {
    compiler.edit(source, undefined)
  }
}

test('unsaved text stands in for a file, for other pages too, until it is dropped', async () => {
  const own = await createCompiler(tfw({ 'README.md': 'TD-1' }))
  expect(brief((await own.compile()).messages)).toEqual(['README.md:1 unresolved-citation'])
  own.edit('TECH_DEBT.md', table('TD-1'))
  expect(own.page('README.md').messages).toEqual([])
  expect(brief((await own.compile()).messages)).toEqual([])
  own.edit('TECH_DEBT.md', undefined)
  expect(brief((await own.compile()).messages)).toEqual(['README.md:1 unresolved-citation'])
})

describe('the shortest citation', () => {
  test.each([
    ['README.md', 'KNOWLEDGE.md', 'd24', 'D24'],
    [review, 'KNOWLEDGE.md', 'd24', 'KNOWLEDGE D24'],
    [review, 'tasks/APP-1__tides/RES.md', 'd24', 'D24'],
    ['README.md', 'tasks/APP-1__tides/RES.md', 'd1', 'APP-1 D1'],
    ['README.md', 'tasks/APP-1__tides/RF.md', '3-checks', 'RF APP-1 §3'],
    ['tasks/APP-1__tides/HL.md', 'tasks/APP-1__tides/RF.md', 'key-notes', 'RF §Key Notes'],
    ['README.md', 'tasks/APP-2__ebb/HL.md', undefined, 'APP-2'],
    [review, 'tasks/APP-1__tides/RF.md', '3-checks', 'RF §3'],
    ['tasks/APP-1__tides/RF.md', 'tasks/APP-1__tides/RF.md', '3-checks', '§3'],
    ['README.md', 'tasks/APP-2__ebb/RF__PhaseB__west.md', '1-done', 'RF APP-2/B §1'],
  ])('from %s to %s#%s is %s', (from, source, anchor, wanted) => {
    expect(shortestCitation(compiler, { source, anchor }, compiler.page(from))).toBe(wanted)
  })

  test('of every row in the example leads there when it is written in a page', async () => {
    const own = await createCompiler(example)
    const { pages } = await own.compile()
    const from = pages.find(({ source }) => source?.includes('/REVIEW'))
    const targets = pages.flatMap(({ source, definitions }) =>
      definitions.map(({ anchor, line }) => ({ source, anchor, line })),
    )
    const texts = targets.map((target) => shortestCitation(own, target, from))
    expect(targets.filter((_, at) => !texts[at])).toEqual([])
    own.edit(
      from.source,
      `${from.text}\n\n## More\n\n${texts.map((text) => `See ${text}.`).join('\n\n')}`,
    )
    const top = from.text.split('\n').length
    const cited = citationsOf(own.page(from.source)).filter(({ line }) => line > top)
    const lasts = [...new Map(cited.map(({ line, target }) => [line, target])).values()]
    expect(lasts.map(({ source, line }) => [source, line])).toEqual(
      targets.map(({ source, line }) => [source, line]),
    )
  })
})

describe('completion', () => {
  const offered = (source, text) =>
    typing(source, text, (page) => {
      const lines = text.split('\n')
      const last = lines.at(-1)
      return completionsAt(compiler, page, lines.length, last.length + 1).map(
        ({ edit }) => last.slice(0, edit.column - 1) + edit.text,
      )
    })

  test.each([
    ['README.md', 'See AP', ['See APP-2', 'See APP-1']],
    ['README.md', 'See D2', ['See D24', 'See D25']],
    [review, 'See D2', ['See D24', 'See KNOWLEDGE D24', 'See D25']],
    ['README.md', 'RF APP-2', ['RF APP-2/A', 'RF APP-2/B']],
    ['README.md', 'APP-1 R', ['RES APP-1', 'RF APP-1', 'REVIEW APP-1']],
    ['README.md', 'APP-2/B R', ['RF APP-2/B']],
    ['README.md', 'APP-1 D', ['APP-1 D1', 'APP-1 D24']],
    ['tasks/APP-1__tides/HL.md', 'RF APP-1 §3', ['RF APP-1 §3']],
    ['README.md', 'HL APP-1 §', ['HL APP-1 §1']],
    ['README.md', 'KNOWLEDGE.md D', ['KNOWLEDGE.md D24', 'KNOWLEDGE.md D25']],
    ['README.md', '`tasks/APP-1__tides/RES.md` §', ['`tasks/APP-1__tides/RES.md` §2']],
    ['README.md', '**RF APP-1** §3', ['**RF APP-1** §3']],
    ['tasks/APP-1__tides/HL.md', 'См. RF §', ['См. RF §3', 'См. RF §Key Notes']],
    ['README.md', '`process.md` F', ['`process.md` F01']],
    ['README.md', 'gloss', ['glossary.md']],
    ['README.md', 'a d', []],
  ])('in %s, %j goes on as %j', (source, text, wanted) => {
    expect(offered(source, text)).toEqual(wanted)
  })

  test.each([
    ['KNOWLEDGE.md', table('D3', 'D1'), '| D4'],
    ['knowledge/process.md', table('F01', 'F08'), '| F09'],
    ['TECH_DEBT.md', table('TD-7'), '| TD-10'],
  ])('a new row of %s gets the next free id', (source, rows, wanted) => {
    expect(offered(source, `${rows.trimEnd()}\n| `)[0]).toBe(wanted)
  })
})

test.each([
  ['TD-77', []],
  ['RF APP-11 §3', []],
  ['RF APP-1 §4', []],
  ['RF APP-1 §Key Nots', ['RF APP-1 §Key Notes']],
  ['RF APP-2 §1', ['RF APP-2/A §1', 'RF APP-2/B §1']],
  ['[a](Knowledge/Process.md#f01)', ['[a](knowledge/process.md#f01)']],
  ['[a](knowledge\\.\\process.md)', ['[a](knowledge/./process.md)']],
  ['[a](old/process.md#f01)', ['[a](knowledge/process.md#f01)']],
  ['[a](old/my%20notes.md)', ['[a](knowledge/my%20notes.md)']],
  ['[a](knowledge/my notes.md)', ['[a](<knowledge/my notes.md>)']],
  ['[a](KNOWLEDGE.md#knowlege)', ['[a](KNOWLEDGE.md#knowledge)']],
  ['TD-123456', []],
])('%s is fixed as %j', (text, wanted) => {
  const fixed = typing('README.md', text, (page) =>
    fixesFor(compiler, page, page.messages[0]).map(
      ({ edit }) => text.slice(0, edit.column - 1) + edit.text + text.slice(edit.endColumn - 1),
    ),
  )
  expect(fixed).toEqual(wanted)
})

test('a preview is a row under its column names, or the start of a section', () => {
  expect(previewOf(compiler, { source: 'KNOWLEDGE.md', anchor: 'd25' }).parts).toEqual([
    { name: '#', text: 'D25' },
    { name: 'What', text: 'about d25' },
  ])
  const { parts } = previewOf(compiler, { source: 'tasks/APP-1__tides/RF.md', anchor: '3-checks' })
  expect(parts.map(({ text }) => text)).toEqual(['3. Checks', 'All dry.'])
})
