import { compile } from 'tfw-compiler'
import { createProject } from 'tfw-project'
import { loadParser } from 'tfw-project/internal/markdown'
import { createSite } from 'tfw-site'
import { expect, test } from 'vitest'
import { contentsOf, example, tfw } from '#testing'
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

test('a build parses each page once, and no tree that a reader holds changes', async () => {
  const parse = await loadParser()
  const parsed = []
  const parser = (text) => parsed.push(text.split('\n')[0]) && parse(text)
  const files = tfw({
    'tasks/APP-1/RF.md': '# One\n\n## 1. Done\n\nRF APP-2 §1, D24',
    'tasks/APP-2/RF.md': '# Two\n\n## 1. Done\n\nRF APP-1 §1, D25',
  })
  const project = createProject(files, { parser })
  const held = project.document('KNOWLEDGE.md').tree()
  const before = structuredClone(held)
  const kept = keepCompiled(project.group.members[0], { parser, onPage() {} })
  await kept.compile()
  expect(parsed.filter((title) => /One|Two|Demo/.test(title)).sort()).toEqual([
    '# Demo',
    '# One',
    '# Two',
  ])
  expect(held).toEqual(before)
  const source = 'tasks/APP-1/RF.md'
  expect(project.document(source).tree()).toEqual(parse(files[source]))
})

test('a compiler for one answer writes the same site', async () => {
  const siteOf = async (options) =>
    contentsOf((await createSite(await compile(example, options))).files())
  expect(await siteOf({ once: true, lean: true })).toEqual(await siteOf({}))
})
