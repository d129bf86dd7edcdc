import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject } from 'tfw-project'
import { describe, expect, test } from 'vitest'
import { repository, table } from '#testing'
import { guards } from '../src/guards/guards.ts'
import { misses } from '../src/resolve/outcome.ts'
import { filesWith, run } from './project.js'

const read = ([text, page, changes = {}, options]) =>
  run(text, page, { project: createProject(filesWith(changes)), ...options }).data

const templates = { '.tfw/templates/HL.md': '## 9. Risks', '.tfw/templates/review/judge.md': '' }
const questions = `## 3. Questions\n\n${table(1)}`

/** The text, the page that it stands on, and how the project differs. */
const guarded = {
  placeholder: ['{D24}', 'rf'],
  'template-word': ['the RF §5 template', 'review'],
  'heading-level': ['two H2 sections', 'rf', { hl: table('H2') }],
  'foreign-sentence': ['VLM-3 RES: they chose D24', 'rf'],
  'foreign-id': ['VLM-3', 'rf', { hl: table('VLM-3'), ts: 'VLM-3 RES' }],
  'foreign-row': ['RF VLM-3', 'review'],
  label: [`${table('D24: Storage')}See D24.`, 'review'],
  'research-label': ['D6', 'extract'],
  'other-round': ['Q1', 'ts', { res: table('Q1'), gather: questions }],
  'row-or-principle': ['P1', 'rf', { hl: `${table('P1')}## 7. Principles\n\n1. First` }],
  'later-quote': ['D77', 'ts', { review: '- **D77** is kept' }],
  'other-meaning': ['D24 (Queue Retries)', 'rf'],
  formula: ['RF N-1', 'review'],
  'later-artifact': ['RF §9', 'ts'],
  'later-iteration': ['RES2', 'res'],
  'template-section': ['HL §9', 'rf', { ...templates, hl: 'Edit `.tfw/templates/HL.md`.' }],
  'framework-twin': ['README.md §Values', 'rf', { '.tfw/README.md': '## Values' }],
  'later-review': ['review/judge.md', 'tsB2', templates],
  'other-path': ['setup.md', 'rf', { '.tfw/workflows/setup.md': '', ts: 'Drop `.tfw/setup.md`' }],
}

const missed = {
  'undefined-id': ['D99', 'rf'],
  'several-definitions': ['F5', 'rf'],
  'no-task': ['RF §2', 'readme'],
  'no-artifact': ['EV §2', 'rf'],
  'several-artifacts': ['RF §2', 'hl4'],
  'no-file': ['lost.md', 'rf'],
  'several-files': ['HL.md', 'readme'],
  'unpublished-file': ['domain.md', 'rf', { domain: '---\ndraft: true\n---' }],
  'no-spot': ['conventions §99', 'rf'],
  'unresolved-name': ['RF APP-99, §2', 'rf'],
  'other-project': ['VLM-3 RES D1', 'rf'],
  'ignored-family': ['D24', 'rf', {}, { ignore: ['D'] }],
}

describe.each(guards)('the guard $id', (guard) => {
  test('leaves its example as text', () => {
    const { tfwCitations, tfwSkipped } = read(guarded[guard.id])
    expect(tfwCitations).toEqual([])
    expect(tfwSkipped.at(-1)).toMatchObject({ guard: guard.id, why: guard.why })
  })

  test('is all that does', () => {
    const at = guards.indexOf(guard)
    guards.splice(at, 1)
    try {
      expect(read(guarded[guard.id]).tfwCitations).toHaveLength(1)
    } finally {
      guards.splice(at, 0, guard)
    }
  })
})

test.each(misses)('the miss %s', (id) => {
  expect(read(missed[id]).tfwSkipped.map(({ guard }) => guard)).toEqual([id])
})

test('the manual lists each id', () => {
  const page = readFileSync(join(repository, 'docs/citations.md'), 'utf8')
  const section = page.split('## Left as text')[1].split(/\n## /)[0]
  expect(section.match(/(?<=^\| `)[a-z-]+/gm)).toEqual([...misses, ...guards.map(({ id }) => id)])
})
