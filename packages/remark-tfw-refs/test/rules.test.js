import { createProject } from 'tfw-project'
import { describe, expect, test, vi } from 'vitest'
import { table } from '#testing'
import { scannerFor } from '../src/conventions/conventions.ts'
import { families } from '../src/conventions/families.ts'
import { indexOf } from '../src/definitions/file-index.ts'
import { createResolver } from '../src/resolver.ts'
import { listRule } from '../src/scan/inherit.ts'
import { readPassages } from '../src/scan/read.ts'
import { spotRules } from '../src/scope/spot.ts'
import { tfw } from '../src/tfw/convention.ts'
import { nameRules } from '../src/tfw/name-rules.ts'
import { sectionRules } from '../src/tfw/resolve/bare-section.ts'
import { cite, filesWith, pages, run } from './project.js'

const files = filesWith({
  'tasks/APP-18__one/old/RF.md': '',
  'tasks/APP-7__goal/HL.md': '- ✅ D1. It floats',
  'tasks/APP-7__goal/RES.md': table('D1'),
  'tasks/APP-7__goal/EV.md': '',
  gather: '### G1: Wind\n### D2: Cache',
  'adr/0012-queues.md': '# Queues',
})
const options = {
  project: createProject(files),
  families: { ADR: 'adr/{n}-*.md' },
  external: { JIRA: 'https://jira.example.org/{id}' },
  ignore: ['H'],
}

/** What the last citation of a text comes to: its target, or why it has none. */
function lastIn(text, page) {
  const { tfwCitations, tfwSkipped } = run(text, page, options).data
  const last = [...tfwCitations, ...tfwSkipped]
    .sort((left, right) => left.line - right.line || left.column - right.column)
    .at(-1)
  return last?.guard ?? cite(text, page, options).split(' → ').at(-1)
}

/** For each table: its rules, and by id the page that the example stands on and its result. */
const tables = {
  name: [
    [...nameRules, listRule],
    'lend',
    {
      'item-after-page': ['process', 'hl#p-2'],
      'type-before-task': ['process', 'ts#5-criteria'],
      pause: ['process', 'res#d2'],
      list: ['process', 'res#d6'],
      'row-after-page': ['process', 'res#d1'],
      'row-after-phase': ['rfA', 'rfB#obs-8'],
    },
  ],
  page: [
    [...tfw.rules, ...families.rules],
    'find',
    {
      external: ['rf', 'https://jira.example.org/JIRA-12'],
      'foreign-task': ['rf', 'other-project'],
      'spot-of-task': ['process', 'hl#3-target'],
      'known-task': ['process', 'rf#2-key-decisions'],
      'joined-phase': ['process', 'tsB2'],
      'unknown-task': ['process', '?'],
      'outside-task': ['process', 'no-task'],
      'own-artifact': ['review', 'rf#2-key-decisions'],
      'own-stage': ['extract', 'gather#g1'],
      'own-phase': ['rfB', 'rfA'],
      file: ['rf', 'process#f11'],
      'nearest-file': ['tsB', 'rfB#2-done'],
      'task-as-file': ['process', 'hl'],
      item: ['ts', 'hl#p-2'],
      ignored: ['rf', 'ignored-family'],
      record: ['rf', 'record'],
      debt: ['process', 'review#td-2'],
      'in-part': ['rfA', 'rfB#obs-8'],
      'on-page': ['rf', 'rf#d7'],
      question: ['rf', 'rf#q-1'],
      'earlier-stage': ['extract', 'gather#d2'],
      criterion: ['tasks/APP-7__goal/EV.md', 'tasks/APP-7__goal/HL.md#d1'],
      'in-task': ['rf', 'res#d2'],
      'in-project': ['rf', 'knowledge#d24'],
      remark: ['rf', 'rf#ac-9'],
      'in-latin': ['review', 'ts#ac-1'],
      'id-as-item': ['rf', 'rf#dod-1'],
      'numbered-file': ['rf', 'adr/0012-queues.md'],
    },
  ],
  section: [
    sectionRules,
    'find',
    {
      'named-before': ['ts', 'rf#5-observations'],
      see: ['ts', 'ts#2-notes'],
      titled: ['ts', 'hl#3-target'],
      'named-lacks': ['ts', 'no-spot'],
      'review-row': ['review', 'several-pages'],
      contested: ['ts', 'several-pages'],
      'in-sight': ['ts', 'rf#5-observations'],
      here: ['ts', 'ts#3-notes'],
    },
  ],
  spot: [
    spotRules,
    'find',
    {
      'heading-words': ['process', 'rf#2-key-decisions'],
      'inner-word': ['process', 'rf#6-fact-candidates'],
      fragment: ['rf', 'process#f4'],
      item: ['process', 'ts#step-7-ship-it'],
      row: ['process', 'res#d6'],
      section: ['process', 'hl#31-picture'],
      'item-as-subsection': ['process', 'hl#p-2'],
    },
  ],
}

