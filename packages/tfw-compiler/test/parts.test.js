import { mayCite } from 'remark-tfw-refs/internal'
import { compile, createCompiler } from 'tfw-compiler'
import { possibleCiters, signOf } from 'tfw-compiler/internal'
import { createProject } from 'tfw-project'
import { loadParser } from 'tfw-project/internal'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { contentsOf, corpus, example, hasShared, sharedNote, table, tfw } from '#testing'
import { keepCompiled } from '../src/member.ts'

test('a part parses only its pages and what they cite', async () => {
  const parse = await loadParser()
  const parsed = []
  const parser = (text) => parsed.push(text.split('\n')[0]) && parse(text)
  const files = tfw({ 'tasks/APP-1/RF.md': '# One\n\nD24', 'tasks/APP-2/RF.md': '# Two\n\nD25' })
  const project = createProject(files, { parser })
  const kept = keepCompiled(project.group.members[0], { parser, onPage() {} })
  const { pages } = await kept.compile({ sources: ['tasks/APP-1/RF.md', 'none.md'] })
  expect(pages.map(({ title }) => title)).toEqual(['One'])
  // The README is read for its Task Board.
  expect(parsed.sort()).toEqual(['# Demo', '# Knowledge', '# One'])
})

const awkward = tfw({
  'README.md':
    '## Task Board\n\n| ID | Status |\n|-|-|\n| APP-9 | TODO |\n| **APP-4** (`APP_20260105-101500_HIVE`) | DONE |\n',
  'TECH_DEBT.md': table('TD-7', 'TD-8'),
  'knowledge/records/KR-APP-0001__login.md': '# Login',
  'tasks/APP-1__a/HL__APP-1__long_name.md': `## 7. Principles\n\n${table('P1', 'P2')}`,
  'tasks/APP-2__b/RF.md': '## Observations\n\n1. One\n',
  'tasks/APP_20260105-101500_HIVE/HL.md': '# Hive',
  ...Object.fromEntries(
    [
      'D20..24',
      'D025',
      'TD\\-7',
      'TD‑8',
      '`D24`',
      'KNOWLEDGE.md#d24',
      'APP-1/2',
      'APP-01 Р2',
      'HL APP-1 §7 принцип 1',
      'RF APP-2 obs. #1',
      '`HL__…long_name.md`',
      'APP-9',
      'APP-4',
      'KR-APP-0001',
    ].map((text, at) => [`knowledge/n${at}.md`, text]),
  ),
})

describe.each([
  ['awkward spellings', awkward],
  ['the classic example', example],
  ['the current example', `${example}-current`],
  [`a real project${sharedNote}`, hasShared && corpus],
])('%s', (_, from) => {
  test.skipIf(!from)('no page that cites a target is passed over', async () => {
    const compilation = await compile(from)
    const { project } = compilation
    const citations = compilation.graph().citations.filter(({ target }) => target)
    const missed = citations.filter(({ source, target, text }) => {
      const isFound = [target, { source: target.source }].every((each) =>
        mayCite(project, each)(project.document(source)),
      )
      return !isFound || signOf(project, [target])?.test(text) === false
    })
    expect(missed).toEqual([])
    expect(citations.length).toBeGreaterThan(13)
  })
})

test('and most other pages are', async () => {
  const { project } = await createCompiler(awkward)
  expect(possibleCiters(project, [{ source: 'TECH_DEBT.md', anchor: 'td-8' }]).sort()).toEqual([
    'TECH_DEBT.md',
    'knowledge/n3.md',
  ])
})

test('a compiler for one answer writes the same site', async () => {
  const siteOf = async (options) =>
    contentsOf((await createSite(await compile(example, options))).files())
  expect(await siteOf({ once: true, lean: true })).toEqual(await siteOf({}))
})
