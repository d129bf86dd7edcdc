// What the rows of a table define.
import type { Paragraph, Table, TableCell } from 'mdast'
import { lineOf } from 'tfw-project/markdown'
import { hasWord, words } from 'tfw-project/words'
import { habits } from '../conventions/habits.ts'
import { familyOfId, idKey } from '../id.ts'
import { type Entry, type Reading, textIn } from './entry.ts'
import { leadingIdIn } from './leads.ts'

const idHeader = new RegExp(
  String.raw`^$|(?<!\p{L})${words('idColumn', 'item', 'observation', 'candidate', ...habits.itemKinds.map(({ word }) => word))}(?!\p{L})`,
  'iu',
)
const sourceHeader = hasWord('sourceColumn')
const verdict = new RegExp(String.raw`^[^\p{L}\p{N}(]+${words('verdict')}(?!\p{L})`, 'iu')
/** An emoji or the like, but no sign that belongs to what follows. */
const mark = /^[^\p{L}\p{N}§{(<→+\-–—"«]{1,6}/u
const hasWords = /[\p{L}\p{N}]/u

export function readTable(reading: Reading, { children: [head, ...rows] }: Table): void {
  const headers = (head?.children ?? []).map((cell) => {
    const text = textIn(cell)
    // Research names its dimensions in column headers: `D1: Storage`.
    const id = /^(\p{Lu}\d{1,3})(?::| \(| [\p{L}—–])/u.exec(text)?.[1]
    if (id) reading.headerLabels.add(idKey(id))
    if (id) reading.declaring.add(cell)
    return text
  })
  const columns = [0, 1].map((at) => ({
    isOfIds: idHeader.test(headers[at] ?? ''),
    isMixed: false,
    family: undefined as string | undefined,
  }))

  function readCell(cell: TableCell, written: string, at: 0 | 1, line: number): void {
    const text = written.replace(mark, '')
    const lead = leadingIdIn(text)
    const column = columns[at] as (typeof columns)[number]
    column.family ??= lead && familyOfId(lead.id)
    if (!lead || familyOfId(lead.id) !== column.family) column.isMixed = true
    if (!lead) return
    const { id, rest } = lead
    const isAlone = !hasWords.test(rest)
    if (!isAlone && (at > 0 || verdict.test(rest))) return
    if (headers[at] === familyOfId(id)) column.isOfIds = true
    const role: Entry['role'] = isAlone ? 'id' : 'label'
    const isNearMiss = at > 0 || text !== written
    reading.add({ role, key: idKey(id), id, kind: 'row', block: cell, line, column, isNearMiss })
    reading.declaring.add(cell)
  }

  for (const row of rows) {
    const [cell, second] = row.children
    if (!cell) continue
    const at = { kind: 'row', block: cell, line: lineOf(row) } as const
    const keyed = reading.habits.keyedRow(at.line)
    const text = textIn(cell)
    const number = /^[#№]?(\d{1,4})\.?$/.exec(text)?.[1]
    if (keyed) reading.add({ role: 'keyed', ...keyed, ...at })
    else if (!number) readCell(cell, text, 0, at.line)
    else {
      if (second && !sourceHeader.test(headers[1] ?? ''))
        readCell(second, textIn(second), 1, at.line)
      reading.addNumber(Number(number), at)
    }
  }
}

/** Rows that a blank line has cut off from their table are a paragraph to Markdown. */
export function readStrayRows(reading: Reading, block: Paragraph): void {
  const [first] = block.children
  const start = first?.type === 'text' && first.value === '' ? block.children[1] : first
  if (start?.type !== 'text' || !start.value.startsWith('|')) return
  for (const [index, row] of textIn(block).split('\n').entries()) {
    const lead = leadingIdIn(/^\|([^|]*)\|/.exec(row)?.[1]?.trim() ?? '')
    if (!lead || hasWords.test(lead.rest)) continue
    const { id } = lead
    const line = lineOf(block) + index
    reading.add({ role: 'id', key: idKey(id), id, kind: 'row', block, line, isNearMiss: true })
  }
}
