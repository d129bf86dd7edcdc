import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject } from 'tfw-project'
import { describe, expect, test, vi } from 'vitest'
import { repository, table } from '#testing'
import { misses } from '../src/scope/outcome.ts'
import { guards } from '../src/tfw/guards/guards.ts'
import { filesWith, run } from './project.js'

const read = ([text, page, changes = {}, options]) =>
  run(text, page, { project: createProject(filesWith(changes)), ...options }).data

const templates = { '.tfw/templates/HL.md': '## 9. Risks', '.tfw/templates/review/judge.md': '' }
const questions = `## 3. Questions\n\n${table(1)}`

const own = { 'tfwc.yaml': 'framework: own' }

/** The text, the page that it stands on, and how the project differs. */
const guarded = {
  unqualified: ['D24', 'rf', {}, { qualified: true }],
  placeholder: ['{D24}', 'rf'],
  example: ['Cite rows by id (e.g. `APP-99`, `D24`).', 'rf'],
  quoted: ['The hint reads "fill in RF §5 first".', 'review'],
  'template-word': ['the RF §5 template', 'review'],
  'heading-level': ['two H2 sections', 'rf', { hl: table('H2') }],
  severity: ['one P7 issue', 'rf'],
  'source-priority': ['## Knowledge Citations\n\n| Source |\n|-|\n| the index (P7) |', 'rf'],
  'unread-word': ['the spec APP-18 §3', 'rf'],
  'outside-work': ['## 2. Dates\n\nAs RFC 3339 §2 says.', 'rf'],
  'other-task': ['Like VLM-3 in its Phase A', 'rfB'],
  'foreign-prefix': ['VLM-3 is done.\n\nVLM RF §2 was short.', 'review'],
  'foreign-row': ['RF VLM-3', 'review'],
  label: [`${table('D24: Storage')}See D24.`, 'review'],
  'other-round': ['Q1', 'ts', { res: table('Q1'), gather: questions }],
  'other-meaning': ['D24', 'rf', { ts: '- D24: queue all retries' }],
  'shared-notes': [
    'verify.md V1',
    'tasks/APP-5__x/REVIEW__PhaseA.md',
    {
      'tasks/APP-5__x/REVIEW__PhaseA.md': '',
      'tasks/APP-5__x/REVIEW__PhaseB.md': '',
      'tasks/APP-5__x/review/verify.md': '### V1: Built',
    },
  ],
  renumbered: [
    'Step 2 (Sand) is slow. In `paint.md`, Step 3 too.',
    'rf',
    { 'knowledge/paint.md': '## Step 2: Wash\n## Step 3: Sand\n' },
  ],
  'later-artifact': ['RF §9', 'ts', own],
  'template-section': ['HL §9', 'rf', { ...templates, hl: 'Edit `.tfw/templates/HL.md`.' }],
  'framework-section': ['## 2. Done\n\nRenamed §2.', 'rf', { ...own, hl: 'Edit `.tfw/a.md`.' }],
  'framework-twin': ['README.md §Values', 'rf', { ...own, '.tfw/README.md': '## Values' }],
  'later-review': ['review/judge.md', 'tsB2', { ...own, ...templates }],
  'other-path': [
    'setup.md',
    'rf',
    { ...own, '.tfw/workflows/setup.md': '', ts: 'Drop `.tfw/setup.md`' },
  ],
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
  'no-phase': ['Phase B', 'rfB'],
  'several-pages': ['## 2. Verify\n\n| Check |\n|-|\n| §2 is full |', 'review'],
  'unresolved-name': ['RF APP-99, §2', 'rf'],
  'other-project': ['VLM-3 RES D1', 'rf'],
  'ignored-family': ['D24', 'rf', {}, { ignore: ['D'] }],
}

describe.each(guards)('the guard $id', (guard) => {
  test('leaves its example as text', () => {
    expect(read(guarded[guard.id]).tfwSkipped.at(-1)).toMatchObject({
      guard: guard.id,
      why: guard.why,
    })
  })

  test('is all that does', () => {
    const linked = () => read(guarded[guard.id]).tfwCitations.map(({ endColumn }) => endColumn)
    const { endColumn } = read(guarded[guard.id]).tfwSkipped.at(-1)
    expect(linked()).not.toContain(endColumn)
    const lifted = vi.spyOn(guard, 'applies').mockReturnValue(false)
    try {
      expect(linked()).toContain(endColumn)
    } finally {
      lifted.mockRestore()
    }
  })
})

test.each(guards.filter(({ isFor }) => isFor))('$id leaves other projects alone', ({ id }) => {
  const [text, page, changes] = guarded[id]
  expect(read([text, page, { ...changes, 'tfwc.yaml': '' }]).tfwCitations).toHaveLength(1)
})

test.each(misses)('the miss %s', (id) => {
  expect(read(missed[id]).tfwSkipped.map(({ guard }) => guard)).toEqual([id])
})

test('the manual lists each id', () => {
  const page = readFileSync(join(repository, 'docs/citations.md'), 'utf8')
  const section = page.split('## Left as text')[1].split(/\n## /)[0]
  expect(section.match(/(?<=^\| `)[a-z-]+/gm)).toEqual([...misses, ...guards.map(({ id }) => id)])
})
