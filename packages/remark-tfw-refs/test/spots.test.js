import { createProject } from 'tfw-project'
import { expect, test } from 'vitest'
import { tfw } from '#testing'
import { indexOf } from '../src/definitions/file-index.ts'
import { spotsOf } from '../src/definitions/spots.ts'

const text = `# Notes

## 1. Decisions

| ID | Decision |
|-|-|
| D1 | Queue |

| D2 | Cut off |

### E1: Wind

Words.

## 2. Risks

1. The disk
   fills up.

   Slowly.
2. **MP3** files grow.
`
const document = createProject(tfw({ 'tasks/APP-1/RF.md': text })).document('tasks/APP-1/RF.md')

test('a page lists its sections, rows and items by line', () => {
  const section = { kind: 'section' }
  expect(spotsOf(document)).toStrictEqual([
    { ...section, anchor: 'notes', line: 1, endLine: 21, title: 'Notes', depth: 1 },
    { ...section, anchor: '1-decisions', line: 3, endLine: 14, title: '1. Decisions', depth: 2 },
    { kind: 'row', id: 'D1', anchor: 'd1', line: 7, endLine: 7, headerLine: 5 },
    { kind: 'row', id: 'D2', anchor: 'd2', line: 9, endLine: 9 },
    { ...section, anchor: 'e1-wind', line: 11, endLine: 14, title: 'E1: Wind', depth: 3 },
    { kind: 'item', id: 'E1', anchor: 'e1', line: 11, endLine: 14, leadEndLine: 14 },
    { ...section, anchor: '2-risks', line: 15, endLine: 21, title: '2. Risks', depth: 2 },
    {
      kind: 'item',
      id: 'Risk 1',
      anchor: 'risk-1',
      line: 17,
      endLine: 20,
      leadEndLine: 18,
      isNumbered: true,
    },
    {
      kind: 'item',
      id: 'MP3',
      anchor: 'mp3',
      line: 21,
      endLine: 21,
      leadEndLine: 21,
      isLookalike: true,
    },
  ])
})

test('its spots and its symbols are plain data, with no node in them', () => {
  const read = [spotsOf(document), indexOf(document)]
  expect(structuredClone(read)).toEqual(read)
  const spelt = JSON.stringify(read, (_, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  )
  expect(spelt).toContain('"d1"')
  expect(spelt).not.toMatch(/"(?:children|position)"/)
})