describe.each(Object.entries(tables))('the %s rule', (_, [rules, method, results]) => {
  test.each(rules)('$id decides its example, which goes otherwise without it', (rule) => {
    const [page, result] = results[rule.id]
    expect(lastIn(rule.example, page)).toBe(result)
    const lifted = vi.spyOn(rule, method).mockReturnValue(undefined)
    // What a project shares between its pages was worked out with the rule.
    const { project } = options
    options.project = createProject(files)
    try {
      expect(lastIn(rule.example, page)).not.toBe(result)
    } finally {
      lifted.mockRestore()
      options.project = project
    }
  })
})

test.each([
  ['RF APP-18 §2', 'named by known-task'],
  ['APP-18', 'named by known-task'],
  ['process.md F11', 'named by file'],
  ['TD-59', 'named by debt'],
  ['JIRA-12', 'named by external'],
  ['HL APP-18 §7 principle 2', 'named by known-task'],
  ['`APP-18`', 'named by known-task'],
  ['`RF APP-18 §2`', 'inferred by in-code'],
  ['D24', 'inferred by in-project'],
  ['RF §2', 'inferred by own-artifact'],
  ['APP-18 D24', 'inferred by spot-of-task'],
  ['RES APP-18 D1, D6', 'inferred by list'],
  ['D6 (RES APP-18)', 'inferred by name-after'],
  ['RF APP-18 lists them in §5', 'inferred by named-before'],
  ['HL APP-18 §7.2', 'inferred by item-as-subsection'],
  // The first of several.
  ['RF APP-4', 'inferred by known-task'],
  ['TD-7', 'inferred by debt'],
])('%s is %s', (text, expected) => {
  const all = run(text, 'review', options).data.tfwCitations
  const { basis, foundBy } = all.at(text.endsWith(')') ? 0 : -1)
  expect(`${basis} by ${foundBy}`).toBe(expected)
})

test('a copy of its passages resolves a page, once no tree is to be had', () => {
  const text = '| Check | Source |\n|-|-|\n| D24, TD-2 | RES APP-18 §2 D6; HL APP-18 §7.2; APP-30 |'
  const project = createProject({ ...files, [pages.ts]: text })
  const reader = { ...scannerFor(project, {}), declaring: new Set() }
  const { passages } = readPassages(project.parser(text), 0, reader)
  for (const path of Object.values(pages)) {
    const document = project.document(path)
    indexOf(document)
    for (const method of ['tree', 'read', 'parse'])
      document[method] = () => expect.unreachable(`${path} was asked for a tree`)
  }
  const resolved = createResolver(project, pages.ts, {})(structuredClone(passages))
  expect(resolved.flat().map(({ outcome }) => outcome.anchor)).toEqual([
    'd24',
    'td-2',
    'd6',
    'p-2',
    'app-30',
  ])
})
